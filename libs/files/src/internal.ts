export { fileTooLarge, MEGABYTE } from './limits';
export { Place } from './places/place';
export { REFERENCE_LISTS } from './reference/lists';
export { isLitter } from './reference/litter';
export { nearestName } from './tables/names';
export { type CsvColumn, tableCsv } from './writing/table-csv';

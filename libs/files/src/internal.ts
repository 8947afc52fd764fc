export { Place } from './places/place';
export { nearestName } from './tables/names';
export { type CsvColumn, tableCsv } from './writing/table-csv';

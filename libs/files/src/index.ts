export { FILE_LIMITS } from './limits';
export { locate, withLocation } from './places/locate';
export type { Location } from './places/location';
export { readFiles } from './read-files';
export type {
  FileSummary,
  InputFile,
  NamedBytes,
  Reading,
  ReadOptions,
  ReadResult,
  TableFormat,
  TableKind,
} from './reading';
export { type LoadedReferenceData, readReferenceData } from './reference/read-reference-data';
export { type DifferenceLine, differencesCsv } from './writing/differences-csv';
export { type PositionLine, positionsCsv } from './writing/positions-csv';
export { type StatementAmounts, statementCsv } from './writing/statement-csv';

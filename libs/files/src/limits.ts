import { defineReason } from 'kopeck/internal/outcome';

export const MEGABYTE = 2 ** 20;

/** What one call reads. Past any of these it refuses before doing the work. */
export const FILE_LIMITS = {
  files: 10_000,
  /** Of all the files together. */
  bytes: 256 * MEGABYTE,
  /** Lines of text and rows of sheets, in all the files together. */
  rows: 3_000_000,
  columns: 250,
  /** Of one workbook, once it is unpacked. */
  unpackedBytes: 128 * MEGABYTE,
  /** Of one workbook: each sheet's last row times its last column. */
  workbookCells: 20_000_000,
  /** Of one reply of ISS in JSON or XML. */
  replyBytes: 64 * MEGABYTE,
  /** Of one file of reference data. */
  referenceBytes: 4 * MEGABYTE,
  referenceRows: 100_000,
} as const;

export const tooManyFiles = defineReason(
  'TOO_MANY_FILES',
  { count: 'count', limit: 'count' },
  {
    EN: ({ count, limit }) =>
      `There are ${count} files, and the limit is ${limit}. Join them, or clear the period in parts.`,
    RU: ({ count, limit }) =>
      `Файлов слишком много: ${count} при пределе ${limit}. Объедините их или рассчитайте период по частям.`,
  },
);

export const filesTooLarge = defineReason(
  'FILES_TOO_LARGE',
  { megabytes: 'count' },
  {
    EN: ({ megabytes }) =>
      `The files are over the limit of ${megabytes} MB together. Clear the period in parts.`,
    RU: ({ megabytes }) =>
      `Общий размер файлов больше допустимых ${megabytes} МБ. Рассчитайте период по частям.`,
  },
);

export const fileTooLarge = defineReason(
  'FILE_TOO_LARGE',
  { megabytes: 'count' },
  {
    EN: ({ megabytes }) =>
      `The file is over the limit of ${megabytes} MB. Remove empty rows and past years.`,
    RU: ({ megabytes }) =>
      `Размер файла больше допустимых ${megabytes} МБ. Удалите пустые строки и прошлые годы.`,
  },
);

export const tooManyLines = defineReason(
  'FILE_TOO_MANY_LINES',
  { count: 'count', limit: 'count' },
  {
    EN: ({ count, limit }) =>
      `That makes ${count} lines, and the limit is ${limit}. Remove empty rows and past years.`,
    RU: ({ count, limit }) =>
      `Строк набирается ${count} при пределе ${limit}. Удалите пустые строки и прошлые годы.`,
  },
);

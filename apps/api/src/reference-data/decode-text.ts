import { isUtf8 } from 'node:buffer';
import type { Place } from './place';

export const SAVE_AS_CSV = 'In Excel, choose Save As and "CSV UTF-8".';

const MAX_LINES = 100_000;

const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };
/** How .xlsx and .ods files begin, and how .xls files do. */
const WORKBOOK = /^(?:504b0304|d0cf11e0)/;
/** DOS tools end a file with Ctrl-Z. */
const END_OF_FILE = '\x1a';

/** A file's text, with `\n` for every line ending. */
export function decodeText(bytes: Uint8Array, place: Place): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (WORKBOOK.test(start)) {
    return place.refuse(`This is a workbook or an archive, not CSV text. ${SAVE_AS_CSV}`);
  }
  const marked = Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  // A damaged character becomes U+FFFD, which no value but a note may hold.
  const decoded = new TextDecoder(marked ?? unmarkedEncodingOf(bytes)).decode(bytes);
  const lines = (decoded.endsWith(END_OF_FILE) ? decoded.slice(0, -1) : decoded).split(
    /\r{0,2}\n|\r/,
  );
  if (lines.at(-1) === '') lines.pop();
  if (lines.length > MAX_LINES) {
    const message = `The file has ${lines.length} lines, and the limit is ${MAX_LINES}. Remove empty rows and past years.`;
    return place.refuse(message, 'LIMIT_EXCEEDED');
  }
  const binary = lines.findIndex((line) => line.includes('\0'));
  if (binary >= 0) {
    const message = `There is a zero byte: the file is damaged, or is not in UTF-8, UTF-16 or Windows-1251. ${SAVE_AS_CSV}`;
    return place.at(binary + 1).refuse(message);
  }
  return lines.join('\n');
}

/**
 * A header is in Latin letters, each of which has a zero byte in UTF-16. Taking another code page
 * for Windows-1251 can garble a note but not change a value, since values are in ASCII.
 */
function unmarkedEncodingOf(bytes: Uint8Array): string {
  const wideWord = Buffer.from(bytes)
    .toString('latin1')
    .search(/(?:[a-z]\0){3}/i);
  if (wideWord >= 0) return wideWord % 2 === 0 ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1251';
}

import { definePhrase } from 'kopeck/internal/outcome';
import type { Place } from '../places/place';

const zeroByte = definePhrase('FILE_ZERO_BYTE', {
  EN: 'There is a zero byte: the file is damaged, or is not in UTF-8, UTF-16 or Windows-1251. In Excel, choose Save As and "CSV UTF-8".',
  RU: 'Встретился нулевой байт: файл повреждён или записан не в UTF-8, UTF-16 или Windows-1251. В Excel выберите «Сохранить как» и «CSV UTF-8».',
});

const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };
/** DOS tools end a file with Ctrl-Z. */
const END_OF_FILE = '\x1a';
const INVISIBLE = /[\u200B-\u200D\u2060]/g;
const SNIFFED_BYTES = 65_536;
/** Three Latin letters or digits of UTF-16, each of which has a zero byte. */
const WIDE_WORD = /(?:[a-z\d]\0){3}/i;

export function beginsWith(bytes: Uint8Array, hex: string): boolean {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0'));
  return start.join('').startsWith(hex);
}

/** A file's text, with `\n` for every line ending. */
export function decodeText(bytes: Uint8Array, place: Place): string | undefined {
  const decoded = decode(bytes);
  const text = (decoded.endsWith(END_OF_FILE) ? decoded.slice(0, -1) : decoded)
    .replace(/\r\r?\n|\r/g, '\n')
    .replace(INVISIBLE, '');
  const zero = text.indexOf('\0');
  return zero < 0 ? text : place.at(countLines(text.slice(0, zero + 1))).refuse(zeroByte);
}

export function countLines(text: string): number {
  let count = text === '' || text.endsWith('\n') ? 0 : 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** A damaged character becomes U+FFFD, which no value but a note may hold. */
function decode(bytes: Uint8Array): string {
  const marked = Object.entries(MARKS).find(([mark]) => beginsWith(bytes, mark))?.[1];
  if (marked) return new TextDecoder(marked).decode(bytes);

  const windows1251 = new TextDecoder('windows-1251');
  const wideWord = windows1251.decode(bytes.subarray(0, SNIFFED_BYTES)).search(WIDE_WORD);
  if (wideWord >= 0) return new TextDecoder(wideWord % 2 ? 'utf-16be' : 'utf-16le').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return windows1251.decode(bytes);
  }
}

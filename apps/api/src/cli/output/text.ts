/** What a terminal would obey rather than show, and the marks that turn a line around. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const ONE_CELL_EACH = /^[ -˿Ѐ-ѿ]*$/;

/** Text with each control code written out as in JSON, so that no file can command the terminal. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** How many cells of a terminal the text takes. An accent takes none. */
export const lengthOf = (text: string): number =>
  ONE_CELL_EACH.test(text) ? text.length : [...text.replace(/\p{M}/gu, '')].length;

/** Breaks a paragraph between words. Its first line starts with `lead`, and the rest hang under it. */
export function wrap(text: string, width: number, lead = ''): string[] {
  const lines: string[] = [];
  const [first = '', ...words] = printable(text).split(' ');
  let line = lead + first;
  for (const word of words) {
    if (lengthOf(line) + 1 + lengthOf(word) <= width) {
      line += ` ${word}`;
    } else {
      lines.push(line);
      line = ' '.repeat(lengthOf(lead)) + word;
    }
  }
  return [...lines, line];
}

/** What a shell piped or saved. PowerShell's is UTF-16, with a mark. */
export const shellText = (bytes: Uint8Array): string =>
  new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);

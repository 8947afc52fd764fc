// A saved name must come back exactly, though readers trim cells and Excel reads `007` as 7.

const MARK = 'text:';
const PLAIN = /^\p{L}[\p{L}\d_./-]*(?: [\p{L}\d_./-]+)*$/u;
/** Excel would make a truth value or a date of these. */
const CONVERTED = /^(?:true|false|истина|ложь|\p{L}{3,8}[ ./-]\d+)$/iu;
const UNSAFE = /[^\w!-[\]-~А-яЁё]/g;

/** A name as it is, or else after `text:`, with `\u0020` for each character that could be lost. */
export function writeSavedName(name: string): string {
  if (PLAIN.test(name) && !CONVERTED.test(name)) return name;
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return MARK + name.replace(UNSAFE, escape);
}

export function readSavedName(cell: string): string {
  if (!cell.startsWith(MARK)) return cell;
  const unescape = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  return cell.slice(MARK.length).replace(/\\u([\da-f]{4})/g, unescape);
}

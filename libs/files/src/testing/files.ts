import { type Result, unwrap } from 'kopeck/outcome';
import { readFiles } from '../read-files';
import type { ReadOptions } from '../reading';

/** By each file's name: its bytes, its text or its lines. */
type Contents = Record<string, Uint8Array | string | string[]>;

export const named = (files: Contents) =>
  Object.entries(files).map(([name, content]) => ({
    name,
    bytes: content instanceof Uint8Array ? content : Buffer.from([content].flat().join('\n')),
  }));

export const read = (files: Contents, options?: ReadOptions) => readFiles(named(files), options);

export const bookOf = async (files: Contents, options?: ReadOptions) =>
  unwrap(await read(files, options)).book;

export const errorsOf = (result: Result<unknown>) =>
  result.ok ? [] : result.errors.map(({ message }) => message);

/** Each problem and warning as its reason and its path: `CELL_EMPTY t.csv 2 price`. */
export const noticesOf = (result: Result<unknown>) =>
  [...(result.ok ? [] : result.errors), ...result.warnings].map(({ reason, path = [] }) =>
    [reason, ...path].join(' '),
  );

const CODE_PAGE = new TextDecoder('windows-1251').decode(Uint8Array.from(Array(256).keys()));

export const windows1251 = (text: string) =>
  Uint8Array.from(text, (letter) => CODE_PAGE.indexOf(letter));

import { isUtf8 } from 'node:buffer';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import { parseJsonBody, scanJson } from '../limits/json-body';
import { LIGHT, LIMITS } from '../limits/limits';
import { badRequest, bodyTooLarge, HEAVY } from '../limits/refusal';
import type { Call } from './exchange';

const NOT_UTF8 = definePhrase('REQUEST_NOT_UTF8', {
  EN: 'The request is not in UTF-8, so its names cannot be read. It may be in Windows-1251. Send it as UTF-8.',
  RU: 'Запрос не в кодировке UTF-8, поэтому имена в нём прочитать нельзя. Возможно, он в Windows-1251. Отправьте его в UTF-8.',
});

const unknownEncoding = defineReason(
  'BODY_ENCODING_UNKNOWN',
  { encoding: 'input' },
  {
    EN: ({ encoding }) =>
      `Content-Encoding is ${encoding}. Send the body as gzip, deflate or br, or not compressed.`,
    RU: ({ encoding }) =>
      `В Content-Encoding указано ${encoding}. Сожмите тело запроса как gzip, deflate или br либо не сжимайте его.`,
  },
);

const brokenArchive = defineReason(
  'BODY_NOT_UNPACKED',
  { encoding: 'text' },
  {
    EN: ({ encoding }) =>
      `The body cannot be unpacked as ${encoding}. Check it and its Content-Encoding.`,
    RU: ({ encoding }) =>
      `Тело запроса не удаётся распаковать как ${encoding}. Проверьте его и заголовок Content-Encoding.`,
  },
);

const UNPACKERS = new Map([
  ['gzip', unzipSync],
  ['x-gzip', unzipSync],
  ['deflate', unzipSync],
  ['br', brotliDecompressSync],
]);
/** Some clients name their character set in this header. */
const NOT_PACKED = ['', 'identity', 'utf-8', 'utf8'];

/** A call's body as JSON. Bytes that are not UTF-8 are refused: replaced, two names become one. */
export function readBody({ body, headers }: Call, isLightOnly: boolean): unknown {
  if (!body) return undefined;
  if (isLightOnly && body.length > LIGHT.bodyBytes) throw HEAVY;
  const encoding = headers['content-encoding']?.toLowerCase() ?? '';
  const bytes = NOT_PACKED.includes(encoding) ? body : unpack(body, encoding, isLightOnly);
  if (!isUtf8(bytes)) throw badRequest(NOT_UTF8);
  return parseJsonBody(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
}

function unpack(body: Uint8Array, encoding: string, isLightOnly: boolean): Buffer {
  const unpacker = UNPACKERS.get(encoding);
  if (!unpacker) throw badRequest(unknownEncoding({ encoding }), 415);
  try {
    return unpacker(body, { maxOutputLength: (isLightOnly ? LIGHT : LIMITS).bodyBytes });
  } catch (error) {
    const isTooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    if (!isTooLarge) throw badRequest(brokenArchive({ encoding }));
    throw isLightOnly ? HEAVY : bodyTooLarge();
  }
}

/** Holds a GET's parameters to the rules for a body. Apollo decodes them with the same class. */
export function checkSearch({ method, search }: Call): void {
  if (method !== 'GET') return;
  for (const escapes of search.match(/(?:%[\da-f]{2})+/gi) ?? []) {
    if (!isUtf8(Buffer.from(escapes.replaceAll('%', ''), 'hex'))) throw badRequest(NOT_UTF8);
  }
  // With the name around it, the JSON has the depth that it would have in a body.
  for (const text of new URLSearchParams(search).getAll('variables'))
    scanJson(`{"variables":${text}}`);
}

import { defineReason } from 'kopeck/internal/outcome';
import { ASK_FOR_LESS } from '../limits/limit-reasons';
import { overLimit } from '../limits/refusal';

const PIECE_CHARACTERS = 64 * 1024;
const MAX_SLICE = 512;

const tooLong = defineReason(
  'ANSWER_TOO_LONG',
  { limit: 'count' },
  {
    EN: ({ limit }) =>
      `The answer would have more than ${limit} characters, which is the limit. ${ASK_FOR_LESS.EN}`,
    RU: ({ limit }) =>
      `В ответе было бы слишком много символов: предел — ${limit}. ${ASK_FOR_LESS.RU}`,
  },
);

/**
 * The bytes of `JSON.stringify(result)`, made piece by piece outside the heap. One string of a
 * hundred megabytes could overshoot a worker's heap at a stroke, and Node then ends the process.
 */
export function writeJson(result: object, limit: number): Buffer {
  const pieces: Buffer[] = [];
  let characters = 0;
  const put = (text: string, skipEnds = false): void => {
    characters += text.length - (skipEnds ? 2 : 0);
    if (characters > limit) throw overLimit(tooLong({ limit }));
    pieces.push(skipEnds ? Buffer.from(text).subarray(1, -1) : Buffer.from(text));
  };

  const writeList = (items: readonly unknown[]): void => {
    put('[');
    for (let start = 0, count = 1; start < items.length;) {
      if (start > 0) put(',');
      const text = JSON.stringify(items.slice(start, (start += count)));
      put(text, true);
      const fitting = Math.ceil((count * PIECE_CHARACTERS) / text.length);
      count = Math.min(fitting, 8 * count, MAX_SLICE);
    }
    put(']');
  };

  const write = (value: unknown): void => {
    if (Array.isArray(value)) return writeList(value);
    if (typeof value !== 'object' || value === null) return put(JSON.stringify(value));
    const entries = Object.entries(value).filter(([, part]) => part !== undefined);
    put('{');
    entries.forEach(([key, part], index) => {
      put(`${index > 0 ? ',' : ''}${JSON.stringify(key)}:`);
      write(part);
    });
    put('}');
  };

  write(result);
  return Buffer.concat(pieces);
}

import { LIMITS } from './limits';
import { overLimit } from './refusal';

export const TOO_LONG = overLimit(
  `The answer would have more than ${LIMITS.answerCharacters} characters, which is the limit. Select fewer fields, or ask for fewer rows at a time.`,
);

// eslint-disable-next-line no-control-regex -- JSON writes each of these as up to six
const ESCAPED = /[\u0000-\u001F"\\\uD800-\uDFFF]/;
const PUNCTUATION = 4;

/**
 * Whether an answer's JSON would be too long to hold. Cost takes each field to be short, so long
 * aliases over long values could still multiply past the heap.
 */
export function isTooLong(answer: unknown): boolean {
  let left: number = LIMITS.answerCharacters;
  const fits = (value: unknown): boolean => {
    left -= PUNCTUATION;
    if (typeof value === 'string') left -= ESCAPED.test(value) ? 6 * value.length : value.length;
    else if (Array.isArray(value)) return value.every(fits);
    else if (typeof value === 'object') {
      for (const key in value) {
        left -= key.length;
        if (!fits((value as Record<string, unknown>)[key])) return false;
      }
    }
    return left >= 0;
  };
  return !fits(answer);
}

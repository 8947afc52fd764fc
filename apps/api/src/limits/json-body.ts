import { decimalOf } from 'kopeck/decimal';
import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import { LIMITS } from './limits';
import { badRequest, enforce } from './refusal';

/** Longer than any text that the libs accept, so a cut value is still refused, with its path. */
const MAX_TEXT = 1000;
const SURELY_EXACT_LENGTH = 15;

const [QUOTE, BACKSLASH, COMMA, COLON, ZERO, NINE] = [34, 92, 44, 58, 48, 57];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];
const NUMBER = /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

const NOT_JSON = definePhrase('BODY_NOT_JSON', {
  EN: 'The body is not JSON. Send an object with "query" and, if needed, "variables".',
  RU: 'Тело запроса не является JSON. Отправьте объект с полем query и, если нужно, variables.',
});

const inexactNumber = defineReason(
  'JSON_NUMBER_INEXACT',
  { number: 'input' },
  {
    EN: ({ number }) =>
      `The number ${number} has more digits than JSON keeps. Send it as a string.`,
    RU: ({ number }) => `В числе ${number} больше цифр, чем сохраняет JSON. Передайте его строкой.`,
  },
);

/** Parses a request's body, once a scan has shown that doing so is cheap and loses nothing. */
export function parseJsonBody(body: string): unknown {
  const text = body.charCodeAt(0) === 0xfeff ? body.slice(1) : body;
  const hasLongText = scanJson(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw badRequest(NOT_JSON);
  }
  if (hasLongText && isObject(value)) {
    for (const part of Object.values(value)) cutLongTexts(part);
  }
  return value;
}

/**
 * Thirty megabytes of `[[],[],…` would fill the heap inside `JSON.parse`, where not even a worker
 * can be stopped. Returns whether a nested text is long.
 */
export function scanJson(text: string): boolean {
  const keyCounts: number[] = [];
  let [values, keys, textLength, hasLongText] = [0, 0, 0, false];
  for (let index = 0; index < text.length; index++) {
    const char = text.charCodeAt(index);
    if (char === QUOTE) {
      const end = endOfString(text, index);
      textLength = end - index;
      hasLongText ||= textLength > MAX_TEXT && keyCounts.length > 1;
      index = end;
    } else if (char === COLON) {
      // A book has a million keys, so the limits are looked up only for one that may be past them.
      if (++keys > LIMITS.jsonKeys) enforce(keys, keyCounts.length > 2 ? 'jsonKeys' : 'variables');
      if (textLength > LIMITS.keyCharacters) enforce(textLength, 'keyCharacters');
    } else if (char === COMMA) {
      values++;
    } else if (char === OPEN_LIST || char === OPEN_OBJECT) {
      values++;
      enforce(keyCounts.push(keys), 'jsonDepth');
      keys = 0;
    } else if (char === CLOSE_LIST || char === CLOSE_OBJECT) {
      keys = keyCounts.pop() ?? 0;
    } else if (char >= ZERO && char <= NINE) {
      NUMBER.lastIndex = index;
      NUMBER.test(text);
      if (NUMBER.lastIndex - index > SURELY_EXACT_LENGTH)
        checkNumber(text.slice(index, NUMBER.lastIndex));
      index = NUMBER.lastIndex - 1;
    }
  }
  enforce(values, 'jsonValues');
  return hasLongText;
}

function endOfString(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index++) {
    const char = text.charCodeAt(index);
    if (char === QUOTE) return index;
    if (char === BACKSLASH) index++;
  }
  return text.length;
}

/** `83.6149999999999999` would reach the libs as 83.615, and round to another kopeck. */
function checkNumber(digits: string): void {
  if (digits.length <= MAX_TEXT && decimalOf(digits).eq(Number(digits))) return;
  throw badRequest(inexactNumber({ number: digits }));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** graphql-js copies a wrong value into each of its messages, and searches it for near misses. */
function cutLongTexts(value: unknown): void {
  if (!isObject(value)) return;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const part = value[key];
    if (typeof part === 'string' && part.length > MAX_TEXT)
      value[key] = `${part.slice(0, MAX_TEXT)}…`;
    else cutLongTexts(part);
  }
}

import { type Phrase, phraseOf } from 'kopeck/internal/outcome';
import type { Failure } from 'kopeck/outcome';
import type { CodeFields, CodeFormat, CodeSegment, FieldName } from './fields';
import { COMMODITY_12 } from './formats/commodity-12';
import { INDEX_12 } from './formats/index-12';
import { LONG_ON_FUTURE } from './formats/moex-long';
import { MOEX_SHORT } from './formats/moex-short';
import type { Grammar } from './grammar';
import { normalize } from './normalize';
import { refusal } from './refusal';

type Writer = Pick<Grammar<CodeFields>, 'shape' | 'format' | 'segments' | 'cut'>;

// The two long grammars differ only in what they accept, and write alike.
const WRITERS: Readonly<Record<CodeFormat, Writer>> = {
  COMMODITY_12,
  INDEX_12,
  MOEX_LONG: LONG_ON_FUTURE,
  MOEX_LONG_SPACED: LONG_ON_FUTURE,
  MOEX_SHORT,
};

/** The inverse of `parseCode`. Throws a `RangeError` for a value that has no letter. */
export function formatCode(fields: CodeFields): string {
  return WRITERS[fields.format].format(fields);
}

/** One segment per field. Their texts, joined, are the code. */
export function cutCode(fields: CodeFields): CodeSegment[] {
  return WRITERS[fields.format].segments(fields);
}

/**
 * Refuses a well-formed field for a reason that the grammar cannot know, such as a holiday. Given
 * the text that the fields were read from, it counts the position there, padding included.
 */
export function refuseField(
  fields: CodeFields,
  field: FieldName,
  expected: string | Phrase,
  typed = '',
): Failure {
  const writer = WRITERS[fields.format];
  const normalized = normalize(typed);
  const asTyped = normalized && writer.cut(normalized.code.replace(/_\d{4}$/, ''));
  let position = 1 + (asTyped ? normalized.offset : 0);
  let found = '';
  for (const segment of asTyped ?? cutCode(fields)) {
    if (segment.field === field) {
      found = segment.text;
      break;
    }
    position += segment.text.length;
  }
  const words = typeof expected === 'string' ? phraseOf({ message: expected }) : expected;
  return refusal({ field, position, found, expected: words }, writer.shape);
}

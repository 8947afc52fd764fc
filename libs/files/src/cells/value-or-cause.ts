import { type Phrase, phraseOf } from 'kopeck/internal/outcome';
import type { Problem, Result } from 'kopeck/outcome';

/** For a check of one value, which fails in one way at most. */
export function valueOrCause<T>(result: Result<T>): T | Phrase {
  return result.ok ? result.value : phraseOf(result.errors[0] as Problem);
}

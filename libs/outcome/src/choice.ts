import { quote } from './quote';
import { failure, type Result, success } from './result';

/** Checks an enumerated value, which a caller without types can misspell. */
export function parseChoice<T extends string>(value: unknown, choices: readonly T[]): Result<T> {
  const choice = choices.find((candidate) => candidate === value);
  return choice === undefined
    ? failure('INVALID_INPUT', `${quote(value)} is not one of ${choices.join(', ')}.`)
    : success(choice);
}

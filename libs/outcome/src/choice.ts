import { failure, type Result, success } from './result';
import { defineReason } from './wording/define-reason';

const notAChoice = defineReason(
  'NOT_A_CHOICE',
  { value: 'input', choices: 'texts' },
  {
    EN: ({ value, choices }) => `${value} is not one of ${choices.join(', ')}.`,
    RU: ({ value, choices }) =>
      `Значение ${value} недопустимо. Укажите одно из: ${choices.join(', ')}.`,
  },
);

/** Checks an enumerated value, which a caller without types can misspell. */
export function parseChoice<T extends string>(value: unknown, choices: readonly T[]): Result<T> {
  const choice = choices.find((candidate) => candidate === value);
  return choice === undefined
    ? failure('INVALID_INPUT', notAChoice({ value, choices }))
    : success(choice);
}

import { Obligation } from 'kopeck/obligation';
import type { ProblemCode, Result } from 'kopeck/outcome';

const MAX_MESSAGE_LENGTH = 1000;

const IS_PROBLEM_CODE: Record<ProblemCode, true> = {
  INVALID_CODE: true,
  INVALID_INPUT: true,
  UNKNOWN_ASSET: true,
  MISSING_TERMS: true,
  MISSING_PRICE: true,
  MISSING_RATE: true,
  EXPIRY_UNKNOWN: true,
  NOT_A_TRADING_DAY: true,
  CONTRACT_EXPIRED: true,
  NOT_ALLOWED: true,
  LIMIT_EXCEEDED: true,
};

/** Throws unless a result is a value or typed errors, with each message one short line. */
export function checkResult(result: Result<unknown>): void {
  const errors = result.ok ? [] : result.errors;
  if (result.ok ? result.value === undefined : errors.length === 0) {
    throw new Error('The result has neither a value nor an error.');
  }
  for (const { code, path } of errors) {
    if (!Object.hasOwn(IS_PROBLEM_CODE, code) || path.some((part) => typeof part !== 'string')) {
      throw new Error(`An error is not typed: ${code} at ${path.join('.')}.`);
    }
  }
  for (const { message } of [...errors, ...result.warnings]) {
    if (message === '' || message.length > MAX_MESSAGE_LENGTH || /[\r\n]/.test(message)) {
      throw new Error(`A message is not one short line: ${JSON.stringify(message.slice(0, 200))}`);
    }
  }
  if (result.ok) JSON.stringify(result.value, checkPart);
}

function checkPart(key: string, part: unknown): unknown {
  const isBroken =
    typeof part === 'number'
      ? !Number.isFinite(part)
      : key === 'amount' && typeof part === 'string' && !/^(?!-0\.00$)-?\d+\.\d\d$/.test(part);
  if (isBroken) throw new Error(`The value's ${key} is ${String(part)}.`);
  // An obligation works out its steps only on demand.
  return part instanceof Obligation ? { ...part, steps: part.steps() } : part;
}

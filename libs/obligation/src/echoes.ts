import type { Problem, Result } from 'kopeck/outcome';

const DATES = ['lastTradingDay', 'executionDate'];
const STEP_VALUE = ['stepValue', 'stepValueCurrency', 'settlementCurrency'];

/**
 * A call goes on without the terms that were refused, so as to report all that is wrong with it.
 * This drops the problems that came only of doing without them.
 */
export function withoutEchoes<T>(result: Result<T>): Result<T> {
  if (result.ok) return result;
  const refused = refusedTermsIn(result.errors);
  if (refused.size === 0) return result;
  return { ...result, errors: result.errors.filter((error) => !isEcho(error, refused)) };
}

export function refusedTermsIn(errors: readonly Problem[]): Set<string> {
  return new Set(errors.flatMap(({ path: [list, field] }) => (list === 'terms' && field) || []));
}

function isEcho({ code, path, details = [] }: Problem, refused: ReadonlySet<string>): boolean {
  const lacks = (...fields: string[]): boolean => fields.some((field) => refused.has(field));
  switch (code) {
    case 'MISSING_TERMS': {
      const missing = details.filter(({ name }) => name === 'missing').map(({ value }) => value);
      if (missing.length === 0) return lacks('underlying');
      return missing.every((field) => lacks(field) || (field === 'lotCoeff' && lacks('fairValue')));
    }
    case 'MISSING_RATE':
      return lacks(...STEP_VALUE);
    case 'MISSING_PRICE':
      return path[0] === 'underlyingPrice' && lacks('fairValue', ...DATES);
    case 'EXPIRY_UNKNOWN':
    case 'CONTRACT_EXPIRED':
      return lacks(...DATES);
    case 'NOT_ALLOWED':
      return (path[0] === 'date' || path[0] === 'refused') && lacks(...DATES);
    default:
      return false;
  }
}

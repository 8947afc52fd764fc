import type { Contract, KnownTerms } from 'kopeck/contracts';
import type { Report } from 'kopeck/outcome';

/** Reports, in one error, the named terms that nobody has given. None is ever taken to be 1. */
export function requireTerms(
  { asset, knownTerms }: Pick<Contract, 'asset' | 'knownTerms'>,
  names: readonly (keyof KnownTerms)[],
  report: Report,
): void {
  const missing = names.filter((name) => knownTerms[name] === undefined);
  if (missing.length === 0) return;
  const list = missing.join(', ').replace(/, (?=\w+$)/, ' and ');
  const message = `The terms of ${asset} options lack ${list}. Take them from the exchange's list of parameters, and give them in terms or in the reference data.`;
  report.error('MISSING_TERMS', ['terms'], message);
}

import type { Contract, KnownTerms } from 'kopeck/contracts';
import { requireTerms } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import type { BookTerms } from './book-terms';
import { obtain } from './maps';

const NAMES = ['minStep', 'stepValue', 'lotCoeff'] as const satisfies (keyof KnownTerms)[];
type Name = (typeof NAMES)[number];

/** Gathers what a book's trades and expiries lack, for one error per asset. */
export class MissingTerms {
  private readonly byAsset = new Map<string, Set<Name>>();

  constructor(private readonly given: BookTerms) {}

  /** Whether a term is known. One that was given and refused already has its error. */
  require(contract: Contract, name: Name): boolean {
    if (contract.knownTerms[name] !== undefined) return true;
    if (!this.given.isRefused(contract, name)) {
      obtain(this.byAsset, contract.asset, () => new Set<Name>()).add(name);
    }
    return false;
  }

  reportTo(report: Report): void {
    for (const [asset, missing] of this.byAsset) {
      const names = NAMES.filter((name) => missing.has(name));
      requireTerms({ asset, knownTerms: {} }, names, report);
    }
  }
}

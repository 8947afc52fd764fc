import type { KnownTerms } from 'kopeck/contracts';
import { requireTerms } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import { obtain } from '../keyed';
import { isOption, type Tradable } from '../read/instrument';
import type { BookTerms } from '../read/terms/book-terms';

const NAMES = ['minStep', 'stepValue', 'lotCoeff'] as const satisfies (keyof KnownTerms)[];
type Name = (typeof NAMES)[number];

/** Gathers what a book's amounts lack, for one error per asset's options and one for its futures. */
export class MissingTerms {
  private readonly missing = {
    OPTIONS: new Map<string, Set<Name>>(),
    FUTURES: new Map<string, Set<Name>>(),
  };

  constructor(private readonly given: BookTerms) {}

  /** Whether a term is known. One that was given and refused already has its error. */
  require(contract: Tradable, name: Name): boolean {
    if (contract.knownTerms[name] !== undefined) return true;
    if (!this.given.isRefused(contract, name)) {
      const byAsset = this.missing[isOption(contract) ? 'OPTIONS' : 'FUTURES'];
      obtain(byAsset, contract.asset, () => new Set<Name>()).add(name);
    }
    return false;
  }

  reportTo(report: Report): void {
    for (const kind of ['OPTIONS', 'FUTURES'] as const) {
      for (const [asset, missing] of this.missing[kind]) {
        const names = NAMES.filter((name) => missing.has(name));
        requireTerms({ asset, knownTerms: {} }, names, report, kind);
      }
    }
  }
}

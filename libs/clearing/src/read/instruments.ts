import type { PlainDate } from 'kopeck/calendar';
import { calendarOf, type Context, firmDateOf } from 'kopeck/contracts';
import type { History } from 'kopeck/internal/contracts';
import { FUTURE_RULES } from 'kopeck/internal/premium';
import { ContractDays, moneyRulesOf } from 'kopeck/obligation';
import { Report, type Result } from 'kopeck/outcome';
import { obtain } from '../keyed';
import { estimatedCodeOf, type Instrument, isOption, keyOf, type Tradable } from './instrument';
import { decodeBare, type NamedContracts } from './named-contracts';
import { sameByEstimate } from './row-reasons';
import type { BookTerms } from './terms/book-terms';

type Codes = Map<string, Result<Instrument>>;

/** Resolves each distinct code of a book once. */
export class Instruments {
  /** A one-digit year depends on the year of the row's date. */
  private readonly byYear = new Map<string, Codes>();
  /** The same maps, to spare each row the slicing of its date. */
  private readonly byDate = new Map<PlainDate, Codes>();
  private readonly byIdentity = new Map<string, Instrument>();

  constructor(
    private readonly terms: BookTerms,
    private readonly named: NamedContracts,
    private readonly context: Context,
    private readonly report: Report,
  ) {}

  /** A path is `code`, or else starts at the book and leads into its `terms`: see `takeAt`. */
  resolve(code: string, date: PlainDate): Result<Instrument> {
    const codes = this.byDate.get(date) ?? this.codesOfYear(date);
    let result = codes.get(code);
    if (!result) codes.set(code, (result = this.read(code, date)));
    return result;
  }

  private codesOfYear(date: PlainDate): Codes {
    const codes = obtain(this.byYear, date.slice(0, 4), (): Codes => new Map());
    this.byDate.set(date, codes);
    return codes;
  }

  /** Its own report keeps a code's problems for every row that uses it. */
  private read(code: string, asOf: PlainDate): Result<Instrument> {
    const bare = decodeBare(code, asOf, this.context);
    if (!bare.ok) return bare;
    const settled = this.settledCodeOf(bare.value);
    if (settled) return this.resolve(settled, asOf);

    const decided = this.terms.historyOf(bare.value, asOf, code);
    if (!decided.ok) return decided;
    const own = new Report();
    own.take(decided);

    // The statement shows the long code, so that it does not depend on which row came first.
    const { latest } = decided.value;
    const longCode = isOption(latest) && firmDateOf(latest.expiry) && latest.longCode;
    if (longCode && longCode !== latest.code) {
      return own.finish(own.take(this.resolve(longCode, asOf)));
    }
    const instrument = this.instrumentOf(decided.value, own);
    return own.finish(instrument && obtain(this.byIdentity, instrument.identity, () => instrument));
  }

  /** The long code that an estimate gives a short one, if the book itself vouches for that code. */
  private settledCodeOf(bare: Tradable): string | undefined {
    const longCode = estimatedCodeOf(bare);
    if (!longCode || this.terms.pathOf(bare, 'lastTradingDay')) return undefined;
    if (this.terms.dates(longCode)) return longCode;
    if (!this.named().has(longCode)) return undefined;
    this.report.warn('RULE_ASSUMED', sameByEstimate({ code: bare.code, longCode }));
    return longCode;
  }

  private instrumentOf(history: History<Tradable>, own: Report): Instrument | undefined {
    const contract = history.latest;
    const rules = isOption(contract) ? moneyRulesOf(contract, ['code'], own) : FUTURE_RULES;
    if (!rules) return undefined;
    const family = isOption(contract) ? contract.family : 'MOEX_OTHER_MARGINED';
    const calendar = calendarOf(family, this.context.referenceData);
    const movedDatePath = this.terms.pathOf(contract, 'settlementDate') ?? ['terms'];
    return {
      kind: isOption(contract) ? rules.premiumStyle : 'FUTURE',
      identity: keyOf(contract),
      contract,
      history,
      rules,
      days: new ContractDays(contract, calendar, this.report, movedDatePath),
    } as Instrument;
  }
}

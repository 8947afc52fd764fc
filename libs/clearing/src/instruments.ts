import type { PlainDate } from 'kopeck/calendar';
import { calendarOf, type Context, type Contract, decode, identityOf } from 'kopeck/contracts';
import { ContractDays, moneyRulesOf, type Subject } from 'kopeck/obligation';
import { Report, type Result } from 'kopeck/outcome';
import type { BookTerms } from './book-terms';
import { obtain } from './maps';

/** A contract of the book, one for all spellings of its code. */
export interface Instrument extends Subject {
  readonly identity: string;
  readonly lastTradingDay: PlainDate;
}

/** Resolves each distinct code of a book once. */
export class Instruments {
  /** A one-digit year depends on the year of the row's date. */
  private readonly byYear = new Map<string, Map<string, Result<Instrument>>>();
  private readonly byDate = new Map<PlainDate, Map<string, Result<Instrument>>>();
  private readonly byIdentity = new Map<string, Instrument>();

  constructor(
    private readonly terms: BookTerms,
    private readonly context: Context,
    private readonly report: Report,
  ) {}

  /** A problem's path is relative to the row. */
  resolve(code: string, date: PlainDate): Result<Instrument> {
    let codes = this.byDate.get(date);
    if (!codes)
      this.byDate.set(date, (codes = obtain(this.byYear, date.slice(0, 4), () => new Map())));
    let result = codes.get(code);
    if (!result) codes.set(code, (result = this.read(code, date)));
    return result;
  }

  private read(code: string, asOf: PlainDate): Result<Instrument> {
    const own = new Report();
    const contract = own.take(this.decodeWithTerms(code, asOf));
    const rules = contract && moneyRulesOf(contract, ['code'], own);
    if (!rules) return own.fail();
    const calendar = calendarOf(contract.family, this.context.referenceData);
    if (!new ContractDays(contract, calendar, own).requireLastTradingDay(['code']))
      return own.fail();

    const identity = identityOf(contract);
    const known = this.byIdentity.get(identity);
    if (known) return own.finish(known);

    // The statement shows the long code, so that it does not depend on which row came first.
    const { longCode } = contract;
    const canonical =
      longCode && longCode !== contract.code
        ? own.take(this.decodeWithTerms(longCode, asOf))
        : contract;
    const days = canonical && new ContractDays(canonical, calendar, this.report);
    if (!canonical || !days?.lastTradingDay) return own.fail();
    const instrument = {
      contract: canonical,
      rules,
      days,
      identity,
      lastTradingDay: days.lastTradingDay,
    };
    this.byIdentity.set(identity, instrument);
    return own.finish(instrument);
  }

  private decodeWithTerms(code: string, asOf: PlainDate): Result<Contract> {
    const options = { referenceData: this.context.referenceData, asOf };
    const bare = decode(code, options);
    const terms = bare.ok ? this.terms.of(bare.value) : [];
    if (terms.length === 0) return bare;
    const result = decode(code, { ...options, terms });
    // The row has no terms of its own to point at.
    return result.ok
      ? result
      : { ...result, errors: result.errors.map((error) => ({ ...error, path: ['code'] })) };
  }
}

import type { PlainDate } from 'kopeck/calendar';
import { calendarOf, type Context, identityOf } from 'kopeck/contracts';
import { ContractDays, moneyRulesOf, type Subject } from 'kopeck/obligation';
import { Report, type Result } from 'kopeck/outcome';
import type { BookTerms } from './book-terms';
import { obtain } from './maps';

/** A contract of the book, one for all spellings of its code. */
export interface Instrument extends Subject {
  readonly identity: string;
  readonly lastTradingDay: PlainDate;
}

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
    private readonly context: Context,
    private readonly report: Report,
  ) {}

  /** A problem's path is relative to the row. */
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
    const own = new Report();
    const typed = own.take(this.terms.decode(code, asOf));
    const rules = typed && moneyRulesOf(typed, ['code'], own);
    if (!rules) return own.fail();
    const calendar = calendarOf(typed.family, this.context.referenceData);
    const lastTradingDay = new ContractDays(typed, calendar, own).requireLastTradingDay(['code']);
    if (!lastTradingDay) return own.fail();

    const identity = identityOf(typed);
    const known = this.byIdentity.get(identity);
    if (known) return own.finish(known);

    // The statement shows the long code, so that it does not depend on which row came first.
    const { longCode } = typed;
    const contract =
      longCode && longCode !== typed.code ? own.take(this.terms.decode(longCode, asOf)) : typed;
    if (!contract) return own.fail();
    const settlementDatePath = this.terms.pathOf(contract, 'settlementDate') ?? ['terms'];
    const days = new ContractDays(contract, calendar, this.report, settlementDatePath);
    const instrument = {
      contract,
      rules,
      days,
      identity,
      lastTradingDay: days.lastTradingDay ?? lastTradingDay,
    };
    this.byIdentity.set(identity, instrument);
    return own.finish(instrument);
  }
}

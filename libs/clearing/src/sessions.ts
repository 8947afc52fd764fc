import { addDays, type Period, type PlainDate, SUPPORTED_YEARS } from 'kopeck/calendar';
import type { Contract, MarginedRules } from 'kopeck/contracts';
import type { Figure } from 'kopeck/formula';
import { type Occasion, type Valuation, valuationIfKnown } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import { type MarginEdition, Margining, warnIfEditionBorrowed } from 'kopeck/premium';
import type { Instrument } from './instruments';
import { MAX_VALUATIONS, TOO_MANY_VALUATIONS } from './limits';
import { obtain } from './maps';
import type { Market } from './market';
import type { MissingTerms } from './missing-terms';
import type { HoldingsReader } from './read-holdings';

/** One margined contract's day, which all of its holders share. */
export interface MarginSession {
  readonly date: PlainDate;
  readonly next: PlainDate;
  /** Null when none was given, undefined when it was refused. */
  readonly settlementPrice: Figure | null | undefined;
  /** Both are undefined once the book has failed, as no amount will then be given. */
  readonly margining: Margining | undefined;
  readonly occasion: Occasion | undefined;
}

/** One upfront contract's day of trades. */
interface PremiumDay {
  readonly valuation: Valuation;
  readonly occasion: Occasion;
}

type Valuations = Map<PlainDate | null, Valuation | undefined>;

/** What the market gives an instrument on a day: worked out once, and reported once if missing. */
export class Sessions {
  private readonly valuations = new Map<string, Valuations>();
  private readonly valuationsOf = new Map<Contract, Valuations>();
  private valuationCount = 0;
  private readonly marginings = new Map<Valuation, Margining>();
  private readonly premiumDays = new Map<Instrument, Map<PlainDate, PremiumDay | undefined>>();
  private readonly firstDays = new Map<Instrument, PlainDate>();
  private readonly marginSessions = new Map<Instrument, Map<PlainDate, MarginSession>>();

  constructor(
    readonly period: Period,
    private readonly market: Market,
    readonly missingTerms: MissingTerms,
    private readonly opening: Pick<HoldingsReader, 'openingPrices' | 'openingRows'>,
    private readonly edition: MarginEdition,
    private readonly report: Report,
  ) {}

  /** All strikes of an asset usually have the same terms, and so share a day's k. */
  valuation({ contract }: Instrument, date: PlainDate): Valuation | undefined {
    const { family, asset, knownTerms } = contract;
    const byDate = obtain(this.valuationsOf, contract, () =>
      obtain(this.valuations, `${family} ${asset} ${JSON.stringify(knownTerms)}`, () => new Map()),
    );
    // Only a step valued in dollars is worth something else each day.
    const day = knownTerms.stepValueCurrency === 'USD' ? date : null;
    if (!byDate.has(day) && ++this.valuationCount > MAX_VALUATIONS) {
      return this.report.error('LIMIT_EXCEEDED', ['terms'], TOO_MANY_VALUATIONS);
    }
    return obtain(byDate, day, () => {
      this.missingTerms.require(contract, 'minStep');
      this.missingTerms.require(contract, 'stepValue');
      const get = (): Figure | null | undefined => this.market.usdRates.need(date);
      return valuationIfKnown(contract, { get, date, path: ['usdRates'] }, this.report);
    });
  }

  premiumDay(instrument: Instrument, date: PlainDate): PremiumDay | undefined {
    const { contract, days } = instrument;
    const known = obtain(this.premiumDays, instrument, () => new Map());
    return obtain(known, date, () => {
      const valuation = this.valuation(instrument, date);
      if (!valuation) return undefined;
      const dueDate = days.usualDueDate(date);
      return { valuation, occasion: { contract, date, dueDate, currency: valuation.currency } };
    });
  }

  /** The contract's first day in the period, or just after it if the period has none. */
  firstDayOf(instrument: Instrument): PlainDate {
    return obtain(this.firstDays, instrument, ({ days }) =>
      days.next(addDays(this.period.from, -1)),
    );
  }

  /** The days of a margined contract. */
  marginSessionsOf(
    instrument: Instrument,
    rules: MarginedRules,
  ): (date: PlainDate) => MarginSession {
    const { contract, days } = instrument;
    const sessions = obtain(this.marginSessions, instrument, () => {
      warnIfEditionBorrowed(this.edition, contract, rules, this.report);
      return new Map();
    });
    const open = (date: PlainDate): MarginSession => {
      const known = this.valuation(instrument, date);
      const valuation = this.report.hasErrors ? undefined : known;
      const dueDate = days.dueDate(date);
      return {
        date,
        next: days.next(date),
        settlementPrice: this.market.settlementPricesOf(instrument)?.on(date),
        margining: valuation && this.margining(valuation, rules),
        occasion: valuation && { contract, date, dueDate, currency: valuation.currency },
      };
    };
    return (date) => obtain(sessions, date, open);
  }

  /** For a day that has no usable settlement price, although a position stays open. */
  missSettlementPrice(instrument: Instrument, date: PlainDate): void {
    if (this.market.settlementPricesOf(instrument)?.need(date) !== null) return;
    const message = `There is no settlement price for ${instrument.contract.code} on ${date}, when a position in it is open at the close. Give it.`;
    this.market.missPrice(['settlementPrices'], message);
  }

  /** The underlying's price on a day. The last trading day cannot do without one. */
  underlyingPrice(instrument: Instrument, date: PlainDate): Figure | undefined {
    const price = this.market.underlyingPricesOf(instrument)?.need(date);
    if (price !== null || date !== instrument.lastTradingDay) return price ?? undefined;
    const message = `There is no price for ${instrument.contract.underlying} on ${date}, when options on it expire. Give it.`;
    return this.market.missPrice(['underlyingPrices'], message);
  }

  /** The price that came with the positions, or else that of the trading day before the period. */
  openingPrice(instrument: Instrument): Figure | undefined {
    const { openingPrices, openingRows } = this.opening;
    if (openingPrices.has(instrument)) return openingPrices.get(instrument);

    const eve = this.eveOf(instrument);
    let price = eve ? this.market.settlementPricesOf(instrument)?.need(eve) : null;
    if (price === null) {
      const path = ['positions', openingRows.get(instrument) ?? 0, 'settlementPrice'];
      const message = `The margin on ${instrument.contract.code} starts from its last settlement price before the period. Give it with the position.`;
      price = this.market.missPrice(path, message);
    }
    openingPrices.set(instrument, price);
    return price;
  }

  private margining(valuation: Valuation, rules: MarginedRules): Margining {
    return obtain(this.marginings, valuation, () => new Margining(valuation, rules, this.edition));
  }

  /** Undefined at the very start of the calendar. */
  private eveOf({ days: { calendar } }: Instrument): PlainDate | undefined {
    const { from } = this.period;
    const firstOfAll = calendar.nextOrSame(`${SUPPORTED_YEARS.first}-01-01`);
    return from > firstOfAll ? calendar.previous(from) : undefined;
  }
}

import {
  type Period,
  type PlainDate,
  SUPPORTED_YEARS,
  addDays,
  yearMonthOf,
} from 'kopeck/calendar';
import type { MarginedRules } from 'kopeck/contracts';
import type { Figure } from 'kopeck/formula';
import { type Occasion, type Valuation, valuationOf } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import { type MarginEdition, Margining, warnIfEditionBorrowed } from 'kopeck/premium';
import type { Instrument } from './instruments';
import { obtain } from './maps';
import type { Market } from './market';
import type { HoldingsReader } from './read-holdings';

/** One margined contract's day, which all of its holders share. */
export interface MarginSession {
  readonly next: PlainDate;
  /** Null when none was given, undefined when it was refused. */
  readonly settlementPrice: Figure | null | undefined;
  /** Both are undefined when the terms or the rate are missing. */
  readonly margining: Margining | undefined;
  readonly occasion: Occasion | undefined;
}

/** One upfront contract's day of trades. */
interface PremiumDay {
  readonly valuation: Valuation;
  readonly occasion: Occasion;
}

/** What the market gives an instrument on a day: worked out once, and reported once if missing. */
export class Sessions {
  private readonly valuations = new Map<string, Valuation | undefined>();
  private readonly premiumDays = new Map<Instrument, Map<PlainDate, PremiumDay | undefined>>();
  private readonly firstDays = new Map<Instrument, PlainDate>();
  private readonly marginSessions = new Map<Instrument, Map<PlainDate, MarginSession>>();

  constructor(
    readonly period: Period,
    private readonly market: Market,
    private readonly opening: Pick<HoldingsReader, 'openingPrices' | 'openingRows'>,
    private readonly edition: MarginEdition,
    private readonly report: Report,
  ) {}

  /** All strikes of an asset usually have the same terms, and so share a day's k. */
  valuation({ contract }: Instrument, date: PlainDate): Valuation | undefined {
    const key = `${date} ${contract.asset} ${JSON.stringify(contract.knownTerms)}`;
    return obtain(this.valuations, key, () => {
      const get = (): Figure | null | undefined => this.market.usdRates.on(date);
      return valuationOf(contract, { get, date, path: ['usdRates'] }, this.report);
    });
  }

  premiumDay(instrument: Instrument, date: PlainDate): PremiumDay | undefined {
    const { contract, days } = instrument;
    const known = obtain(this.premiumDays, instrument, () => new Map());
    return obtain(known, date, () => {
      const valuation = this.valuation(instrument, date);
      const dueDate = days.usualDueDate(date);
      return (
        valuation && {
          valuation,
          occasion: { contract, date, dueDate, currency: valuation.currency },
        }
      );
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
      const valuation = this.valuation(instrument, date);
      return {
        next: days.next(date),
        settlementPrice: this.market.settlementPricesOf(instrument)?.on(date),
        margining: valuation && new Margining(valuation, rules, this.edition),
        occasion: valuation && {
          contract,
          date,
          dueDate: days.dueDate(date),
          currency: valuation.currency,
        },
      };
    };
    return (date) => obtain(sessions, date, open);
  }

  missSettlementPrice({ contract }: Instrument, date: PlainDate): undefined {
    const message = `There is no settlement price for ${contract.code} on ${date}, when a position in it is open at the close. Give it.`;
    return this.market.missPrice(['settlementPrices'], message);
  }

  /** The underlying's price on a day. The last trading day cannot do without one. */
  underlyingPrice(instrument: Instrument, date: PlainDate): Figure | undefined {
    const price = this.market.underlyingPricesOf(instrument)?.on(date);
    if (price !== null || date !== instrument.lastTradingDay) return price ?? undefined;
    const message = `There is no price for ${instrument.contract.underlying} on ${date}, when options on it expire. Give it.`;
    return this.market.missPrice(['underlyingPrices'], message);
  }

  /** The price that came with the positions, or else that of the trading day before the period. */
  openingPrice(instrument: Instrument): Figure | undefined {
    const { openingPrices, openingRows } = this.opening;
    if (openingPrices.has(instrument)) return openingPrices.get(instrument);

    const eve = this.eveOf(instrument);
    let price = eve ? this.market.settlementPricesOf(instrument)?.on(eve) : null;
    if (price === null) {
      const path = ['positions', openingRows.get(instrument) ?? 0, 'settlementPrice'];
      const message = `The margin on ${instrument.contract.code} starts from its last settlement price before the period. Give it with the position.`;
      price = this.market.missPrice(path, message);
    }
    openingPrices.set(instrument, price);
    return price;
  }

  private eveOf({ days }: Instrument): PlainDate | undefined {
    for (
      let day = addDays(this.period.from, -1);
      yearMonthOf(day).year >= SUPPORTED_YEARS.first;
      day = addDays(day, -1)
    ) {
      if (days.calendar.isTradingDay(day)) return day;
    }
    return undefined;
  }
}

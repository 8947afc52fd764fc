import { lastDayOf, type Period, type PlainDate, TradingCalendar } from 'kopeck/calendar';
import { Figure } from 'kopeck/formula';
import { isQuantity, parseQuantity } from 'kopeck/obligation';
import { parseChoice, type Report } from 'kopeck/outcome';
import type {
  BookInput,
  HoldingInput,
  InstructionInput,
  InstructionKind,
  PositionInput,
  TradeInput,
} from '../book';
import { obtain } from '../keyed';
import type { Dates } from './dates';
import { type DayRows, Holdings, type OpenHolding, type Portfolio } from './holdings';
import type { Instrument } from './instrument';
import type { Instruments } from './instruments';
import type { PriceReader, Prices } from './prices';
import { RowCursor } from './row-cursor';
import * as reasons from './row-reasons';

const MAX_NAME_LENGTH = 200;
const KINDS: readonly InstructionKind[] = ['EXERCISE', 'REFUSE', 'ASSIGN'];

/** What the rows of `positions` say of a contract's price before the period. */
export interface OpeningPrice {
  /** Null when no row gives one, undefined when it was refused. */
  readonly price: Figure | null | undefined;
  readonly row: number;
}

export interface ReadHoldings {
  readonly portfolios: readonly Portfolio[];
  readonly openingPrices: ReadonlyMap<Instrument, OpeningPrice>;
}

/** What turns a row's text into values. Each reads a distinct text once. */
export interface Readers {
  readonly dates: Dates;
  readonly instruments: Instruments;
  readonly prices: Prices;
}

/** Where a contract's trades of one date go, and how their prices are read. */
interface TradingDay {
  readonly rows: DayRows;
  readonly readPrice: PriceReader;
}

const newTradingDays = (): Map<PlainDate, TradingDay> => new Map();

/** Reads positions, trades and instructions into holdings, reporting every bad row. */
export function readHoldings(
  input: BookInput,
  period: Period,
  readers: Readers,
  report: Report,
): ReadHoldings {
  return new HoldingsReader(period, readers, report).read(input);
}

class HoldingsReader {
  private readonly holdings = new Holdings();
  private readonly openingPrices = new Map<Instrument, OpeningPrice>();
  private readonly tradingDays = new Map<Instrument, Map<PlainDate, TradingDay>>();
  private readonly row: RowCursor;

  constructor(
    private readonly period: Period,
    private readonly readers: Readers,
    private readonly report: Report,
  ) {
    this.row = new RowCursor(report);
  }

  read({ positions, trades, instructions }: BookInput): ReadHoldings {
    this.row.each('positions', positions, (row) => this.readPosition(row));
    this.row.each('trades', trades, (row) => this.readTrade(row));
    this.row.each('instructions', instructions, (row) => this.readInstruction(row));
    return { portfolios: this.holdings.finish(), openingPrices: this.openingPrices };
  }

  private readPosition(row: PositionInput): void {
    const holding = this.holdingOf(row, this.period.from);
    const quantity = row.quantity === 0 ? 0 : this.quantityOf(row, holding);
    const readPrice = this.readers.prices.of(holding?.instrument.contract);
    const price =
      row.settlementPrice == null
        ? null
        : this.row.take(readPrice(row.settlementPrice), 'settlementPrice');
    if (!holding || row.quantity === 0) return;

    const { instrument } = holding;
    const { code, expiry } = instrument.contract;
    const date = instrument.days.executionDay ?? lastDayOf(expiry);
    if (date < this.period.from) {
      const path = this.row.pathOf('code');
      this.report.error('CONTRACT_EXPIRED', path, reasons.endedBeforePeriod({ code, date }));
      holding.isIncomplete = true;
      return;
    }
    (holding.positions ??= []).push({ quantity, path: this.row.pathOf() });
    holding.opening += quantity;
    if (instrument.kind === 'UPFRONT') return;

    const earlier = this.openingPrices.get(instrument);
    if (!earlier || (!earlier.price && price !== null)) {
      this.openingPrices.set(instrument, { price, row: this.row.index });
    } else if (price && earlier.price && !price.value.eq(earlier.price.value)) {
      const message = reasons.twoOpeningPrices({ code, price: earlier.price });
      this.report.error('INVALID_INPUT', this.row.pathOf('settlementPrice'), message);
    }
  }

  private readTrade(row: TradeInput): void {
    const given = this.row.take(this.readers.dates.read(row.date), 'date');
    const holding = this.holdingOf(row, given ?? this.period.from);
    const quantity = this.quantityOf(row, holding);
    const day = holding && given && this.tradingDayOf(holding.instrument, given);
    const readPrice = day ? day.readPrice : this.readers.prices.of(holding?.instrument.contract);
    const price = this.row.take(readPrice(row.price), 'price');

    if (!holding) {
      // With no contract to ask, a closed day just before the period may yet belong to it.
      if (given && !this.leadsIntoPeriod(given)) this.within(given, given);
    } else if (day && quantity) {
      // A trade with a bad price still opens its position, so that what that needs is reported too.
      day.rows.traders.push(holding);
      day.rows.trades.push({ quantity, price: price ?? Figure.ZERO, row: this.row.index });
    } else {
      holding.isIncomplete = true;
    }
  }

  private tradingDayOf(instrument: Instrument, given: PlainDate): TradingDay | undefined {
    const known = obtain(this.tradingDays, instrument, newTradingDays);
    let day = known.get(given);
    if (day) return day;
    const date = this.within(given, instrument.days.tradingDayOf(given, this.row.pathOf('date')));
    if (!date) return undefined;
    const readPrice = this.readers.prices.ofTrade(instrument.history.on(date));
    known.set(given, (day = { rows: this.holdings.on(date), readPrice }));
    return day;
  }

  private readInstruction(row: InstructionInput): void {
    const given = this.row.take(this.readers.dates.read(row.date), 'date');
    const holding = this.holdingOf(row, given ?? this.period.from);
    const kind = this.row.take(parseChoice(row.kind, KINDS), 'kind');
    const days = holding?.instrument.days;
    const isLastDay = given === days?.executionDay;

    const { quantity } = row;
    const isCount =
      quantity === 0 ? kind === 'ASSIGN' && isLastDay : isQuantity(quantity) && quantity > 0;
    if (!isCount) {
      const message = reasons.notACount({ value: quantity });
      this.report.error('INVALID_INPUT', this.row.pathOf('quantity'), message);
    }
    const open =
      given && days && !isLastDay ? days.requireOpen(given, this.row.pathOf('date')) : given;
    const date = given && this.within(given, open);
    if (holding?.instrument.kind === 'FUTURE') {
      const message = reasons.futureTakesNoInstruction(holding.instrument.contract);
      this.report.error('NOT_ALLOWED', this.row.pathOf('code'), message);
    } else if (holding && date && kind && isCount) {
      const instruction = { kind, quantity, path: this.row.pathOf() };
      this.holdings.on(date).instructions.push([holding, instruction]);
    }
  }

  private holdingOf(
    { account, client = null, code }: HoldingInput,
    date: PlainDate,
  ): OpenHolding | undefined {
    const hasAccount = this.isName(account, 'account');
    const hasClient = client === null || this.isName(client, 'client');
    const instrument = this.row.take(this.readers.instruments.resolve(code, date));
    return instrument && hasAccount && hasClient
      ? this.holdings.of(account, client, instrument, this.row.list, this.row.index)
      : undefined;
  }

  private isName(value: string, field: string): boolean {
    if (typeof value === 'string' && value.length <= MAX_NAME_LENGTH) return true;
    const message = reasons.notAName({ value, limit: MAX_NAME_LENGTH });
    this.report.error('INVALID_INPUT', this.row.pathOf(field), message);
    return false;
  }

  /** Zero for a refused quantity. */
  private quantityOf({ quantity }: { quantity: number }, holding?: OpenHolding): number {
    if (isQuantity(quantity)) return quantity;
    if (holding) holding.isIncomplete = true;
    return this.row.take(parseQuantity(quantity), 'quantity') ?? 0;
  }

  /** The trading day of a row dated `date`, if it is in the period. */
  private within(date: PlainDate, tradingDay: PlainDate | undefined): PlainDate | undefined {
    const { from, to } = this.period;
    if (!tradingDay || (tradingDay >= from && tradingDay <= to)) return tradingDay;
    const reason = tradingDay === date ? reasons.outsidePeriod : reasons.movedOutsidePeriod;
    const message = reason({ date, tradingDay, from, to });
    return this.report.error('INVALID_INPUT', this.row.pathOf('date'), message);
  }

  private leadsIntoPeriod(date: PlainDate): boolean {
    return date < this.period.from && TradingCalendar.MOEX.nextOrSame(date) >= this.period.from;
  }
}

import { type Period, type PlainDate, TradingCalendar } from 'kopeck/calendar';
import { Figure } from 'kopeck/formula';
import { isQuantity, parseQuantity, warnIfOffTick } from 'kopeck/obligation';
import { parseChoice, quote, type Report, type Result } from 'kopeck/outcome';
import type {
  BookInput,
  HoldingInput,
  InstructionInput,
  InstructionKind,
  PositionInput,
  TradeInput,
} from './book';
import type { Cells } from './cells';
import { type Holding, Holdings } from './holdings';
import type { Instrument, Instruments } from './instruments';
import { obtain } from './maps';

const MAX_NAME_LENGTH = 200;
const KINDS: readonly InstructionKind[] = ['EXERCISE', 'REFUSE', 'ASSIGN'];

/** What is already known of an instrument, so that no row repeats a check. */
interface Checked {
  readonly tradingDays: Map<PlainDate, PlainDate>;
  readonly prices: Set<Figure>;
}

const newChecked = (): Checked => ({ tradingDays: new Map(), prices: new Set() });

/** Reads positions, trades and instructions into holdings, reporting every bad row. */
export class HoldingsReader {
  readonly holdings = new Holdings();
  /** The settlement prices that came with the opening positions. Undefined for a refused one. */
  readonly openingPrices = new Map<Instrument, Figure | undefined>();
  /** The first position row of each instrument, where a missing opening price is reported. */
  readonly openingRows = new Map<Instrument, number>();
  private readonly checked = new Map<Instrument, Checked>();
  /** The row being read. Paths are built only for problems, as most rows have none. */
  private list = '';
  private index = 0;

  constructor(
    input: BookInput,
    private readonly period: Period,
    private readonly instruments: Instruments,
    private readonly cells: Cells,
    private readonly report: Report,
  ) {
    this.each('positions', input.positions, (row) => this.readPosition(row));
    this.each('trades', input.trades, (row) => this.readTrade(row));
    this.each('instructions', input.instructions, (row) => this.readInstruction(row));
  }

  private readPosition(row: PositionInput): void {
    const holding = this.holdingOf(row, this.period.from);
    const quantity = this.quantityOf(row, holding);
    const price =
      row.settlementPrice == null
        ? null
        : this.take(this.cells.price(row.settlementPrice), 'settlementPrice');
    if (!holding) return;

    const { instrument } = holding;
    const { contract, lastTradingDay } = instrument;
    if (lastTradingDay < this.period.from) {
      const message = `${contract.code} ended on ${lastTradingDay}, before the period. Remove the position, or start earlier.`;
      this.report.error('CONTRACT_EXPIRED', this.pathOf('code'), message);
      holding.isIncomplete = true;
      return;
    }
    holding.opening += quantity;
    if (!this.openingRows.has(instrument)) this.openingRows.set(instrument, this.index);
    if (price === null || contract.premiumStyle === 'UPFRONT') return;

    const earlier = this.openingPrices.get(instrument);
    if (!earlier) this.openingPrices.set(instrument, price);
    else if (price && !price.value.eq(earlier.value)) {
      const message = `Another position gives ${contract.code} the settlement price ${earlier}, and a contract has one. Correct one of them.`;
      this.report.error('INVALID_INPUT', this.pathOf('settlementPrice'), message);
    }
  }

  private readTrade(row: TradeInput): void {
    const given = this.take(this.cells.date(row.date), 'date');
    const holding = this.holdingOf(row, given ?? this.period.from);
    const quantity = this.quantityOf(row, holding);
    const price = this.take(this.cells.price(row.price), 'price');
    if (!holding) {
      // With no contract to ask, a closed day just before the period may yet belong to it.
      if (given && !this.leadsIntoPeriod(given)) this.within(given, given);
      return;
    }

    const { instrument } = holding;
    const { tradingDays, prices } = obtain(this.checked, instrument, newChecked);
    let date = given && tradingDays.get(given);
    if (given && !date) {
      date = this.within(given, instrument.days.tradingDayOf(given, this.pathOf('date')));
      if (date) tradingDays.set(given, date);
    }
    if (price && !prices.has(price)) {
      prices.add(price);
      warnIfOffTick(price, instrument.contract, this.report);
    }
    // A trade with a bad price still opens its position, so that what that needs is reported too.
    if (date && quantity) holding.on(date).trades.push({ quantity, price: price ?? Figure.ZERO });
    else holding.isIncomplete = true;
  }

  private readInstruction(row: InstructionInput): void {
    const given = this.take(this.cells.date(row.date), 'date');
    const holding = this.holdingOf(row, given ?? this.period.from);
    const kind = this.take(parseChoice(row.kind, KINDS), 'kind');
    const { quantity } = row;
    const isCount = isQuantity(quantity) && quantity > 0;
    if (!isCount) {
      const message = `${quote(quantity)} is not a number of contracts. Give a whole number above zero, for a writer too.`;
      this.report.error('INVALID_INPUT', this.pathOf('quantity'), message);
    }
    const open =
      given && holding ? holding.instrument.days.requireOpen(given, this.pathOf('date')) : given;
    const date = given && this.within(given, open);
    if (!holding || !date || !kind || !isCount) return;
    (holding.on(date).instructions ??= []).push({ kind, quantity, path: [this.list, this.index] });
  }

  private holdingOf(
    { account, client = null, code }: HoldingInput,
    date: PlainDate,
  ): Holding | undefined {
    const hasAccount = this.isName(account, 'account');
    const hasClient = client === null || this.isName(client, 'client');
    const instrument = this.take(this.instruments.resolve(code, date));
    return instrument && hasAccount && hasClient
      ? this.holdings.of(account, client, instrument)
      : undefined;
  }

  private isName(name: string, field: string): boolean {
    if (typeof name === 'string' && name.length <= MAX_NAME_LENGTH) return true;
    const message = `${quote(name)} is no name: a name is text of at most ${MAX_NAME_LENGTH} characters.`;
    this.report.error('INVALID_INPUT', this.pathOf(field), message);
    return false;
  }

  /** Zero for a refused quantity. */
  private quantityOf({ quantity }: { quantity: number }, holding: Holding | undefined): number {
    if (isQuantity(quantity)) return quantity;
    if (holding) holding.isIncomplete = true;
    return this.take(parseQuantity(quantity), 'quantity') ?? 0;
  }

  /** The trading day of a row dated `given`, if it is in the period. */
  private within(given: PlainDate, day: PlainDate | undefined): PlainDate | undefined {
    const { from, to } = this.period;
    if (!day || (day >= from && day <= to)) return day;
    const moved = day === given ? '' : ` belongs to the trading day ${day}, which`;
    const message = `${given}${moved} is outside the period ${from} to ${to}. Remove the row, or widen the period.`;
    return this.report.error('INVALID_INPUT', this.pathOf('date'), message);
  }

  private leadsIntoPeriod(date: PlainDate): boolean {
    return date < this.period.from && TradingCalendar.MOEX.nextOrSame(date) >= this.period.from;
  }

  private each<Row>(
    list: string,
    rows: readonly Row[] | undefined,
    read: (row: Row) => void,
  ): void {
    this.list = list;
    rows?.forEach((row, index) => {
      this.index = index;
      read(row);
    });
  }

  private take<T>(result: Result<T>, field?: string): T | undefined {
    return result.ok && result.warnings.length === 0
      ? result.value
      : this.report.take(result, this.pathOf(field));
  }

  private pathOf(field?: string): (string | number)[] {
    return field ? [this.list, this.index, field] : [this.list, this.index];
  }
}

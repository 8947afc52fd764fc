import { addDays, type Period, type PlainDate, SUPPORTED_YEARS } from 'kopeck/calendar';
import { formatUnderlying, parseUnderlying } from 'kopeck/code-grammar';
import { parseUnderlyingPrice } from 'kopeck/expiration';
import { parseRate } from 'kopeck/obligation';
import { failure, type Failure, type Path, quote, type Report } from 'kopeck/outcome';
import type { BookInput } from './book';
import type { Cells } from './cells';
import type { Instrument, Instruments } from './instruments';
import { obtain } from './maps';
import { type QuoteList, Quotes } from './quotes';

/** No holiday is longer, so the trading day before a period lies within this many days of it. */
const LOOK_BACK_DAYS = 31;

/**
 * A book's prices and rates. People pass whole price files, so rows on other days and other
 * contracts are left unread.
 */
export class Market {
  readonly usdRates: Quotes;
  private readonly settlementPrices = new Map<Instrument, Quotes>();
  private readonly underlyingPrices = new Map<string, Quotes>();
  /** Rows that may or may not concern the book. */
  private readonly unreadable: { readonly refusal: Failure; readonly path: Path }[] = [];
  private lacksPrice = false;

  constructor(
    input: BookInput,
    private readonly period: Period,
    held: ReadonlySet<Instrument>,
    instruments: Instruments,
    private readonly cells: Cells,
    private readonly report: Report,
  ) {
    this.usdRates = new Quotes(
      'the dollar rate',
      { list: 'usdRates', field: 'rate', parse: parseRate },
      report,
    );
    for (const instrument of held) this.watch(instrument);

    this.each('usdRates', input.usdRates, ({ rate }, date, index) =>
      this.usdRates.add(date, rate, index),
    );
    this.each('settlementPrices', input.settlementPrices, ({ code, price }, date, index) => {
      const result = instruments.resolve(code, date);
      if (result.ok) this.settlementPrices.get(result.value)?.add(date, price, index);
      else this.unreadable.push({ refusal: result, path: ['settlementPrices', index] });
    });
    const names = new Map<string, string | undefined>();
    this.each('underlyingPrices', input.underlyingPrices, ({ underlying, price }, date, index) => {
      const name = obtain(names, underlying, keyOfUnderlying);
      if (name !== undefined) return this.underlyingPrices.get(name)?.add(date, price, index);
      const message = `${quote(underlying)} is neither a future, such as RTS-12.26, nor an asset's code, such as SBER.`;
      const refusal = failure('INVALID_INPUT', message, ['underlying']);
      this.unreadable.push({ refusal, path: ['underlyingPrices', index] });
    });

    this.usdRates.check(period);
    for (const quotes of this.settlementPrices.values()) quotes.check(period);
    for (const quotes of this.underlyingPrices.values()) quotes.check(period);
  }

  settlementPricesOf(instrument: Instrument): Quotes | undefined {
    return this.settlementPrices.get(instrument);
  }

  underlyingPricesOf({ contract }: Instrument): Quotes | undefined {
    return this.underlyingPrices.get((contract.underlying ?? '').toUpperCase());
  }

  missPrice(path: Path, message: string): undefined {
    this.lacksPrice = true;
    return this.report.error('MISSING_PRICE', path, message);
  }

  /** An unreadable row is an error if it may be the price that is missing, and else a warning. */
  reportUnreadable(): void {
    const [first] = this.unreadable;
    if (!first) return;
    if (this.lacksPrice) {
      for (const { refusal, path } of this.unreadable)
        this.report.take({ ...refusal, warnings: [] }, path);
      return;
    }
    const message = `Price rows that name nothing readable were ignored, as no price was missing. There are ${this.unreadable.length}, the first at ${first.path.join('.')}.`;
    this.report.warn('INPUT_NORMALIZED', message);
  }

  private watch(instrument: Instrument): void {
    const { code, asset, underlying, family, premiumStyle } = instrument.contract;
    if (premiumStyle === 'MARGINED') {
      const list = {
        list: 'settlementPrices',
        field: 'price',
        parse: this.cells.price.bind(this.cells),
      };
      this.settlementPrices.set(instrument, new Quotes(`the price of ${code}`, list, this.report));
    }
    const name = underlying ?? asset;
    const quotes = obtain(this.underlyingPrices, name.toUpperCase(), () => {
      const parse: QuoteList['parse'] = (price) => parseUnderlyingPrice(price, instrument);
      return new Quotes(
        `the price of ${name}`,
        { list: 'underlyingPrices', field: 'price', parse },
        this.report,
      );
    });
    // An index goes by the prefix of its options as well as by its own name: UR2 and IUSD2.
    if (family === 'IUSD2' && name === 'IUSD2') this.underlyingPrices.set(asset, quotes);
  }

  private each<Row extends { readonly date: string }>(
    list: string,
    rows: readonly Row[] | undefined,
    read: (row: Row, date: PlainDate, index: number) => void,
  ): void {
    const earliest = addDays(this.period.from, -LOOK_BACK_DAYS);
    rows?.forEach((row, index) => {
      const date = this.cells.date(row.date);
      if (!date.ok) {
        if (!isOffCalendar(row.date)) this.report.take(date, [list, index, 'date']);
      } else if (date.value >= earliest && date.value <= this.period.to) {
        read(row, date.value, index);
      }
    });
  }
}

function keyOfUnderlying(text: string): string | undefined {
  const fields = parseUnderlying(text);
  return fields && formatUnderlying(fields).toUpperCase();
}

/** A history of rates can begin long before the calendar does. */
function isOffCalendar(date: string): boolean {
  const year = Number(/\b\d{4}\b/.exec(String(date).slice(0, 20))?.[0]);
  return year < SUPPORTED_YEARS.first || year > SUPPORTED_YEARS.last;
}

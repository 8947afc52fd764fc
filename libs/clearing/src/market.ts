import { addDays, type Period, type PlainDate, SUPPORTED_YEARS } from 'kopeck/calendar';
import { formatUnderlying } from 'kopeck/code-grammar';
import { readUnderlying } from 'kopeck/contracts';
import { parseUnderlyingPrice } from 'kopeck/expiration';
import { parseRate } from 'kopeck/obligation';
import { type Path, Report, type Result } from 'kopeck/outcome';
import type { BookInput } from './book';
import type { Cells } from './cells';
import type { Instrument, Instruments } from './instruments';
import { obtain } from './maps';
import { type BadRow, type QuoteList, Quotes } from './quotes';

/** No holiday is longer, so the trading day before a period lies within this many days of it. */
const LOOK_BACK_DAYS = 31;
const RATES: QuoteList = { list: 'usdRates', field: 'rate', parse: parseRate };

/**
 * A book's prices and rates. People pass whole price files, so rows on other days and other
 * contracts are left unread.
 */
export class Market {
  readonly usdRates: Quotes = new Quotes('the dollar rate', RATES);
  private readonly settlementPrices = new Map<Instrument, Quotes>();
  private readonly underlyingPrices = new Map<string, Quotes>();
  /** Rows whose code or underlying cannot be read, and so may or may not concern the book. */
  private readonly nameless: BadRow[] = [];
  private lacksPrice = false;

  constructor(
    input: BookInput,
    private readonly period: Period,
    held: ReadonlySet<Instrument>,
    instruments: Instruments,
    private readonly cells: Cells,
    private readonly report: Report,
  ) {
    for (const instrument of held) this.watch(instrument);

    this.each('usdRates', input.usdRates, ({ rate }, date, index) =>
      this.usdRates.add(date, rate, index),
    );
    this.each('settlementPrices', input.settlementPrices, ({ code, price }, date, index) => {
      const result = instruments.resolve(code, date);
      if (result.ok) this.settlementPrices.get(result.value)?.add(date, price, index);
      else this.nameless.push({ refusal: result, path: ['settlementPrices', index] });
    });
    const names = new Map<string, Result<string>>();
    this.each('underlyingPrices', input.underlyingPrices, ({ underlying, price }, date, index) => {
      const name = obtain(names, underlying, keyOfUnderlying);
      if (name.ok) this.underlyingPrices.get(name.value)?.add(date, price, index);
      else this.nameless.push({ refusal: name, path: ['underlyingPrices', index] });
    });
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

  /** Call it after clearing, when it is known which prices and rates were needed. */
  check(): void {
    const { period, report } = this;
    const lists = new Set([
      this.usdRates,
      ...this.settlementPrices.values(),
      ...this.underlyingPrices.values(),
    ]);
    const badValues = [...lists].flatMap((quotes) => quotes.check(period, report));
    // A row with no readable name may be the price that is missing.
    this.refuseOrIgnore(this.nameless, this.lacksPrice, 'Price rows that name nothing readable');
    // A refused trade may be the one that needs a value, and one round of fixes should be enough.
    this.refuseOrIgnore(badValues, report.hasErrors, 'Prices and rates that cannot be read');
  }

  private refuseOrIgnore(rows: readonly BadRow[], mayMatter: boolean, what: string): void {
    const [first] = rows;
    if (mayMatter) {
      for (const { refusal, path } of rows) this.report.take({ ...refusal, warnings: [] }, path);
    } else if (first) {
      const message = `${what} were ignored, as none was needed. There are ${rows.length}, the first at ${first.path.join('.')}.`;
      this.report.warn('INPUT_NORMALIZED', message);
    }
  }

  private watch(instrument: Instrument): void {
    const { code, asset, underlying, family, premiumStyle } = instrument.contract;
    if (premiumStyle === 'MARGINED') {
      const parse: QuoteList['parse'] = (price) => this.cells.price(price);
      const source = { list: 'settlementPrices', field: 'price', parse };
      this.settlementPrices.set(instrument, new Quotes(`the price of ${code}`, source));
    }
    const name = underlying ?? asset;
    const quotes = obtain(this.underlyingPrices, name.toUpperCase(), () => {
      const parse: QuoteList['parse'] = (price) => parseUnderlyingPrice(price, instrument);
      return new Quotes(`the price of ${name}`, {
        list: 'underlyingPrices',
        field: 'price',
        parse,
      });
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

/** A problem's path is relative to the row. */
function keyOfUnderlying(text: string): Result<string> {
  const report = new Report();
  const fields = report.take(readUnderlying(text), ['underlying']);
  return report.finish(fields && formatUnderlying(fields).toUpperCase());
}

/** A history of rates can begin long before the calendar does. */
function isOffCalendar(date: string): boolean {
  const year = Number(/\b\d{4}\b/.exec(String(date).slice(0, 20))?.[0]);
  return year < SUPPORTED_YEARS.first || year > SUPPORTED_YEARS.last;
}

import { addDays, type PlainDate, SUPPORTED_YEARS } from 'kopeck/calendar';
import { formatUnderlying } from 'kopeck/code-grammar';
import { type Currency, readUnderlying } from 'kopeck/contracts';
import { type DecimalInput, parseDecimal } from 'kopeck/decimal';
import { CURRENCIES, isFutureCode } from 'kopeck/internal/contracts';
import { parseChoice, Report, type Result, success } from 'kopeck/outcome';
import type { BookInput } from '../book';
import { obtain } from '../keyed';
import { estimatedCodeOf, type Instrument } from '../read/instrument';
import type { Book } from '../read/read-book';
import { sameByEstimate } from '../read/row-reasons';
import { RATE_OF_ROUBLE } from './market-reasons';
import type { BadRow, QuoteRow, RowsByDay } from './quotes';

/** No holiday is longer, so the trading day before a period lies within this many days of it. */
const LOOK_BACK_DAYS = 31;

/** A book's rows of prices and rates, by what each is about. Their values are not yet read. */
export interface FiledRows {
  readonly options: Map<Instrument, RowsByDay>;
  /** Futures, securities and indices, by their names in capitals. Both lists of prices add here. */
  readonly underlyings: Map<string, RowsByDay>;
  readonly rates: Map<Currency, RowsByDay>;
  /** Rows whose code or underlying cannot be read, and so may or may not concern the book. */
  readonly nameless: BadRow[];
}

const newDays = (): RowsByDay => new Map();
const newRows = (): QuoteRow[] => [];

/** People pass whole price files, so rows on other days and other options are passed over. */
export function fileRows(input: BookInput, book: Book, report: Report): FiledRows {
  const filed: FiledRows = {
    options: new Map(),
    underlyings: new Map(),
    rates: new Map(),
    nameless: [],
  };
  const { earliest, latest } = windowOf(book);
  const byEstimate = optionsByEstimatedCode(book);
  const names = new Map<string, Result<string>>();
  const assets = new Set([...book.instruments].map(({ contract }) => contract.asset.toUpperCase()));

  each('usdRates', input.usdRates, ({ rate }, _, file) => file(filed.rates, 'USD', rate));

  each('rates', input.rates, ({ currency: given, rate }, { index }, file) => {
    const path = ['rates', index, 'currency'];
    const currency = report.take(parseChoice(given, CURRENCIES), path);
    if (currency && currency !== 'RUB') file(filed.rates, currency, rate);
    else if (currency && !isOne(rate)) report.error('INVALID_INPUT', path, RATE_OF_ROUBLE);
  });

  each('settlementPrices', input.settlementPrices, ({ code, price }, { date, index }, file) => {
    const result = book.readers.instruments.resolve(code, date);
    if (!result.ok) return missName(result, date, ['settlementPrices', index]);
    const named = result.value;
    if (named.kind === 'FUTURE')
      return file(filed.underlyings, named.identity.toUpperCase(), price);
    const option = book.instruments.has(named) ? named : byEstimate.get(named.identity);
    if (option) file(filed.options, option, price);
    if (option && option !== named) {
      const message = sameByEstimate({ code: option.contract.code, longCode: named.identity });
      report.warn('RULE_ASSUMED', message, ['settlementPrices', index, 'code']);
    }
  });

  each('underlyingPrices', input.underlyingPrices, (row, { date, index }, file) => {
    const name = obtain(names, `${date.slice(0, 4)} ${row.underlying}`, () =>
      nameOf(row.underlying, date, book, assets),
    );
    if (name.ok) file(filed.underlyings, name.value, row.price);
    else missName(name, date, ['underlyingPrices', index]);
  });
  return filed;

  /** A perpetual, a spread or an option with no formulas is readable, and cannot be in the book. */
  function missName(refusal: BadRow['refusal'], date: PlainDate, path: BadRow['path']): void {
    const errors = refusal.errors.filter(
      (error) => error.code !== 'NOT_ALLOWED' && error.path[0] !== 'terms',
    );
    if (errors.length === 0 || date > book.period.to) return;
    filed.nameless.push({ refusal: { ...refusal, errors }, path });
  }

  function each<Row extends { readonly date: string }>(
    list: string,
    rows: readonly Row[] | undefined,
    read: (
      row: Row,
      place: { readonly date: PlainDate; readonly index: number },
      file: <Key>(under: Map<Key, RowsByDay>, key: Key, input: DecimalInput) => void,
    ) => void,
  ): void {
    rows?.forEach((row, index) => {
      const parsed = book.readers.dates.read(row.date);
      if (!parsed.ok) {
        if (!isOffCalendar(row.date)) report.take(parsed, [list, index, 'date']);
        return;
      }
      const date = parsed.value;
      if (date < earliest || date > latest) return;
      read(row, { date, index }, (under, key, input) => {
        obtain(obtain(under, key, newDays), date, newRows).push({ input, list, index });
      });
    });
  }
}

/**
 * The days whose rows can matter. A price after the period shows that a contract with no firm date
 * outlived it, and an option that awaits a moved execution keeps the price of its last trading day.
 */
function windowOf({ period, instruments }: Book): { earliest: PlainDate; latest: PlainDate } {
  let [earliest, latest] = [addDays(period.from, -LOOK_BACK_DAYS), period.to];
  for (const { days } of instruments) {
    const { mayEndFrom } = days;
    const { lastTradingDay, executionDay = period.from } = days;
    if (mayEndFrom && mayEndFrom <= period.to) latest = addDays(period.to, 2 * LOOK_BACK_DAYS);
    if (lastTradingDay && lastTradingDay < earliest && executionDay >= period.from) {
      earliest = lastTradingDay;
    }
  }
  return { earliest, latest };
}

function optionsByEstimatedCode({ instruments }: Book): Map<string, Instrument> {
  return new Map(
    [...instruments].flatMap((option) => {
      const longCode = estimatedCodeOf(option.contract);
      return longCode ? [[longCode, option] as const] : [];
    }),
  );
}

/** A future goes by its long code. A problem's path is relative to the row. */
function nameOf(
  text: string,
  date: PlainDate,
  { readers }: Book,
  assets: ReadonlySet<string>,
): Result<string> {
  const report = new Report();
  const fields = report.take(readUnderlying(text), ['underlying']);
  const name = fields && formatUnderlying(fields).toUpperCase();
  // A security may be named like a future's short code, and the book's own then comes first.
  const future =
    !assets.has(name ?? '') && isFutureCode(text) && readers.instruments.resolve(text, date);
  if (future && future.ok) return success(future.value.identity.toUpperCase());
  return report.finish(name);
}

function isOne(rate: DecimalInput): boolean {
  const parsed = parseDecimal(rate);
  return parsed.ok && parsed.value.eq(1);
}

/** A history of rates can begin long before the calendar does. */
function isOffCalendar(date: string): boolean {
  const year = Number(/\b\d{4}\b/.exec(String(date).slice(0, 20))?.[0]);
  return year < SUPPORTED_YEARS.first || year > SUPPORTED_YEARS.last;
}

import type { Contract, Currency } from 'kopeck/contracts';
import { parseUnderlyingPrice } from 'kopeck/expiration';
import { namesOf } from 'kopeck/internal/contracts';
import { parseRate } from 'kopeck/obligation';
import type { Report } from 'kopeck/outcome';
import type { BookInput } from '../book';
import { obtain } from '../keyed';
import type { Instrument, Option } from '../read/instrument';
import type { PriceReader } from '../read/prices';
import type { Book } from '../read/read-book';
import { type FiledRows, fileRows } from './file-rows';
import { type BadRow, Quotes, type RowsByDay } from './quotes';

/** The second stage: a book's prices and rates. It answers questions, and reports nothing. */
export class Market {
  private readonly options = new Map<Instrument, Quotes>();
  private readonly underlyings = new Map<string, Quotes>();
  private readonly rates = new Map<Currency, Quotes>();

  private constructor(
    private readonly rows: FiledRows,
    private readonly book: Book,
  ) {}

  static read(input: BookInput, book: Book, report: Report): Market {
    const market = new Market(fileRows(input, book, report), book);
    market.ratesOf('USD');
    for (const currency of market.rows.rates.keys()) market.ratesOf(currency);
    // Futures come first, so that a future's prices are read on its own step.
    const instruments = [...book.instruments];
    for (const future of instruments) if (future.kind === 'FUTURE') market.pricesOf(future);
    for (const option of instruments) {
      if (option.kind === 'MARGINED') market.pricesOf(option);
      if (option.kind !== 'FUTURE') market.underlyingPricesOf(option, option.contract);
    }
    return market;
  }

  get namelessRows(): readonly BadRow[] {
    return this.rows.nameless;
  }

  /** The rates, and the prices of all that the book holds or has options on. */
  get allQuotes(): Quotes[] {
    return [...this.rates.values(), ...this.options.values(), ...this.underlyings.values()];
  }

  /** A future's settlement prices are also its options' underlying prices. */
  pricesOf(instrument: Instrument): Quotes {
    const { contract } = instrument;
    const parse = this.book.readers.prices.of(contract);
    if (instrument.kind === 'FUTURE') return this.named(contract.code, [], parse);
    return obtain(this.options, instrument, () => {
      return new Quotes(
        'price',
        contract.code,
        this.rows.options.get(instrument) ?? new Map(),
        parse,
      );
    });
  }

  /** The prices of what one version of an option is written on. */
  underlyingPricesOf(option: Option, { underlying, asset }: Contract): Quotes {
    const name = underlying ?? asset;
    // An index goes by the prefix of its options as well as by its own name.
    const names = namesOf(option.contract, this.book.context.referenceData);
    const aliases = option.kind === 'UPFRONT' && names.includes(name.toUpperCase()) ? names : [];
    return this.named(name, aliases, (input) => parseUnderlyingPrice(input, option));
  }

  ratesOf(currency: Currency): Quotes {
    return obtain(this.rates, currency, () => {
      return new Quotes('rate', currency, this.rows.rates.get(currency) ?? new Map(), parseRate);
    });
  }

  private named(name: string, aliases: readonly string[], parse: PriceReader): Quotes {
    return obtain(this.underlyings, name.toUpperCase(), (key) => {
      const merged: RowsByDay = new Map();
      for (const alias of new Set([key, ...aliases])) {
        for (const [date, rows] of this.rows.underlyings.get(alias) ?? []) {
          merged.set(date, [...(merged.get(date) ?? []), ...rows]);
        }
      }
      return new Quotes('price', name, merged, parse);
    });
  }
}

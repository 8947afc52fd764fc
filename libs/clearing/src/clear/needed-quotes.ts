import { type PlainDate, SUPPORTED_YEARS } from 'kopeck/calendar';
import type { Contract, Currency } from 'kopeck/contracts';
import type { Figure } from 'kopeck/formula';
import { checkUnderlyingPrice } from 'kopeck/internal/expiration';
import { warnIfRateUnlikely } from 'kopeck/internal/obligation';
import type { Phrase } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import { obtain } from '../keyed';
import type { Market } from '../market/market';
import type { BadRow, Quote, Quotes } from '../market/quotes';
import type { Marked, Option } from '../read/instrument';
import type { Book } from '../read/read-book';
import * as reasons from './quote-reasons';

/**
 * Takes from the market what an amount depends on, and reports once what is missing or unreadable.
 * A bad row that nothing needs is no reason to refuse a book.
 */
export class NeededQuotes {
  private readonly missed = new Map<Quotes, Set<PlainDate>>();
  private readonly openingPrices = new Map<Marked, Figure | undefined>();

  constructor(
    private readonly market: Market,
    private readonly book: Book,
    private readonly report: Report,
  ) {}

  /** Null when none was given, undefined when it was refused. */
  rate(currency: Currency, date: PlainDate): Figure | null | undefined {
    const quote = this.market.ratesOf(currency).on(date);
    if (quote?.value) warnIfRateUnlikely(quote.value, currency, quote.path, this.report);
    return quote ? this.valueOf(quote) : null;
  }

  /** For a day on which a position is open at the close. */
  settlementPrice(instrument: Marked, date: PlainDate): Figure | undefined {
    const quotes = this.market.pricesOf(instrument);
    const quote = quotes.on(date);
    if (!quote) {
      const message = reasons.noSettlementPrice({ code: instrument.contract.code, date });
      return this.miss(quotes, date, ['settlementPrices'], message);
    }
    return this.priceOf(instrument, quote, date);
  }

  /** An expiry cannot do without it. An early exercise uses it only to value the delivery. */
  underlyingPrice(option: Option, contract: Contract, date: PlainDate): Figure | undefined {
    const quotes = this.market.underlyingPricesOf(option, contract);
    const quote = quotes.on(date);
    if (quote?.value) checkUnderlyingPrice(quote.value, contract, quote.path, this.report);
    if (quote || date !== option.days.executionDay) return quote && this.valueOf(quote);
    const underlying = contract.underlying ?? contract.asset;
    return this.miss(
      quotes,
      date,
      ['underlyingPrices'],
      reasons.noUnderlyingPrice({ underlying, date }),
    );
  }

  /** The price that came with the positions, or else that of the trading day before the period. */
  openingPrice(instrument: Marked): Figure | undefined {
    return obtain(this.openingPrices, instrument, () => {
      const { price, row = 0 } = this.book.openingPrices.get(instrument) ?? {};
      const { code } = instrument.contract;
      const path = ['positions', row, 'settlementPrice'];
      const date = this.eveOf(instrument);
      const quotes = this.market.pricesOf(instrument);
      const quote = quotes.on(date);
      if (price === null) {
        return quote
          ? this.priceOf(instrument, quote, date)
          : this.miss(quotes, date, path, reasons.noOpeningPrice({ code, date }));
      }
      if (price)
        this.book.readers.prices.doubt(price, instrument.history.on(date), path, this.report);
      if (price && quote?.value && !price.value.eq(quote.value.value)) {
        const values = { code, date, price, listed: quote.value };
        this.report.warn('IMPLAUSIBLE', reasons.openingPriceDiffers(values), path);
      }
      return price;
    });
  }

  /** Call it after clearing, when it is known whether anything was missing. */
  reportTheRest(): void {
    const { from, to } = this.book.period;
    const unreadable: BadRow[] = [];
    for (const quotes of this.market.allQuotes) {
      for (const date of quotes.days) {
        const quote = date >= from && date <= to ? quotes.on(date) : undefined;
        this.refuse(quote?.conflicts ?? []);
        for (const row of quote?.unreadable ?? []) unreadable.push(row);
      }
    }
    // A row with no readable name may be the price that is missing.
    this.refuseOrIgnore(this.market.namelessRows, this.missed.size > 0, reasons.namelessIgnored);
    // A refused trade may be the one that needs a value, and one round of fixes should be enough.
    this.refuseOrIgnore(unreadable, this.report.hasErrors, reasons.unreadableIgnored);
  }

  private priceOf(instrument: Marked, quote: Quote, date: PlainDate): Figure | undefined {
    const { value, path } = quote;
    if (value)
      this.book.readers.prices.doubt(value, instrument.history.on(date), path, this.report);
    return this.valueOf(quote);
  }

  private valueOf({ value, unreadable, conflicts }: Quote): Figure | undefined {
    this.refuse(unreadable);
    this.refuse(conflicts);
    return value;
  }

  private miss(quotes: Quotes, date: PlainDate, path: Path, message: Phrase): undefined {
    const days = obtain(this.missed, quotes, () => new Set<PlainDate>());
    if (!days.has(date)) this.report.error('MISSING_PRICE', path, message);
    days.add(date);
    return undefined;
  }

  private refuse(rows: readonly BadRow[]): void {
    for (const { refusal, path } of rows) this.report.take({ ...refusal, warnings: [] }, path);
  }

  private refuseOrIgnore(
    rows: readonly BadRow[],
    mayMatter: boolean,
    ignored: typeof reasons.namelessIgnored,
  ): void {
    const [first] = rows;
    if (mayMatter) this.refuse(rows);
    else if (first) {
      const message = ignored({ count: rows.length, first: first.path.join('.') });
      this.report.warn('INPUT_NORMALIZED', message, first.path);
    }
  }

  /** The contract's last trading day before the period. */
  private eveOf({ days: { calendar, lastTradingDay } }: Marked): PlainDate {
    const { from } = this.book.period;
    if (lastTradingDay && lastTradingDay < from) return lastTradingDay;
    const firstOfAll = calendar.nextOrSame(`${SUPPORTED_YEARS.first}-01-01`);
    return from > firstOfAll ? calendar.previous(from) : `${SUPPORTED_YEARS.first - 1}-12-31`;
  }
}

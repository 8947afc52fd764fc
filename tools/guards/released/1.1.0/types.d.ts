declare module 'libs/calendar/src/index' {
    export { type CalendarDay, listDays } from 'libs/calendar/src/list-days';
    export { parseDate, parsePeriod, type Period, SUPPORTED_YEARS } from 'libs/calendar/src/parse-date';
    export { addDays, addMonths, dateOf, daysBetween, lastDayOf, nthWeekday, type PlainDate, sameWeek, type Weekday, weekdayOf, type YearMonth, yearMonthOf, } from 'libs/calendar/src/plain-date';
    export { warnIfProjected } from 'libs/calendar/src/projection';
    export { type CalendarChanges, TradingCalendar } from 'libs/calendar/src/trading-calendar';
    export { tradingWeeks } from 'libs/calendar/src/trading-weeks';
}
declare module 'libs/calendar/src/internal' {
    export { SINGLE_CLEARING_BEGINS } from 'libs/calendar/src/time-of-day';
}
declare module 'libs/calendar/src/list-days' {
    import { type Result } from 'libs/outcome/src/index';
    import { type PlainDate } from 'libs/calendar/src/plain-date';
    import { TradingCalendar } from 'libs/calendar/src/trading-calendar';
    export interface CalendarDay {
        readonly date: PlainDate;
        readonly isTradingDay: boolean;
        readonly isProjected: boolean;
    }
    export function listDays(input: {
        readonly from: string;
        readonly to: string;
    }, calendar?: TradingCalendar): Result<CalendarDay[]>;
}
declare module 'libs/calendar/src/parse-date' {
    import { type Result } from 'libs/outcome/src/index';
    import { type PlainDate } from 'libs/calendar/src/plain-date';
    export const SUPPORTED_YEARS: {
        readonly first: 2010;
        readonly last: 2099;
    };
    export interface Period {
        readonly from: PlainDate;
        readonly to: PlainDate;
    }
    export function parseDate(value: string): Result<PlainDate>;
    export function parsePeriod(input: {
        readonly from: string;
        readonly to: string;
    }): Result<Period>;
}
declare module 'libs/calendar/src/plain-date' {
    export type PlainDate = `${number}-${number}-${number}`;
    export type Weekday = 1 | 2 | 3 | 4 | 5 | 6 | 7;
    export interface YearMonth {
        readonly year: number;
        readonly month: number;
    }
    export function dayExists(yearMonth: YearMonth, day: number): boolean;
    export function dateOf(yearMonth: YearMonth, day: number): PlainDate;
    export function yearMonthOf(date: PlainDate): YearMonth;
    export function lastDayOf(yearMonth: YearMonth): PlainDate;
    export function addMonths({ year, month }: YearMonth, count: number): YearMonth;
    export function addDays(date: PlainDate, count: number): PlainDate;
    export function daysBetween(from: PlainDate, to: PlainDate): number;
    export function eachDay(from: PlainDate, to: PlainDate): PlainDate[];
    export function weekdayOf(date: PlainDate): Weekday;
    export function sameWeek(date: PlainDate, weekday: Weekday): PlainDate;
    export function nthWeekday(yearMonth: YearMonth, weekday: Weekday, nth: number): PlainDate | undefined;
}
declare module 'libs/calendar/src/projection' {
    import type { Path, Report } from 'libs/outcome/src/index';
    import { type PlainDate } from 'libs/calendar/src/plain-date';
    import type { TradingCalendar } from 'libs/calendar/src/trading-calendar';
    export function warnIfProjected(date: PlainDate, calendar: TradingCalendar, report: Report, path?: Path): void;
}
declare module 'libs/calendar/src/time-of-day' {
    import type { PlainDate } from 'libs/calendar/src/plain-date';
    export const SINGLE_CLEARING_BEGINS: PlainDate;
    export type TimeDoubt = 'NOT_A_TIME' | 'OTHER_DAY_IN_MOSCOW' | 'EVENING_SESSION';
    export function doubtOfTime(date: PlainDate, time: string): TimeDoubt | undefined;
}
declare module 'libs/calendar/src/trading-calendar' {
    import { type PlainDate } from 'libs/calendar/src/plain-date';
    export interface CalendarChanges {
        readonly days?: Iterable<readonly [PlainDate, boolean]>;
        readonly halted?: Iterable<PlainDate>;
        readonly confirmedYears?: Iterable<number>;
    }
    export class TradingCalendar {
        private readonly days;
        private readonly confirmedYears;
        private readonly halted;
        static readonly MOEX: TradingCalendar;
        readonly asListed: TradingCalendar;
        private constructor();
        with({ days, halted, confirmedYears }: CalendarChanges): TradingCalendar;
        isHalted(date: PlainDate): boolean;
        isTradingDay(date: PlainDate): boolean;
        isProjected(date: PlainDate): boolean;
        next(date: PlainDate): PlainDate;
        previous(date: PlainDate): PlainDate;
        nextOrSame(date: PlainDate): PlainDate;
        previousOrSame(date: PlainDate): PlainDate;
        nth(date: PlainDate, n: number): PlainDate;
        tradingDays(from: PlainDate, to: PlainDate): PlainDate[];
        countBetween(from: PlainDate, to: PlainDate): number;
    }
}
declare module 'libs/calendar/src/trading-weeks' {
    import { type PlainDate, type YearMonth } from 'libs/calendar/src/plain-date';
    import type { TradingCalendar } from 'libs/calendar/src/trading-calendar';
    export function tradingWeeks(yearMonth: YearMonth, calendar: TradingCalendar): PlainDate[][];
}
declare module 'libs/clearing/src/book' {
    import type { Context, TermsInput } from 'libs/contracts/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import type { MarginEdition } from 'libs/premium/src/index';
    export interface HoldingInput {
        readonly account: string;
        readonly client?: string | null;
        readonly code: string;
    }
    export interface PositionInput extends HoldingInput {
        readonly quantity: number;
        readonly settlementPrice?: DecimalInput | null;
    }
    export interface TradeInput extends HoldingInput {
        readonly date: string;
        readonly quantity: number;
        readonly price: DecimalInput;
        readonly id?: string | null;
    }
    export type InstructionKind = 'EXERCISE' | 'REFUSE' | 'ASSIGN';
    export interface InstructionInput extends HoldingInput {
        readonly date: string;
        readonly kind: InstructionKind;
        readonly quantity: number;
    }
    export interface SettlementPriceInput {
        readonly code: string;
        readonly date: string;
        readonly price: DecimalInput;
    }
    export interface UnderlyingPriceInput {
        readonly underlying: string;
        readonly date: string;
        readonly price: DecimalInput;
    }
    export interface RateInput {
        readonly date: string;
        readonly rate: DecimalInput;
    }
    export interface CurrencyRateInput extends RateInput {
        readonly currency: string;
    }
    export interface BookTermsInput {
        readonly asset?: string | null;
        readonly code?: string | null;
        readonly terms: TermsInput;
        readonly from?: string | null;
        readonly positionFactor?: DecimalInput | null;
        readonly listed?: boolean | null;
    }
    export interface BookInput {
        readonly from: string;
        readonly to: string;
        readonly positions?: readonly PositionInput[];
        readonly trades?: readonly TradeInput[];
        readonly settlementPrices?: readonly SettlementPriceInput[];
        readonly underlyingPrices?: readonly UnderlyingPriceInput[];
        readonly usdRates?: readonly RateInput[];
        readonly rates?: readonly CurrencyRateInput[];
        readonly instructions?: readonly InstructionInput[];
        readonly terms?: readonly BookTermsInput[];
        readonly edition?: MarginEdition | null;
        readonly marginDeliveries?: boolean | null;
    }
    export interface BookLimits {
        readonly rows: number;
        readonly codes: number;
        readonly positionDays: number;
        readonly valuations: number;
    }
    export interface BookContext extends Context {
        readonly limits?: Partial<BookLimits>;
        readonly onProgress?: (done: number, total: number) => void;
    }
}
declare module 'libs/clearing/src/clear-book' {
    import { Report, type Result } from 'libs/outcome/src/index';
    import type { BookContext, BookInput } from 'libs/clearing/src/book';
    import { type Cleared } from 'libs/clearing/src/clear/clear-portfolio';
    import { Market } from 'libs/clearing/src/market/market';
    import { type Book } from 'libs/clearing/src/read/read-book';
    import { type BookSize } from 'libs/clearing/src/read/size';
    import type { Statement } from 'libs/clearing/src/statement/statement';
    export interface PreparedBook {
        readonly size: BookSize;
        readonly clear: () => Result<Statement>;
    }
    export function clearBook(input: BookInput, context?: BookContext): Result<Statement>;
    export function prepareBook(input: BookInput, context?: BookContext): Result<PreparedBook>;
    export interface StagedBook {
        readonly book: Book;
        readonly size: BookSize;
        readonly report: Report;
        readonly clear: (hear?: (cleared: Cleared) => void) => {
            statement: Statement;
            market: Market;
        };
    }
    export function stageBook(input: BookInput, context: BookContext): Result<StagedBook>;
}
declare module 'libs/clearing/src/clear/clear-portfolio' {
    import type { Portfolio } from 'libs/clearing/src/read/holdings';
    import type { Position } from 'libs/clearing/src/statement/statement';
    import type { Clearing } from 'libs/clearing/src/clear/clearing';
    import { type Delivered } from 'libs/clearing/src/clear/deliveries';
    import type { Working } from 'libs/clearing/src/clear/working';
    export interface Cleared {
        readonly workings: Working[];
        readonly deliveries: Delivered[];
        readonly positions: Position[];
    }
    export function clearPortfolio({ holdings }: Portfolio, clearing: Clearing): Cleared;
}
declare module 'libs/clearing/src/clear/clearing' {
    import type { Report } from 'libs/outcome/src/index';
    import type { Market } from 'libs/clearing/src/market/market';
    import type { Book } from 'libs/clearing/src/read/read-book';
    import { Lifespans } from 'libs/clearing/src/clear/lifespans';
    import { MarginDays } from 'libs/clearing/src/clear/margin-days';
    import { MissingTerms } from 'libs/clearing/src/clear/missing-terms';
    import { NeededQuotes } from 'libs/clearing/src/clear/needed-quotes';
    import { Valuations } from 'libs/clearing/src/clear/valuations';
    export interface Clearing {
        readonly book: Book;
        readonly market: Market;
        readonly quotes: NeededQuotes;
        readonly missingTerms: MissingTerms;
        readonly valuations: Valuations;
        readonly marginDays: MarginDays;
        readonly lifespans: Lifespans;
        readonly futures: ReadonlySet<string>;
        readonly report: Report;
    }
    export function startClearing(book: Book, market: Market, maxValuations: number, report: Report): Clearing;
    export function finishClearing({ missingTerms, quotes, report }: Clearing): void;
}
declare module 'libs/clearing/src/clear/deliveries' {
    import type { Delivery } from 'libs/expiration/src/index';
    import { type Holding } from 'libs/clearing/src/read/holdings';
    import type { FutureInstrument, MarginedOption } from 'libs/clearing/src/read/instrument';
    import type { Clearing } from 'libs/clearing/src/clear/clearing';
    export interface Delivered {
        readonly holding: Holding<MarginedOption>;
        readonly delivery: Delivery;
    }
    type FutureHolding = Holding<FutureInstrument>;
    export function withDeliveries(futures: readonly FutureHolding[], deliveries: readonly Delivered[], clearing: Clearing): readonly FutureHolding[];
    export {};
}
declare module 'libs/clearing/src/clear/doubt-moves' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Decimal } from 'libs/decimal/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import type { BookTrade, Holding } from 'libs/clearing/src/read/holdings';
    import { type Marked, type Tradable } from 'libs/clearing/src/read/instrument';
    import type { Clearing } from 'libs/clearing/src/clear/clearing';
    import type { MarginDay } from 'libs/clearing/src/clear/margin-days';
    import type { Close } from 'libs/clearing/src/clear/margin-working';
    export type PriceTest = (price: Decimal) => boolean;
    export function farFrom(close: Decimal, contract: Tradable): PriceTest;
    interface Marking {
        readonly holding: Holding<Marked>;
        readonly date: PlainDate;
        readonly previous: Figure | undefined;
        readonly trades: readonly BookTrade[];
    }
    export function doubtMoves({ holding, date, previous, trades }: Marking, { price: settlementPrice, isFar }: MarginDay, { at, futurePrice }: Close, { market, report }: Clearing): void;
    export {};
}
declare module 'libs/clearing/src/clear/lifespans' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Report } from 'libs/outcome/src/index';
    import type { Market } from 'libs/clearing/src/market/market';
    import type { Holding } from 'libs/clearing/src/read/holdings';
    import type { Book } from 'libs/clearing/src/read/read-book';
    export class Lifespans {
        private readonly book;
        private readonly market;
        private readonly report;
        private lastTrades?;
        private readonly lastSeen;
        constructor(book: Book, market: Market, report: Report);
        require({ instrument, path }: Holding, date: PlainDate, held: number): boolean;
        requireCarried(holding: Holding): void;
        private lastSeenOf;
    }
}
declare module 'libs/clearing/src/clear/margin-days' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import type { Report } from 'libs/outcome/src/index';
    import type { Market } from 'libs/clearing/src/market/market';
    import type { Marked } from 'libs/clearing/src/read/instrument';
    import type { Book } from 'libs/clearing/src/read/read-book';
    import { type PriceTest } from 'libs/clearing/src/clear/doubt-moves';
    import type { MarginedDay } from 'libs/clearing/src/clear/margin-working';
    import type { Valuations } from 'libs/clearing/src/clear/valuations';
    export interface MarginDay {
        readonly next: PlainDate;
        readonly valued: MarginedDay | undefined;
        readonly price: Figure | undefined;
        readonly isFar: PriceTest | undefined;
        isPriceChecked: boolean;
    }
    export interface ContractMarginDays {
        readonly first: PlainDate;
        readonly on: (date: PlainDate) => MarginDay;
    }
    export class MarginDays {
        private readonly book;
        private readonly market;
        private readonly valuations;
        private readonly report;
        private readonly known;
        private readonly marginings;
        constructor(book: Book, market: Market, valuations: Valuations, report: Report);
        of(instrument: Marked): ContractMarginDays;
        private value;
    }
}
declare module 'libs/clearing/src/clear/margin-working' {
    import type { Figure } from 'libs/formula/src/index';
    import type { Margining } from 'libs/premium/src/index';
    import type { BookTrade, Holding } from 'libs/clearing/src/read/holdings';
    import { type Leg, type ValuedDay, type Working } from 'libs/clearing/src/clear/working';
    export interface MarginedDay extends ValuedDay {
        readonly margining: Margining;
    }
    export interface Close {
        readonly at: 'settlementPrice' | 'finalPrice' | 'lapsePrice' | 'flatPrice';
        readonly ended: number;
        readonly exercised: number;
        readonly futurePrice?: Figure;
    }
    export class MarginWorking implements Working {
        readonly holding: Holding;
        readonly day: MarginedDay;
        private readonly carried;
        private readonly previousPrice;
        private readonly trades;
        readonly closingPrice: Figure;
        readonly close: Close;
        constructor(holding: Holding, day: MarginedDay, carried: number, previousPrice: Figure, trades: readonly BookTrade[], closingPrice: Figure, close: Close);
        get kind(): 'VARIATION_MARGIN';
        legs(trades?: readonly BookTrade[]): Leg[];
        kopecks(): bigint;
        figure(): Figure;
    }
}
declare module 'libs/clearing/src/clear/missing-terms' {
    import type { Report } from 'libs/outcome/src/index';
    import { type Tradable } from 'libs/clearing/src/read/instrument';
    import type { BookTerms } from 'libs/clearing/src/read/terms/book-terms';
    const NAMES: ["minStep", "stepValue", "lotCoeff"];
    type Name = (typeof NAMES)[number];
    export class MissingTerms {
        private readonly given;
        private readonly missing;
        constructor(given: BookTerms);
        require(contract: Tradable, name: Name): boolean;
        reportTo(report: Report): void;
    }
    export {};
}
declare module 'libs/clearing/src/clear/needed-quotes' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import type { Contract, Currency } from 'libs/contracts/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import type { Report } from 'libs/outcome/src/index';
    import type { Market } from 'libs/clearing/src/market/market';
    import type { Marked, Option } from 'libs/clearing/src/read/instrument';
    import type { Book } from 'libs/clearing/src/read/read-book';
    export class NeededQuotes {
        private readonly market;
        private readonly book;
        private readonly report;
        private readonly missed;
        private readonly openingPrices;
        constructor(market: Market, book: Book, report: Report);
        rate(currency: Currency, date: PlainDate): Figure | null | undefined;
        settlementPrice(instrument: Marked, date: PlainDate): Figure | undefined;
        underlyingPrice(option: Option, contract: Contract, date: PlainDate): Figure | undefined;
        openingPrice(instrument: Marked): Figure | undefined;
        reportTheRest(): void;
        private priceOf;
        private valueOf;
        private miss;
        private refuse;
        private refuseOrIgnore;
        private eveOf;
    }
}
declare module 'libs/clearing/src/clear/valuations' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import { type Pricer, type Valuation } from 'libs/obligation/src/index';
    import type { Report } from 'libs/outcome/src/index';
    import { type Tradable } from 'libs/clearing/src/read/instrument';
    import type { MissingTerms } from 'libs/clearing/src/clear/missing-terms';
    import type { NeededQuotes } from 'libs/clearing/src/clear/needed-quotes';
    export class Valuations {
        private readonly quotes;
        private readonly missingTerms;
        private readonly limit;
        private readonly report;
        private readonly byTerms;
        private readonly byContract;
        private readonly inKopecks;
        private count;
        constructor(quotes: NeededQuotes, missingTerms: MissingTerms, limit: number, report: Report);
        of(contract: Tradable, date: PlainDate): Valuation | undefined;
        worthBy(pricer: Pricer): (price: Figure) => bigint;
        private ratesOn;
    }
}
declare module 'libs/clearing/src/clear/working' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Currency } from 'libs/contracts/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import type { ObligationKind, Valuation } from 'libs/obligation/src/index';
    import type { MarginLeg, Trade } from 'libs/premium/src/index';
    import type { Holding } from 'libs/clearing/src/read/holdings';
    import type { Tradable } from 'libs/clearing/src/read/instrument';
    export interface ValuedDay {
        readonly contract: Tradable;
        readonly date: PlainDate;
        readonly dueDate: PlainDate;
        readonly currency: Currency;
        readonly valuation: Valuation;
        readonly worthOf: (price: Figure) => bigint;
    }
    export interface Leg extends MarginLeg {
        readonly row: number | null;
    }
    export interface Working {
        readonly holding: Holding;
        readonly kind: ObligationKind;
        readonly day: ValuedDay;
        legs(): Leg[];
        kopecks(): bigint;
        figure(): Figure;
    }
    export function sumOf(legs: readonly Leg[], { worthOf }: ValuedDay): bigint;
    export function inPriceOrder<T extends Trade>(trades: readonly T[]): T[];
}
declare module 'libs/clearing/src/index' {
    export type { BookContext, BookInput, BookTermsInput, CurrencyRateInput, InstructionInput, InstructionKind, PositionInput, RateInput, SettlementPriceInput, TradeInput, UnderlyingPriceInput, } from 'libs/clearing/src/book';
    export { clearBook, prepareBook, type PreparedBook } from 'libs/clearing/src/clear-book';
    export type { BookSize } from 'libs/clearing/src/read/size';
    export type { FutureMargin } from 'libs/clearing/src/statement/future-margin';
    export type { Position, Statement, Total } from 'libs/clearing/src/statement/statement';
}
declare module 'libs/clearing/src/market/market' {
    import type { Contract, Currency } from 'libs/contracts/src/index';
    import type { Report } from 'libs/outcome/src/index';
    import type { BookInput } from 'libs/clearing/src/book';
    import type { Instrument, Option } from 'libs/clearing/src/read/instrument';
    import type { Book } from 'libs/clearing/src/read/read-book';
    import { type BadRow, Quotes } from 'libs/clearing/src/market/quotes';
    export class Market {
        private readonly rows;
        private readonly book;
        private readonly options;
        private readonly underlyings;
        private readonly rates;
        private constructor();
        static read(input: BookInput, book: Book, report: Report): Market;
        get namelessRows(): readonly BadRow[];
        get allQuotes(): Quotes[];
        pricesOf(instrument: Instrument): Quotes;
        underlyingPricesOf(option: Option, { underlying, asset }: Contract): Quotes;
        ratesOf(currency: Currency): Quotes;
        private named;
    }
}
declare module 'libs/clearing/src/market/quotes' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import { type Failure, type Path, type Result } from 'libs/outcome/src/index';
    export interface QuoteRow {
        readonly input: DecimalInput;
        readonly list: string;
        readonly index: number;
    }
    export type RowsByDay = Map<PlainDate, QuoteRow[]>;
    export interface BadRow {
        readonly refusal: Failure;
        readonly path: Path;
    }
    export interface Quote {
        readonly value: Figure | undefined;
        readonly path: Path;
        readonly unreadable: readonly BadRow[];
        readonly conflicts: readonly BadRow[];
    }
    export class Quotes {
        private readonly field;
        private readonly name;
        private readonly rows;
        private readonly parse;
        private readonly read;
        constructor(field: 'price' | 'rate', name: string, rows: RowsByDay, parse: (input: DecimalInput) => Result<Figure>);
        get days(): PlainDate[];
        on(date: PlainDate): Quote | undefined;
        private quoteOf;
    }
}
declare module 'libs/clearing/src/read/dates' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import type { Result } from 'libs/outcome/src/index';
    export class Dates {
        private readonly known;
        read(input: string): Result<PlainDate>;
    }
}
declare module 'libs/clearing/src/read/deliverables' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Result } from 'libs/outcome/src/index';
    import type { Portfolio } from 'libs/clearing/src/read/holdings';
    import type { FutureInstrument, MarginedOption } from 'libs/clearing/src/read/instrument';
    import type { Instruments } from 'libs/clearing/src/read/instruments';
    export type FutureOf = (option: MarginedOption, date: PlainDate) => Result<FutureInstrument> | undefined;
    export function futuresBy(instruments: Instruments): FutureOf;
    export function deliverablesOf({ holdings }: Portfolio, periodEnd: PlainDate, futureOf: FutureOf): Map<FutureInstrument, PlainDate>;
}
declare module 'libs/clearing/src/read/holdings' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Path } from 'libs/outcome/src/index';
    import type { Trade } from 'libs/premium/src/index';
    import type { InstructionKind } from 'libs/clearing/src/book';
    import type { Instrument } from 'libs/clearing/src/read/instrument';
    export interface BookTrade extends Trade {
        readonly row: number | null;
    }
    export interface CountedRow {
        readonly quantity: number;
        readonly path: Path;
    }
    export interface Instruction extends CountedRow {
        readonly kind: InstructionKind;
    }
    export interface Activity {
        readonly date: PlainDate;
        readonly trades: readonly BookTrade[];
        readonly instructions?: readonly Instruction[];
    }
    export interface Owner {
        readonly account: string;
        readonly client: string | null;
    }
    export interface Holding<I extends Instrument = Instrument> {
        readonly owner: Owner;
        readonly instrument: I;
        readonly path: Path;
        readonly opening: number;
        readonly positions?: readonly CountedRow[];
        readonly activities: readonly Activity[];
        readonly isIncomplete: boolean;
    }
    export interface Portfolio {
        readonly owner: Owner;
        readonly holdings: readonly Holding[];
    }
    interface OpenActivity extends Activity {
        readonly trades: BookTrade[];
        instructions?: Instruction[];
    }
    export interface OpenHolding extends Holding {
        opening: number;
        positions?: CountedRow[];
        readonly activities: OpenActivity[];
        isIncomplete: boolean;
    }
    export interface DayRows {
        readonly date: PlainDate;
        readonly traders: OpenHolding[];
        readonly trades: BookTrade[];
        readonly instructions: [OpenHolding, Instruction][];
    }
    export class Holdings {
        private readonly accounts;
        private readonly days;
        of(account: string, client: string | null, instrument: Instrument, list: string, row: number): OpenHolding;
        on(date: PlainDate): DayRows;
        finish(): Portfolio[];
    }
    export function inCodeOrder<H extends Holding>(holdings: Iterable<H>): H[];
    export {};
}
declare module 'libs/clearing/src/read/instrument' {
    import { type Contract, type Future, type MarginedRules, type UpfrontRules } from 'libs/contracts/src/index';
    import type { History } from 'libs/contracts/src/internal';
    import type { ContractDays } from 'libs/obligation/src/index';
    export type Tradable = Contract | Future;
    interface Resolved<C extends Tradable> {
        readonly identity: string;
        readonly contract: C;
        readonly history: History<C>;
        readonly days: ContractDays;
    }
    export interface MarginedOption extends Resolved<Contract> {
        readonly kind: 'MARGINED';
        readonly rules: MarginedRules;
    }
    export interface UpfrontOption extends Resolved<Contract> {
        readonly kind: 'UPFRONT';
        readonly rules: UpfrontRules;
    }
    export interface FutureInstrument extends Resolved<Future> {
        readonly kind: 'FUTURE';
        readonly rules: MarginedRules;
    }
    export type Option = MarginedOption | UpfrontOption;
    export type Marked = MarginedOption | FutureInstrument;
    export type Instrument = Option | FutureInstrument;
    export const isOption: (contract: Tradable) => contract is Contract;
    export function keyOf(contract: Tradable): string;
    export function estimatedCodeOf(contract: Tradable): string | undefined;
    export {};
}
declare module 'libs/clearing/src/read/instruments' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Context } from 'libs/contracts/src/index';
    import { Report, type Result } from 'libs/outcome/src/index';
    import { type Instrument } from 'libs/clearing/src/read/instrument';
    import { type NamedContracts } from 'libs/clearing/src/read/named-contracts';
    import type { BookTerms } from 'libs/clearing/src/read/terms/book-terms';
    export class Instruments {
        private readonly terms;
        private readonly named;
        private readonly context;
        private readonly report;
        private readonly byYear;
        private readonly byDate;
        private readonly byIdentity;
        constructor(terms: BookTerms, named: NamedContracts, context: Context, report: Report);
        resolve(code: string, date: PlainDate): Result<Instrument>;
        private codesOfYear;
        private read;
        private settledCodeOf;
        private instrumentOf;
    }
}
declare module 'libs/clearing/src/read/named-contracts' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Context } from 'libs/contracts/src/index';
    import type { Result } from 'libs/outcome/src/index';
    import type { BookInput } from 'libs/clearing/src/book';
    import type { Dates } from 'libs/clearing/src/read/dates';
    import { type Tradable } from 'libs/clearing/src/read/instrument';
    export function decodeBare(code: string, asOf: PlainDate, context: Context): Result<Tradable>;
    export type NamedContracts = () => ReadonlyMap<string, Tradable>;
    export function namedContractsOf(input: BookInput, from: PlainDate, dates: Dates, context: Context): NamedContracts;
}
declare module 'libs/clearing/src/read/prices' {
    import type { Context } from 'libs/contracts/src/index';
    import { type DecimalInput } from 'libs/decimal/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import { type Path, Report, type Result } from 'libs/outcome/src/index';
    import { type Tradable } from 'libs/clearing/src/read/instrument';
    export type PriceReader = (input: DecimalInput) => Result<Figure>;
    export class Prices {
        private readonly context;
        private readonly byStep;
        private readonly ofTrades;
        constructor(context: Context);
        of(contract: Tradable | undefined): PriceReader;
        ofTrade(contract: Tradable | undefined): PriceReader;
        doubt(price: Figure, contract: Tradable, path: Path, report: Report): void;
    }
}
declare module 'libs/clearing/src/read/read-book' {
    import { type Period } from 'libs/calendar/src/index';
    import type { Context } from 'libs/contracts/src/index';
    import type { Report } from 'libs/outcome/src/index';
    import { type MarginEdition } from 'libs/premium/src/index';
    import type { BookInput } from 'libs/clearing/src/book';
    import { type FutureOf } from 'libs/clearing/src/read/deliverables';
    import type { Instrument } from 'libs/clearing/src/read/instrument';
    import { type Readers, type ReadHoldings } from 'libs/clearing/src/read/read-holdings';
    import { BookTerms } from 'libs/clearing/src/read/terms/book-terms';
    export interface Book extends ReadHoldings {
        readonly period: Period;
        readonly edition: MarginEdition;
        readonly instruments: ReadonlySet<Instrument>;
        readonly futureOf: FutureOf | undefined;
        readonly terms: BookTerms;
        readonly readers: Readers;
        readonly context: Context;
    }
    export function readBook(input: BookInput, context: Context, report: Report): Book | undefined;
}
declare module 'libs/clearing/src/read/read-holdings' {
    import { type Period } from 'libs/calendar/src/index';
    import { Figure } from 'libs/formula/src/index';
    import { type Report } from 'libs/outcome/src/index';
    import type { BookInput } from 'libs/clearing/src/book';
    import type { Dates } from 'libs/clearing/src/read/dates';
    import { type Portfolio } from 'libs/clearing/src/read/holdings';
    import type { Instrument } from 'libs/clearing/src/read/instrument';
    import type { Instruments } from 'libs/clearing/src/read/instruments';
    import type { Prices } from 'libs/clearing/src/read/prices';
    export interface OpeningPrice {
        readonly price: Figure | null | undefined;
        readonly row: number;
    }
    export interface ReadHoldings {
        readonly portfolios: readonly Portfolio[];
        readonly openingPrices: ReadonlyMap<Instrument, OpeningPrice>;
    }
    export interface Readers {
        readonly dates: Dates;
        readonly instruments: Instruments;
        readonly prices: Prices;
    }
    export function readHoldings(input: BookInput, period: Period, readers: Readers, report: Report): ReadHoldings;
}
declare module 'libs/clearing/src/read/size' {
    import type { Book } from 'libs/clearing/src/read/read-book';
    export interface BookSize {
        readonly positionDays: number;
        readonly futureDays: number;
        readonly ownerDays: number;
        readonly holdings: number;
        readonly trades: number;
        readonly instructions: number;
        readonly nameLength: number;
    }
    export function sizeOf(book: Book): BookSize;
}
declare module 'libs/clearing/src/read/terms/book-terms' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Context } from 'libs/contracts/src/index';
    import { type History } from 'libs/contracts/src/internal';
    import type { Path, Report, Result } from 'libs/outcome/src/index';
    import { type Tradable } from 'libs/clearing/src/read/instrument';
    import type { NamedContracts } from 'libs/clearing/src/read/named-contracts';
    import { type ListedSheet, type TermRows } from 'libs/clearing/src/read/terms/read-terms';
    import type { FieldName } from 'libs/clearing/src/read/terms/term-fields';
    export class BookTerms {
        readonly rows: TermRows;
        private readonly named;
        private readonly context;
        private readonly byContract;
        readonly longCodes: Map<string, string>;
        private readonly listed;
        private readonly futureFields;
        constructor(rows: TermRows, named: NamedContracts, context: Context, report: Report);
        historyOf(bare: Tradable, asOf: PlainDate, code?: string): Result<History<Tradable>>;
        pathOf(contract: Tradable, name: FieldName): Path | undefined;
        isRefused(contract: Tradable, name: FieldName): boolean;
        dates(longCode: string): boolean;
        listingOf(contract: Tradable): ListedSheet | undefined;
        private layersOf;
        private assetLayersOf;
        private fieldsForFutures;
        private completedKeyOf;
    }
}
declare module 'libs/clearing/src/read/terms/read-terms' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import { type Context } from 'libs/contracts/src/index';
    import { type Path, Report } from 'libs/outcome/src/index';
    import type { BookTermsInput } from 'libs/clearing/src/book';
    import { type Tradable } from 'libs/clearing/src/read/instrument';
    import { TermFields } from 'libs/clearing/src/read/terms/term-fields';
    export class TermSheet {
        readonly path: Path;
        readonly byDay: Map<`${number}-${number}-${number}` | null, TermFields>;
        constructor(path: Path);
        add(from: PlainDate | null, fields: TermFields, report: Report): void;
    }
    export interface ContractSheet {
        readonly bare: Tradable;
        readonly asOf: PlainDate;
        readonly sheet: TermSheet;
    }
    export interface ListedSheet extends ContractSheet {
        readonly faults: Report;
    }
    export interface TermRows {
        readonly assets: Map<string, TermSheet>;
        readonly contracts: Map<string, ContractSheet>;
        readonly listed: Map<string, ListedSheet>;
    }
    export function readTermRows(rows: readonly BookTermsInput[], periodStart: PlainDate, context: Context, report: Report): TermRows;
}
declare module 'libs/clearing/src/read/terms/term-fields' {
    import type { TermsInput } from 'libs/contracts/src/index';
    import { type Decimal, type DecimalInput } from 'libs/decimal/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    export type FieldName = keyof TermsInput | 'positionFactor';
    interface Field {
        readonly value: unknown;
        readonly meaning: string | undefined;
        readonly path: Path;
    }
    export class TermFields {
        private readonly fields;
        constructor(fields?: Map<string, Field>);
        static read(terms: TermsInput, positionFactor: DecimalInput | null | undefined, row: Path, report: Report): TermFields;
        get terms(): TermsInput;
        get positionFactor(): Decimal | undefined;
        pathOf(name: FieldName): Path | undefined;
        isRefused(name: FieldName): boolean;
        only(names: readonly FieldName[]): TermFields;
        add(other: TermFields, report: Report): void;
    }
    export {};
}
declare module 'libs/clearing/src/statement/future-margin' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Currency, Future } from 'libs/contracts/src/index';
    import type { Figure, Step } from 'libs/formula/src/index';
    import type { Money } from 'libs/obligation/src/index';
    export interface FutureMargin extends Money {
        readonly future: Future;
        readonly account: string;
        readonly client: string | null;
        readonly date: PlainDate;
        readonly dueDate: PlainDate;
        readonly amount: string;
        steps(): Step[];
    }
    export class ExplainedFutureMargin implements FutureMargin {
        #private;
        readonly future: Future;
        readonly account: string;
        readonly client: string | null;
        readonly date: PlainDate;
        readonly dueDate: PlainDate;
        readonly amount: string;
        readonly currency: Currency;
        constructor(future: Future, account: string, client: string | null, date: PlainDate, dueDate: PlainDate, amount: string, currency: Currency, figure: () => Figure);
        steps(): Step[];
    }
}
declare module 'libs/clearing/src/statement/statement' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Currency } from 'libs/contracts/src/index';
    import type { Delivery } from 'libs/expiration/src/index';
    import type { Obligation } from 'libs/obligation/src/index';
    import type { FutureMargin } from 'libs/clearing/src/statement/future-margin';
    export interface Total {
        readonly dueDate: PlainDate;
        readonly account: string;
        readonly client: string | null;
        readonly amount: string;
        readonly currency: Currency;
    }
    export interface Position {
        readonly account: string;
        readonly client: string | null;
        readonly code: string;
        readonly quantity: number;
        readonly settlementPrice: string | null;
    }
    export interface Statement {
        readonly obligations: readonly Obligation[];
        readonly futureMargins: readonly FutureMargin[];
        readonly totals: readonly Total[];
        readonly deliveries: readonly Delivery[];
        readonly positions: readonly Position[];
    }
}
declare module 'libs/code-grammar/src/fields' {
    export const CODE_FORMATS: readonly ["COMMODITY_12", "INDEX_12", "MOEX_LONG", "MOEX_LONG_SPACED", "MOEX_SHORT"];
    export type CodeFormat = (typeof CODE_FORMATS)[number];
    export type OptionType = 'CALL' | 'PUT';
    export type ExerciseStyle = 'AMERICAN' | 'EUROPEAN';
    export type PremiumStyle = 'UPFRONT' | 'MARGINED';
    export type Settlement = 'CASH' | 'DELIVERY';
    export type TradingMode = 'MAIN_OR_RFQ' | 'NEGOTIATED';
    export interface FutureMonth {
        readonly year: number;
        readonly month: number;
    }
    interface CommonFields {
        readonly asset: string;
        readonly type: OptionType;
        readonly style: ExerciseStyle;
        readonly premiumStyle: PremiumStyle;
        readonly strike: string;
    }
    export interface TwelveFields extends CommonFields {
        readonly format: 'COMMODITY_12' | 'INDEX_12';
        readonly month: number;
        readonly yearDigit: number;
        readonly week: number;
        readonly day: number;
        readonly settlement: Settlement;
        readonly tradingMode: TradingMode | null;
    }
    export interface LongFields extends CommonFields {
        readonly format: 'MOEX_LONG' | 'MOEX_LONG_SPACED';
        readonly future: FutureMonth | null;
        readonly year: number;
        readonly month: number;
        readonly day: number;
    }
    export interface ShortFields extends CommonFields {
        readonly format: 'MOEX_SHORT';
        readonly month: number;
        readonly yearDigit: number;
        readonly wholeYear?: number;
        readonly week: number | null;
    }
    export type CodeFields = TwelveFields | LongFields | ShortFields;
    export type FieldName = 'asset' | 'underlying' | 'premium' | 'date' | 'type' | 'style' | 'separator' | 'strike' | 'kind' | 'month' | 'year' | 'week' | 'day';
    export interface CodeSegment {
        readonly field: FieldName;
        readonly text: string;
    }
    export {};
}
declare module 'libs/code-grammar/src/format-code' {
    import { type Phrase } from 'libs/outcome/src/internal';
    import type { Failure } from 'libs/outcome/src/index';
    import type { CodeFields, CodeSegment, FieldName } from 'libs/code-grammar/src/fields';
    export function formatCode(fields: CodeFields): string;
    export function cutCode(fields: CodeFields): CodeSegment[];
    export function refuseField(fields: CodeFields, field: FieldName, expected: string | Phrase, typed?: string): Failure;
}
declare module 'libs/code-grammar/src/formats/underlying' {
    import type { FutureMonth } from 'libs/code-grammar/src/fields';
    export interface UnderlyingFields {
        readonly asset: string;
        readonly future: FutureMonth | null;
    }
    export const FUTURE_CODE: RegExp;
    export const SECURITY_CODE: RegExp;
    export const twoDigits: (value: number) => string;
    export function readUnderlying(text: string): UnderlyingFields;
    export function parseUnderlying(input: string): UnderlyingFields | undefined;
    export function formatUnderlying({ asset, future }: UnderlyingFields): string;
}
declare module 'libs/code-grammar/src/index' {
    export { CODE_FORMATS, type CodeFields, type CodeFormat, type CodeSegment, type ExerciseStyle, type FieldName, type FutureMonth, type LongFields, type OptionType, type PremiumStyle, type Settlement, type ShortFields, type TradingMode, type TwelveFields, } from 'libs/code-grammar/src/fields';
    export { cutCode, formatCode, refuseField } from 'libs/code-grammar/src/format-code';
    export { formatUnderlying, parseUnderlying, type UnderlyingFields } from 'libs/code-grammar/src/formats/underlying';
    export { parseCode } from 'libs/code-grammar/src/parse-code';
}
declare module 'libs/code-grammar/src/parse-code' {
    import { type Result } from 'libs/outcome/src/index';
    import type { CodeFields, CodeFormat } from 'libs/code-grammar/src/fields';
    export function parseCode(input: string, format?: CodeFormat | null): Result<CodeFields>;
}
declare module 'libs/contracts/src/contract' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { CodeFormat, ExerciseStyle, OptionType, PremiumStyle, Settlement, TradingMode } from 'libs/code-grammar/src/index';
    import type { Family } from 'libs/contracts/src/families/family';
    import type { KnownTerms, Terms } from 'libs/contracts/src/terms';
    export type ExpiryBasis = 'CODE' | 'LISTED' | 'RULE' | 'ESTIMATED' | 'UNKNOWN';
    export interface Expiry {
        readonly date: PlainDate | null;
        readonly basis: ExpiryBasis;
        readonly year: number;
        readonly month: number;
        readonly tradingEndsAt: string | null;
        readonly fixingAt: string | null;
        readonly settlementDate: PlainDate | null;
        readonly executionDate?: PlainDate | null;
    }
    export interface Contract {
        readonly code: string;
        readonly format: CodeFormat;
        readonly longCode: string | null;
        readonly shortCode: string | null;
        readonly family: Family;
        readonly asset: string;
        readonly underlying: string | null;
        readonly type: OptionType;
        readonly style: ExerciseStyle;
        readonly premiumStyle: PremiumStyle;
        readonly settlement: Settlement;
        readonly tradingMode: TradingMode | null;
        readonly strike: string;
        readonly expiry: Expiry;
        readonly terms: Terms | null;
        readonly knownTerms: KnownTerms;
        readonly premiumDueDate?: PlainDate;
    }
    export function firmDateOf({ date, basis }: Pick<Expiry, 'date' | 'basis'>): PlainDate | undefined;
    export function identityOf({ longCode, code, family, expiry }: Contract): string;
}
declare module 'libs/contracts/src/currencies' {
    import type { Decimal } from 'libs/decimal/src/index';
    export const CURRENCIES: readonly ["RUB", "USD", "EUR", "CNY", "HKD", "CAD", "CHF", "GBP", "JPY", "TRY"];
    export type Currency = (typeof CURRENCIES)[number];
    export function isLikelyRate(rate: Decimal, currency: Currency): boolean;
}
declare module 'libs/contracts/src/decisions/check-dates' {
    import { type PlainDate, type TradingCalendar, type YearMonth } from 'libs/calendar/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    import type { Amendment } from 'libs/contracts/src/terms';
    import type { PathOf } from 'libs/contracts/src/decisions/decision';
    export interface Listed {
        readonly date: PlainDate | null;
        readonly named: YearMonth;
    }
    export function checkDates({ date: listed, named }: Listed, amendment: Amendment, calendar: TradingCalendar, pathOf: PathOf, report: Report): void;
    interface DecidedDay {
        readonly field: keyof Amendment;
        readonly date: PlainDate;
        readonly usual: PlainDate;
    }
    export function warnIfDayUnlikely(day: DecidedDay, calendar: TradingCalendar, path: Path, report: Report): void;
    export {};
}
declare module 'libs/contracts/src/decisions/decision' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Decimal } from 'libs/decimal/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    import { type Amendment, type KnownTerms, type TermsInput } from 'libs/contracts/src/terms';
    export interface Layer {
        readonly terms: TermsInput;
        readonly from?: PlainDate;
        readonly positionFactor?: Decimal;
        readonly path?: Path;
    }
    export interface Decision extends Pick<Layer, 'from' | 'positionFactor'> {
        readonly amendment: Amendment;
        readonly source?: {
            readonly terms: TermsInput;
            readonly path: Path;
        };
    }
    export type PathOf = (field: keyof Amendment | 'positionFactor') => Path;
    export const inRow: PathOf;
    export function readLayer({ terms, path, ...dated }: Layer, report: Report): Decision;
    export function readGivenTerms(terms: TermsInput | readonly TermsInput[] | null | undefined, report: Report): Decision[];
    export function inOrder(decisions: readonly Decision[]): Decision[];
    export function amendmentOf(decisions: readonly Decision[], known?: KnownTerms): Amendment;
    export function pathsIn(decisions: readonly Decision[], codePath: Path): PathOf;
    export function inForceOn(day: PlainDate | undefined, decisions: readonly Decision[]): Decision[];
}
declare module 'libs/contracts/src/decisions/history' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Decimal } from 'libs/decimal/src/index';
    import { type Decision } from 'libs/contracts/src/decisions/decision';
    export interface History<C> {
        readonly latest: C;
        readonly versions: readonly C[];
        on(date: PlainDate): C;
        readonly factors: readonly PositionFactor[];
    }
    interface PositionFactor {
        readonly from: PlainDate;
        readonly factor: Decimal;
    }
    export function unchanged<C>(contract: C): History<C>;
    export function historyUnder<C>(decisions: readonly Decision[], versionUnder: (inForce: readonly Decision[]) => C): History<C>;
    export {};
}
declare module 'libs/contracts/src/decode' {
    import { type CodeFormat } from 'libs/code-grammar/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import type { Contract } from 'libs/contracts/src/contract';
    import { type Layer } from 'libs/contracts/src/decisions/decision';
    import type { History } from 'libs/contracts/src/decisions/history';
    import { type Context } from 'libs/contracts/src/reference/reference-data';
    import type { TermsInput } from 'libs/contracts/src/terms';
    export interface DecodeOptions extends Context {
        readonly asOf?: string | null;
        readonly format?: CodeFormat | null;
        readonly terms?: TermsInput | readonly TermsInput[] | null;
    }
    export interface HistoryOptions extends Omit<DecodeOptions, 'format'> {
        readonly layers?: readonly Layer[];
    }
    export const codeNormalized: (values: {
        readonly value: unknown;
        readonly code: string;
    }) => import('libs/outcome/src/internal').Phrase;
    export function decode(code: string, options?: DecodeOptions): Result<Contract>;
    export function decodeAll(codes: readonly string[], options?: DecodeOptions): Result<Contract>[];
    export function historyOf(code: string, options?: HistoryOptions): Result<History<Contract>>;
}
declare module 'libs/contracts/src/encoding/draft' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import { type CodeFormat, type ExerciseStyle, type OptionType, type PremiumStyle, type Settlement, type TradingMode } from 'libs/code-grammar/src/index';
    import { type DecimalInput } from 'libs/decimal/src/index';
    import { type Report } from 'libs/outcome/src/index';
    import type { ReferenceData } from 'libs/contracts/src/reference/reference-data';
    import { type Underlying } from 'libs/contracts/src/encoding/underlying';
    export interface EncodeInput {
        readonly format: CodeFormat;
        readonly underlying: string;
        readonly lastTradingDay: string;
        readonly type?: OptionType | null;
        readonly strike?: DecimalInput | null;
        readonly style?: ExerciseStyle | null;
        readonly premiumStyle?: PremiumStyle | null;
        readonly settlement?: Settlement | null;
        readonly tradingMode?: TradingMode | null;
    }
    export interface Draft extends Underlying {
        readonly format: CodeFormat;
        readonly date: PlainDate;
        readonly strike: string;
        readonly type: OptionType;
        readonly style?: ExerciseStyle;
        readonly premiumStyle?: PremiumStyle;
        readonly settlement?: Settlement;
        readonly tradingMode?: TradingMode;
    }
    export const OPTION_TYPES: readonly OptionType[];
    export function readDraft(input: EncodeInput, data: ReferenceData, report: Report): Draft | undefined;
}
declare module 'libs/contracts/src/encoding/encode' {
    import { type Result } from 'libs/outcome/src/index';
    import type { Contract } from 'libs/contracts/src/contract';
    import { type Context } from 'libs/contracts/src/reference/reference-data';
    import { type EncodeInput } from 'libs/contracts/src/encoding/draft';
    export function encode(input: EncodeInput, { referenceData }?: Context): Result<Contract>;
    export function encodeListed(input: EncodeInput, { referenceData }?: Context): Result<Contract>;
}
declare module 'libs/contracts/src/encoding/underlying' {
    import { type CodeFormat, type FutureMonth } from 'libs/code-grammar/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import type { AssetRecord } from 'libs/contracts/src/reference/asset';
    import type { ReferenceData } from 'libs/contracts/src/reference/reference-data';
    export interface Underlying {
        readonly asset: AssetRecord;
        readonly future: FutureMonth | null;
    }
    export function findUnderlying(text: string, format: CodeFormat, referenceYear: number, data: ReferenceData): Result<Underlying>;
}
declare module 'libs/contracts/src/families/family' {
    import type { CodeFields, CodeFormat, ExerciseStyle, OptionType, Settlement } from 'libs/code-grammar/src/index';
    import type { Citation } from 'libs/formula/src/index';
    import type { Phrase } from 'libs/outcome/src/internal';
    import type { Language } from 'libs/outcome/src/index';
    export const FAMILIES: readonly ["COMMODITY_ZERO_STRIKE", "IUSD2", "MOEX_RTS", "MOEX_ENERGY", "MOEX_OTHER_MARGINED", "MOEX_PREMIUM"];
    export type Family = (typeof FAMILIES)[number];
    export const EXCHANGES: readonly ["MOEX", "EASTERN"];
    export type Exchange = (typeof EXCHANGES)[number];
    export type AssetKind = 'FUTURE' | 'SECURITY' | 'INDEX' | 'COMMODITY';
    export interface Formula extends Citation {
        readonly name: string;
        readonly formula: string;
    }
    export interface OptionKind {
        readonly type: OptionType;
        readonly style: ExerciseStyle;
        readonly settlement: Settlement;
    }
    export interface UpfrontRules {
        readonly premiumStyle: 'UPFRONT';
        readonly ratio: 'ROUNDED' | 'EXACT';
        readonly settledPer: 'CONTRACT' | 'POSITION';
        readonly usesLotCoeff: boolean;
        readonly clauses: Readonly<Record<'premium' | 'total' | 'intrinsic' | 'settlement', Citation>>;
    }
    export interface MarginedRules {
        readonly premiumStyle: 'MARGINED';
        readonly exerciseAssumption?: string;
        readonly clauses: Readonly<Record<'formula' | 'firstMargin' | 'laterMargin' | 'zeroPrice' | 'sign', Citation>>;
    }
    export interface FamilyRules {
        readonly family: Family;
        readonly exchange: Exchange;
        readonly name: string;
        readonly title: string | null;
        readonly formats: readonly CodeFormat[];
        readonly codePattern: string;
        readonly example: string;
        readonly assetKind: AssetKind;
        readonly takesUnknownAssets: boolean;
        readonly style: ExerciseStyle;
        readonly settlement: Settlement;
        readonly zeroStrikeTypes?: readonly OptionType[];
        readonly tradingEndsAt?: string;
        readonly fixingAt?: string;
        readonly doubts?: (fields: CodeFields) => readonly string[];
        readonly money: UpfrontRules | MarginedRules;
        readonly moneyAssumption?: string;
        readonly covers?: {
            readonly test: (option: OptionKind) => boolean;
            readonly words: string;
        };
        readonly formulas: readonly Formula[];
    }
    export type Bilingual = Readonly<Record<Language, string>>;
    export interface FamilyWords {
        readonly name: Bilingual;
        readonly codePattern: Bilingual;
        readonly formulas: readonly (Citation & {
            readonly name: Bilingual;
            readonly formula: Bilingual | string;
        })[];
        readonly doubts?: (fields: CodeFields) => readonly Phrase[];
        readonly moneyAssumption?: Phrase;
        readonly exerciseAssumption?: Phrase;
        readonly covered?: Phrase;
    }
    export interface FamilyDefinition extends Omit<FamilyRules, keyof FamilyWords | 'covers'> {
        readonly covers?: (option: OptionKind) => boolean;
        readonly words: FamilyWords;
    }
    export function clausesOf(specification: string): (clause: string | null) => Citation;
}
declare module 'libs/contracts/src/families/moex-energy' {
    import { type FamilyDefinition, type MarginedRules } from 'libs/contracts/src/families/family';
    export const ENERGY_MONEY: MarginedRules;
    export const PREMIUM_VALUE_CLAUSE: import('libs/formula/src/index').Citation;
    export const MOEX_ENERGY: FamilyDefinition;
}
declare module 'libs/contracts/src/families/moex-rts' {
    import { type FamilyDefinition } from 'libs/contracts/src/families/family';
    export const EARLIER_MARGIN_CLAUSE: import('libs/formula/src/index').Citation;
    export const MOEX_RTS: FamilyDefinition;
}
declare module 'libs/contracts/src/families/money-assumption' {
    import { type Phrase } from 'libs/outcome/src/internal';
    import type { Contract } from 'libs/contracts/src/contract';
    export function moneyAssumptionOf(contract: Contract): Phrase | undefined;
}
declare module 'libs/contracts/src/families/registry' {
    import { type AssetKind, type Family, type FamilyRules, type FamilyWords } from 'libs/contracts/src/families/family';
    export function wordsOf(family: Family): FamilyWords;
    export function rulesOf(family: Family): FamilyRules;
    export function defaultFamilyOf(kind: AssetKind): Family;
}
declare module 'libs/contracts/src/futures/decode-future' {
    import { type Result } from 'libs/outcome/src/index';
    import type { History } from 'libs/contracts/src/decisions/history';
    import { type DecodeOptions, type HistoryOptions } from 'libs/contracts/src/decode';
    import type { Future } from 'libs/contracts/src/futures/future';
    export type DecodeFutureOptions = Omit<DecodeOptions, 'format'>;
    export function decodeFuture(code: string, options?: DecodeFutureOptions): Result<Future>;
    export function futureHistoryOf(code: string, options?: HistoryOptions): Result<History<Future>>;
}
declare module 'libs/contracts/src/futures/future' {
    import type { Expiry } from 'libs/contracts/src/contract';
    import type { KnownTerms, Terms } from 'libs/contracts/src/terms';
    export interface Future {
        readonly code: string;
        readonly shortCode: string | null;
        readonly asset: string;
        readonly expiry: Expiry;
        readonly terms: Terms | null;
        readonly knownTerms: KnownTerms;
    }
}
declare module 'libs/contracts/src/futures/recognise' {
    import type { AssetRegistry } from 'libs/contracts/src/reference/asset-registry';
    export const isFutureCode: (text: string) => boolean;
    export function namesFuture(text: string, assets: AssetRegistry): boolean;
    export function assetWithoutMonth(text: string, assets: AssetRegistry): {
        name: string;
        asset: string;
    } | undefined;
}
declare module 'libs/contracts/src/index' {
    export { type Contract, type Expiry, type ExpiryBasis, firmDateOf, identityOf } from 'libs/contracts/src/contract';
    export { decode, decodeAll, type DecodeOptions } from 'libs/contracts/src/decode';
    export type { EncodeInput } from 'libs/contracts/src/encoding/draft';
    export { encode } from 'libs/contracts/src/encoding/encode';
    export type { Exchange, Family, FamilyRules, Formula, MarginedRules, UpfrontRules, } from 'libs/contracts/src/families/family';
    export { PREMIUM_VALUE_CLAUSE } from 'libs/contracts/src/families/moex-energy';
    export { EARLIER_MARGIN_CLAUSE } from 'libs/contracts/src/families/moex-rts';
    export { rulesOf } from 'libs/contracts/src/families/registry';
    export { decodeFuture, type DecodeFutureOptions } from 'libs/contracts/src/futures/decode-future';
    export type { Future } from 'libs/contracts/src/futures/future';
    export type { Asset } from 'libs/contracts/src/reference/asset';
    export { createReferenceData } from 'libs/contracts/src/reference/create-reference-data';
    export { parseAssetCode } from 'libs/contracts/src/reference/find-asset';
    export type { AssetRow, CalendarRow, DecisionRow, LastTradingDayRow, ReferenceDataInput, } from 'libs/contracts/src/reference/input';
    export { calendarOf, type Context, listAssets, type ReferenceData, } from 'libs/contracts/src/reference/reference-data';
    export type { Cycle } from 'libs/contracts/src/schedules/timetable';
    export { type ChainInput, type ChainRow, listChain, listOptions } from 'libs/contracts/src/series/chain';
    export { listSeries, type SeriesInput } from 'libs/contracts/src/series/list-series';
    export type { Series } from 'libs/contracts/src/series/series';
    export { countStrikes, type StrikeRange } from 'libs/contracts/src/series/strikes';
    export { listSpecifications, type Parameter, type Specification } from 'libs/contracts/src/specifications';
    export { type Currency, type KnownTerms, parseTerms, readUnderlying, type Terms, type TermsInput, } from 'libs/contracts/src/terms';
    export { describeContract } from 'libs/contracts/src/wording/describe';
    export type { Language } from 'libs/contracts/src/wording/language';
    export { type Segment, segmentsOf } from 'libs/contracts/src/wording/segments';
}
declare module 'libs/contracts/src/internal' {
    export { moneyAssumptionOf } from 'libs/contracts/src/families/money-assumption';
    export { wordsOf } from 'libs/contracts/src/families/registry';
    export { futureHistoryOf } from 'libs/contracts/src/futures/decode-future';
    export { isFutureCode } from 'libs/contracts/src/futures/recognise';
    export { namesOf, natureOf } from 'libs/contracts/src/reference/asset-of';
    export { describeFuture, segmentsOfFuture, shortSegmentsOfFuture } from 'libs/contracts/src/wording/future-words';
    export { CURRENCIES, isLikelyRate } from 'libs/contracts/src/currencies';
    export { warnIfDayUnlikely } from 'libs/contracts/src/decisions/check-dates';
    export type { Layer } from 'libs/contracts/src/decisions/decision';
    export type { History } from 'libs/contracts/src/decisions/history';
    export { historyOf } from 'libs/contracts/src/decode';
    export { readTerms } from 'libs/contracts/src/terms';
}
declare module 'libs/contracts/src/placement/placement' {
    import type { PlainDate, YearMonth } from 'libs/calendar/src/index';
    import type { FieldName, FutureMonth } from 'libs/code-grammar/src/index';
    import type { Phrase } from 'libs/outcome/src/internal';
    import type { ExpiryBasis } from 'libs/contracts/src/contract';
    import type { AssetRecord } from 'libs/contracts/src/reference/asset';
    import type { Slot } from 'libs/contracts/src/schedules/slot';
    export type Refuse = (field: FieldName, expected: Phrase) => undefined;
    export interface Placement {
        readonly asset: AssetRecord;
        readonly named: YearMonth;
        readonly date: PlainDate | null;
        readonly basis: ExpiryBasis;
        readonly future: FutureMonth | null;
        readonly hasLongCode: boolean;
        readonly slot: Slot | null;
    }
}
declare module 'libs/contracts/src/reference/asset' {
    import type { YearMonth } from 'libs/calendar/src/index';
    import type { Family } from 'libs/contracts/src/families/family';
    import type { FutureRule } from 'libs/contracts/src/schedules/future-ends';
    import type { Schedule } from 'libs/contracts/src/schedules/schedule';
    import type { KnownTerms, Terms } from 'libs/contracts/src/terms';
    export interface Asset {
        readonly code: string;
        readonly shortCode: string | null;
        readonly family: Family;
        readonly terms: Terms | null;
    }
    export type Nature = 'SHARE' | 'FOREIGN_SECURITY' | 'CURRENCY' | 'INDEX' | 'COMMODITY' | 'INTEREST_RATE' | 'OTHER' | 'UNKNOWN';
    export interface AssetRecord {
        readonly code: string;
        readonly shortCode: string | null;
        readonly shortCodeUntil?: number;
        readonly otherShortCodes?: readonly string[];
        readonly isShortCodeAssumed?: boolean;
        readonly yieldsName?: boolean;
        readonly family: Family;
        readonly nature: Nature;
        readonly share?: string;
        readonly underlying?: string;
        readonly knownTerms: KnownTerms;
        readonly termsRecord?: TermsRecord;
        readonly schedule?: Schedule;
        readonly futureRule?: FutureRule;
    }
    export interface TermsRecord {
        readonly seenSince: number;
        readonly earlier?: {
            readonly before: number;
            readonly terms: KnownTerms;
        };
    }
    export function knownTermsOf({ knownTerms, termsRecord }: AssetRecord, month: YearMonth): KnownTerms;
}
declare module 'libs/contracts/src/reference/asset-of' {
    import type { Contract } from 'libs/contracts/src/contract';
    import type { Future } from 'libs/contracts/src/futures/future';
    import type { Nature } from 'libs/contracts/src/reference/asset';
    import { type ReferenceData } from 'libs/contracts/src/reference/reference-data';
    type OnAsset = Pick<Contract, 'asset' | 'family'> | Future;
    export function natureOf(instrument: OnAsset, data?: ReferenceData): Nature;
    export function namesOf(instrument: OnAsset, data?: ReferenceData): string[];
    export {};
}
declare module 'libs/contracts/src/reference/asset-registry' {
    import type { AssetKind } from 'libs/contracts/src/families/family';
    import type { AssetRecord } from 'libs/contracts/src/reference/asset';
    export const kindOf: ({ family }: AssetRecord) => AssetKind;
    export const keyOfAsset: (asset: AssetRecord) => string;
    export class AssetRegistry {
        private readonly byCode;
        private readonly byShortCode;
        constructor(records: readonly AssetRecord[]);
        get all(): AssetRecord[];
        find(kind: AssetKind, code: string): AssetRecord | undefined;
        findOrAssume(kind: AssetKind, code: string): AssetRecord;
        named(name: string): AssetRecord[];
        futureOnShare(code: string): AssetRecord | undefined;
        findShort(kind: AssetKind, shortCode: string, year: number): AssetRecord | undefined;
        withShortCode(shortCode: string): AssetRecord[];
        spell(code: string): string;
    }
}
declare module 'libs/contracts/src/reference/create-reference-data' {
    import { type Result } from 'libs/outcome/src/index';
    import type { ReferenceDataInput } from 'libs/contracts/src/reference/input';
    import { type ReferenceData } from 'libs/contracts/src/reference/reference-data';
    export function createReferenceData(input?: ReferenceDataInput): Result<ReferenceData>;
}
declare module 'libs/contracts/src/reference/find-asset' {
    import { type Result } from 'libs/outcome/src/index';
    import { type AssetKind } from 'libs/contracts/src/families/family';
    import type { AssetRecord } from 'libs/contracts/src/reference/asset';
    import type { AssetRegistry } from 'libs/contracts/src/reference/asset-registry';
    export function parseAssetCode(input: string, kind?: AssetKind): Result<string>;
    export function findAsset(input: {
        readonly asset: string;
        readonly family?: string | null;
    }, assets: AssetRegistry): Result<AssetRecord>;
    export function findOrAssume(kind: AssetKind, name: string, assets: AssetRegistry): Result<AssetRecord>;
}
declare module 'libs/contracts/src/reference/input' {
    import type { DecimalInput } from 'libs/decimal/src/index';
    import type { ParametersInput, TermsInput } from 'libs/contracts/src/terms';
    export interface CalendarRow {
        readonly exchange?: string | null;
        readonly date: string;
        readonly status: string;
    }
    export interface AssetRow extends ParametersInput {
        readonly asset: string;
        readonly family?: string | null;
        readonly shortCode?: string | null;
        readonly expiryRule?: string | null;
    }
    export interface LastTradingDayRow {
        readonly asset: string;
        readonly family?: string | null;
        readonly date: string;
        readonly underlying?: string | null;
        readonly cycle?: string | null;
    }
    export interface DecisionRow extends TermsInput {
        readonly code?: string | null;
        readonly asset?: string | null;
        readonly family?: string | null;
        readonly seriesDate?: string | null;
        readonly from?: string | null;
        readonly positionFactor?: DecimalInput | null;
    }
    export interface ReferenceDataInput {
        readonly calendar?: readonly CalendarRow[];
        readonly assets?: readonly AssetRow[];
        readonly lastTradingDays?: readonly LastTradingDayRow[];
        readonly decisions?: readonly DecisionRow[];
    }
}
declare module 'libs/contracts/src/reference/reference-data' {
    import { TradingCalendar } from 'libs/calendar/src/index';
    import type { Exchange, Family } from 'libs/contracts/src/families/family';
    import { Timetable } from 'libs/contracts/src/schedules/timetable';
    import type { Asset, AssetRecord } from 'libs/contracts/src/reference/asset';
    export interface ReferenceData {
        readonly calendars: Readonly<Record<Exchange, TradingCalendar>>;
    }
    export interface Context {
        readonly referenceData?: ReferenceData;
        readonly today?: string;
    }
    export const BUILT_IN_DATA: ReferenceData;
    export function calendarOf(family: Family, data?: ReferenceData): TradingCalendar;
    export function timetableOf(asset: AssetRecord, data: ReferenceData): Timetable | undefined;
    export function listAssets(family?: Family | null, { referenceData }?: Context): Asset[];
}
declare module 'libs/contracts/src/schedules/future-ends' {
    import { type TradingCalendar } from 'libs/calendar/src/index';
    import type { FutureMonth } from 'libs/code-grammar/src/index';
    import type { RuledDay } from 'libs/contracts/src/schedules/schedule';
    export type FutureRule = (future: FutureMonth, calendar: TradingCalendar) => RuledDay | undefined;
    export const THIRD_THURSDAY: FutureRule;
    export const THIRD_THURSDAY_AS_LISTED: FutureRule;
    export const SHARES_THIRD_THURSDAY: FutureRule;
    export const THIRD_FRIDAY: FutureRule;
    export const METALS_THIRD_FRIDAY: FutureRule;
    export const AFTER_LONDON_BRENT: FutureRule;
    export const WITH_NEW_YORK_GAS: FutureRule;
}
declare module 'libs/contracts/src/schedules/schedule' {
    import type { PlainDate, TradingCalendar } from 'libs/calendar/src/index';
    import type { FutureMonth } from 'libs/code-grammar/src/index';
    import type { Slot } from 'libs/contracts/src/schedules/slot';
    export interface RuledDay {
        readonly date: PlainDate;
        readonly basis: 'RULE' | 'ESTIMATED';
    }
    export interface Schedule {
        readonly lastDay: (slot: Slot, calendar: TradingCalendar) => RuledDay | undefined;
        readonly mainIsThirdWeek: boolean;
        readonly hasQuarters: boolean;
        readonly futures?: Futures;
    }
    export interface Futures {
        readonly of: (slot: Slot, date: PlainDate, calendar: TradingCalendar) => FutureMonth;
        readonly lastDay: (future: FutureMonth, calendar: TradingCalendar) => PlainDate;
        readonly isAssumed?: (slot: Slot, date: PlainDate) => boolean;
    }
}
declare module 'libs/contracts/src/schedules/slot' {
    import { type PlainDate, type YearMonth } from 'libs/calendar/src/index';
    export interface Slot extends YearMonth {
        readonly week: number | null;
    }
    export function thursdayOf(slot: Slot): PlainDate | undefined;
    export function weeklySlotOf(date: PlainDate): Slot;
    export function mainSlotOf(date: PlainDate): Slot;
    export function keyOfSlot({ year, month, week }: Slot): string;
    export function monthNumber({ year, month }: YearMonth): number;
}
declare module 'libs/contracts/src/schedules/timetable' {
    import { type PlainDate, type TradingCalendar } from 'libs/calendar/src/index';
    import type { FutureMonth } from 'libs/code-grammar/src/index';
    import type { Schedule } from 'libs/contracts/src/schedules/schedule';
    import { type Slot } from 'libs/contracts/src/schedules/slot';
    export const CYCLES: readonly ["DAILY", "WEEKLY", "MONTHLY", "QUARTERLY"];
    export type Cycle = (typeof CYCLES)[number];
    export interface Listing {
        readonly slot: Slot;
        readonly date: PlainDate;
        readonly future?: FutureMonth;
    }
    export interface Entry {
        readonly slot: Slot;
        readonly date: PlainDate;
        readonly basis: 'LISTED' | 'RULE' | 'ESTIMATED';
        readonly future: FutureMonth | null;
        readonly isFutureAssumed: boolean;
    }
    export class Timetable {
        readonly schedule: Schedule;
        readonly calendar: TradingCalendar;
        readonly listings: readonly Listing[];
        private readonly bySlot;
        constructor(schedule: Schedule, calendar: TradingCalendar, listings?: readonly Listing[]);
        entryOf(named: Slot): Entry | undefined;
        entryOn(date: PlainDate): Entry | undefined;
        listed({ slot, date, future }: Listing): Entry;
        likelySlotOf(date: PlainDate): Slot;
        canonical(slot: Slot): Slot;
        cycleOf({ month, week }: Slot): Cycle;
    }
}
declare module 'libs/contracts/src/series/chain' {
    import { type OptionType } from 'libs/code-grammar/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import type { Contract } from 'libs/contracts/src/contract';
    import type { Context } from 'libs/contracts/src/reference/reference-data';
    import type { Series } from 'libs/contracts/src/series/series';
    import { type StrikeRange } from 'libs/contracts/src/series/strikes';
    export interface ChainInput {
        readonly strikes?: StrikeRange | null;
        readonly type?: OptionType | null;
    }
    export interface ChainRow {
        readonly strike: string;
        readonly call: Contract | null;
        readonly put: Contract | null;
    }
    export function listChain(series: Series, { strikes }?: Pick<ChainInput, 'strikes'>, context?: Context): Result<ChainRow[]>;
    export function listOptions(series: Series, input?: ChainInput, context?: Context): Result<Contract[]>;
}
declare module 'libs/contracts/src/series/list-series' {
    import { type Result } from 'libs/outcome/src/index';
    import type { Family } from 'libs/contracts/src/families/family';
    import { type Context } from 'libs/contracts/src/reference/reference-data';
    import { type Cycle } from 'libs/contracts/src/schedules/timetable';
    import type { Series } from 'libs/contracts/src/series/series';
    export interface SeriesInput {
        readonly asset: string;
        readonly from: string;
        readonly to: string;
        readonly cycles?: readonly Cycle[] | null;
        readonly family?: Family | null;
        readonly lastTradingDays?: readonly string[] | null;
    }
    export function listSeries(input: SeriesInput, { referenceData: data }?: Context): Result<Series[]>;
}
declare module 'libs/contracts/src/series/series' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Expiry } from 'libs/contracts/src/contract';
    import type { Family } from 'libs/contracts/src/families/family';
    import type { Placement } from 'libs/contracts/src/placement/placement';
    import type { Cycle } from 'libs/contracts/src/schedules/timetable';
    export interface Series {
        readonly asset: string;
        readonly family: Family;
        readonly underlying: string | null;
        readonly cycle: Cycle;
        readonly expiry: Expiry;
        readonly listedAs: {
            readonly lastTradingDay: PlainDate;
            readonly underlying: string;
        };
    }
    export interface ListedSeries extends Pick<Placement, 'asset' | 'named' | 'basis' | 'future'> {
        readonly date: PlainDate;
        readonly cycle: Cycle;
        readonly warn: () => void;
    }
}
declare module 'libs/contracts/src/series/strikes' {
    import { type DecimalInput } from 'libs/decimal/src/index';
    import { type Result } from 'libs/outcome/src/index';
    export interface StrikeRange {
        readonly from: DecimalInput;
        readonly to: DecimalInput;
        readonly step: DecimalInput;
    }
    export function countStrikes(range: StrikeRange): Result<number>;
    export function listStrikes(range: StrikeRange): Result<string[]>;
}
declare module 'libs/contracts/src/specifications' {
    import type { CodeFormat } from 'libs/code-grammar/src/index';
    import type { Language } from 'libs/outcome/src/index';
    import { type Exchange, type Family, type Formula } from 'libs/contracts/src/families/family';
    export interface Parameter {
        readonly name: string;
        readonly symbol: string;
        readonly description: string;
    }
    export interface Specification {
        readonly family: Family;
        readonly exchange: Exchange;
        readonly name: string;
        readonly title: string | null;
        readonly formats: readonly CodeFormat[];
        readonly codePattern: string;
        readonly example: string;
        readonly formulas: readonly Formula[];
        readonly parameters: readonly Parameter[];
    }
    export function listSpecifications(language?: Language): Specification[];
}
declare module 'libs/contracts/src/terms' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import { type UnderlyingFields } from 'libs/code-grammar/src/index';
    import { type DecimalInput } from 'libs/decimal/src/index';
    import { type Path, Report, type Result } from 'libs/outcome/src/index';
    import { type Currency } from 'libs/contracts/src/currencies';
    export type { Currency };
    export interface Terms {
        readonly minStep: string;
        readonly stepValue: string;
        readonly stepValueCurrency: Currency;
        readonly settlementCurrency: Currency;
        readonly lotCoeff: string | null;
    }
    export type KnownTerms = {
        readonly [Name in keyof Terms]?: NonNullable<Terms[Name]>;
    } & {
        readonly fairValue?: string;
    };
    export interface ParametersInput {
        readonly minStep?: DecimalInput | null;
        readonly stepValue?: DecimalInput | null;
        readonly stepValueCurrency?: string | null;
        readonly settlementCurrency?: string | null;
        readonly lotCoeff?: DecimalInput | null;
    }
    export interface TermsInput extends ParametersInput {
        readonly strike?: DecimalInput | null;
        readonly underlying?: string | null;
        readonly lastTradingDay?: string | null;
        readonly executionDate?: string | null;
        readonly settlementDate?: string | null;
        readonly premiumDueDate?: string | null;
        readonly fairValue?: DecimalInput | null;
    }
    export interface Amendment extends KnownTerms {
        readonly strike?: string;
        readonly underlying?: UnderlyingFields;
        readonly lastTradingDay?: PlainDate;
        readonly executionDate?: PlainDate;
        readonly settlementDate?: PlainDate;
        readonly premiumDueDate?: PlainDate;
    }
    export function readUnderlying(value: string): Result<UnderlyingFields>;
    export function parseTerms(input: TermsInput): Result<Amendment>;
    export function readTerms(input: TermsInput, path: Path, report: Report): Amendment;
    export function checkCommas(input: TermsInput, minStep: string | undefined, path: Path, report: Report): void;
    export function overlay<T extends KnownTerms>(known: T, given: T): T;
    export function completeTerms(known: KnownTerms): Terms | null;
    export const PARAMETERS: readonly ["minStep", "stepValue", "stepValueCurrency", "settlementCurrency", "lotCoeff"];
    export function parametersOf(amendment: Amendment): KnownTerms;
}
declare module 'libs/contracts/src/wording/describe' {
    import type { Contract, Expiry } from 'libs/contracts/src/contract';
    import { type Language } from 'libs/contracts/src/wording/language';
    export function describeContract(contract: Contract, language?: Language): string;
    export function expiryInWords({ date, basis }: Expiry, language: Language): string;
}
declare module 'libs/contracts/src/wording/future-words' {
    import type { Future } from 'libs/contracts/src/futures/future';
    import { type Language } from 'libs/contracts/src/wording/language';
    import type { Segment } from 'libs/contracts/src/wording/segments';
    export function describeFuture({ asset, expiry }: Future, language?: Language): string;
    export function segmentsOfFuture({ code, asset, expiry }: Future): Segment[];
    export function shortSegmentsOfFuture(future: Future): Segment[];
}
declare module 'libs/contracts/src/wording/language' {
    import type { Language } from 'libs/outcome/src/index';
    export type { Language };
    type Term = 'CALL' | 'PUT' | 'AMERICAN' | 'EUROPEAN' | 'UPFRONT' | 'MARGINED' | 'CASH' | 'DELIVERY' | 'MAIN_OR_RFQ' | 'NEGOTIATED';
    export const WORDS: Readonly<Record<Language, Readonly<Record<Term, string>>>>;
    export const numberInWords: (digits: string, language: Language) => string;
    export const capitalize: (text: string) => string;
}
declare module 'libs/contracts/src/wording/segments' {
    import { type FieldName } from 'libs/code-grammar/src/index';
    import type { Contract } from 'libs/contracts/src/contract';
    import { type Language } from 'libs/contracts/src/wording/language';
    export interface Segment {
        readonly text: string;
        readonly field: FieldName;
        readonly meaning: Readonly<Record<Language, string>>;
    }
    export function segmentsOf(contract: Contract): Segment[];
}
declare module 'libs/decimal/src/decimal' {
    import { Decimal as DecimalJs } from 'decimal.js';
    export type Decimal = DecimalJs;
    export function decimalOf(value: string | number): Decimal;
    export function round(value: Decimal, places: number): Decimal;
    export function roundQuotient(dividend: Decimal, divisor: Decimal, places: number): Decimal;
    export function formatDecimal(value: Decimal, places?: number): string;
    export function formatMoney(amount: Decimal): string;
}
declare module 'libs/decimal/src/index' {
    export { type Decimal, decimalOf, formatDecimal, formatMoney, round, roundQuotient, } from 'libs/decimal/src/decimal';
    export { type DecimalInput, parseDecimal, parsePositiveDecimal } from 'libs/decimal/src/parse-decimal';
}
declare module 'libs/decimal/src/parse-decimal' {
    import { type Result } from 'libs/outcome/src/index';
    import { type Decimal } from 'libs/decimal/src/decimal';
    export type DecimalInput = string | number;
    export function parseDecimal(input: DecimalInput): Result<Decimal>;
    export function parsePositiveDecimal(input: DecimalInput): Result<Decimal>;
    export function parseSmallDecimal(input: DecimalInput): Result<Decimal>;
    export function parseSmallPositive(input: DecimalInput): Result<Decimal>;
    export function parseOnStep(input: DecimalInput, minStep: string | undefined): Result<Decimal>;
}
declare module 'libs/expiration/src/cash-settlement' {
    import type { Contract, KnownTerms, UpfrontRules } from 'libs/contracts/src/index';
    import { Figure } from 'libs/formula/src/index';
    import { type Valuation } from 'libs/obligation/src/index';
    import type { Report } from 'libs/outcome/src/index';
    import { type Moneyness } from 'libs/expiration/src/moneyness';
    export interface Fixing {
        readonly moneyness: Moneyness;
        readonly intrinsicValue: Figure;
    }
    export function needsUnderlyingPrice({ knownTerms }: Contract): boolean;
    export function settlementTermsOf(contract: Contract, { usesLotCoeff }: UpfrontRules): (keyof KnownTerms)[];
    export function fixingOf(contract: Contract, rules: UpfrontRules, price: Figure | undefined, report: Report): Fixing | undefined;
    export function cashSettlementOf({ intrinsicValue }: Fixing, quantity: number, valuation: Valuation, rules: UpfrontRules): Figure;
}
declare module 'libs/expiration/src/compute-exercise' {
    import type { Context } from 'libs/contracts/src/index';
    import { Obligation } from 'libs/obligation/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import { type Delivery } from 'libs/expiration/src/delivery';
    import { type ExerciseInput } from 'libs/expiration/src/exercise-input';
    import { type Moneyness } from 'libs/expiration/src/moneyness';
    export interface Exercise {
        readonly moneyness: Moneyness | null;
        readonly exercised: number;
        readonly lapsed: number;
        readonly obligations: readonly Obligation[];
        readonly deliveries: readonly Delivery[];
    }
    export function computeExercise(input: ExerciseInput, context?: Context): Result<Exercise>;
}
declare module 'libs/expiration/src/delivery' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Contract, MarginedRules } from 'libs/contracts/src/index';
    import { Figure } from 'libs/formula/src/index';
    import { type Money, type Party, type Valuation } from 'libs/obligation/src/index';
    export const futureUnknown: (values: {
        readonly code: string;
    }) => import('libs/outcome/src/internal').Phrase;
    export interface Delivery extends Party {
        readonly contract: Contract;
        readonly date: PlainDate;
        readonly future: string;
        readonly quantity: number;
        readonly price: string;
        readonly value: Money | null;
    }
    export interface ExerciseOfContracts {
        readonly contract: Contract;
        readonly rules: MarginedRules;
        readonly date: PlainDate;
        readonly exercised: number;
        readonly futurePrice: Figure | undefined;
        readonly valuation: Valuation;
    }
    export function deliveryOf(exercise: ExerciseOfContracts, { account, client }: Party): Delivery;
}
declare module 'libs/expiration/src/exercise-input' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import type { Context, TermsInput } from 'libs/contracts/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import { type RateSource, type Subject } from 'libs/obligation/src/index';
    import { type Report } from 'libs/outcome/src/index';
    import { type MarginEdition } from 'libs/premium/src/index';
    export interface ExerciseInput {
        readonly code: string;
        readonly quantity: number;
        readonly date?: string | null;
        readonly asOf?: string | null;
        readonly underlyingPrice?: DecimalInput | null;
        readonly referencePrice?: DecimalInput | null;
        readonly usdRate?: DecimalInput | null;
        readonly rate?: DecimalInput | null;
        readonly refused?: number | null;
        readonly demanded?: number | null;
        readonly assigned?: number | null;
        readonly edition?: MarginEdition | null;
        readonly terms?: TermsInput | null;
    }
    export interface ExerciseRequest {
        readonly subject: Subject | undefined;
        readonly quantity: number | undefined;
        readonly date: PlainDate | undefined;
        readonly isEarly: boolean | undefined;
        readonly underlyingPrice: Figure | null | undefined;
        readonly referencePrice: Figure | null | undefined;
        readonly rate: RateSource;
        readonly refused: number | null | undefined;
        readonly demanded: number | null | undefined;
        readonly assigned: number | null | undefined;
        readonly edition: MarginEdition;
    }
    export function readExercise(input: ExerciseInput, context: Context, report: Report): ExerciseRequest;
}
declare module 'libs/expiration/src/exercised-count' {
    import type { Contract, MarginedRules } from 'libs/contracts/src/index';
    import type { Subject } from 'libs/obligation/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    import type { Moneyness } from 'libs/expiration/src/moneyness';
    export interface Elections {
        readonly refused?: number;
        readonly demanded?: number;
        readonly assigned?: number;
    }
    export function exercisedAtExpiry({ code, type, expiry }: Contract, quantity: number, moneyness: Moneyness, { refused, demanded, assigned }: Elections, report: Report, path?: Path): number;
    export function allowEarlyExercise({ contract, rules }: Subject, path: Path, report: Report): boolean;
    export function refuseElection({ code }: Contract, path: Path, report: Report): undefined;
    export function warnIfExerciseAssumed({ exerciseAssumption }: MarginedRules, report: Report, path?: Path): void;
}
declare module 'libs/expiration/src/index' {
    export { cashSettlementOf, type Fixing, fixingOf } from 'libs/expiration/src/cash-settlement';
    export { computeExercise, type Exercise } from 'libs/expiration/src/compute-exercise';
    export { type Delivery, deliveryOf } from 'libs/expiration/src/delivery';
    export type { ExerciseInput } from 'libs/expiration/src/exercise-input';
    export { allowEarlyExercise, type Elections, exercisedAtExpiry, refuseElection, warnIfExerciseAssumed, } from 'libs/expiration/src/exercised-count';
    export { gainOf, type Moneyness, moneynessOf } from 'libs/expiration/src/moneyness';
    export { parseUnderlyingPrice } from 'libs/expiration/src/underlying-price';
}
declare module 'libs/expiration/src/moneyness' {
    import type { Contract } from 'libs/contracts/src/index';
    import { Figure } from 'libs/formula/src/index';
    export type Moneyness = 'IN_THE_MONEY' | 'AT_THE_MONEY' | 'OUT_OF_THE_MONEY';
    export function gainOf({ type, strike }: Contract, price: Figure): Figure;
    export function moneynessOf(gain: Figure): Moneyness;
}
declare module 'libs/expiration/src/underlying-price' {
    import { type Contract } from 'libs/contracts/src/index';
    import { type DecimalInput } from 'libs/decimal/src/index';
    import type { Figure } from 'libs/formula/src/index';
    import type { Subject } from 'libs/obligation/src/index';
    import type { Path, Report, Result } from 'libs/outcome/src/index';
    export function parseUnderlyingPrice(input: DecimalInput, subject?: Pick<Subject, 'contract'>): Result<Figure>;
    export function checkUnderlyingPrice(price: Figure, contract: Contract, path: Path, report: Report): void;
}
declare module 'libs/files/src/index' {
    export { FILE_LIMITS } from 'libs/files/src/limits';
    export { locate, withLocation } from 'libs/files/src/places/locate';
    export type { Location } from 'libs/files/src/places/location';
    export { readFiles } from 'libs/files/src/read-files';
    export type { FileSummary, InputFile, NamedBytes, Reading, ReadOptions, ReadResult, TableFormat, TableKind, } from 'libs/files/src/reading';
    export { type LoadedReferenceData, readReferenceData } from 'libs/files/src/reference/read-reference-data';
    export { type DifferenceLine, differencesCsv } from 'libs/files/src/writing/differences-csv';
    export { type PositionLine, positionsCsv } from 'libs/files/src/writing/positions-csv';
    export { type StatementAmounts, statementCsv } from 'libs/files/src/writing/statement-csv';
}
declare module 'libs/files/src/limits' {
    export const MEGABYTE: number;
    export const FILE_LIMITS: {
        readonly files: 10000;
        readonly bytes: number;
        readonly rows: 3000000;
        readonly columns: 250;
        readonly unpackedBytes: number;
        readonly workbookCells: 20000000;
        readonly replyBytes: number;
        readonly referenceBytes: number;
        readonly referenceRows: 100000;
    };
    export const tooManyFiles: (values: {
        readonly count: number;
        readonly limit: number;
    }) => import('libs/outcome/src/internal').Phrase;
    export const filesTooLarge: (values: {
        readonly megabytes: number;
    }) => import('libs/outcome/src/internal').Phrase;
    export const fileTooLarge: (values: {
        readonly megabytes: number;
    }) => import('libs/outcome/src/internal').Phrase;
    export const tooManyLines: (values: {
        readonly count: number;
        readonly limit: number;
    }) => import('libs/outcome/src/internal').Phrase;
}
declare module 'libs/files/src/places/locate' {
    import type { Problem, Warning } from 'libs/outcome/src/index';
    import type { Reading } from 'libs/files/src/reading';
    import { type Location } from 'libs/files/src/places/location';
    type Traceable = Pick<Reading, 'origins'>;
    export function locate({ path }: {
        readonly path?: readonly (string | number)[] | null;
    }, { origins }: Traceable): Location | null;
    export function withLocation<Notice extends Problem | Warning>(notice: Notice, reading: Traceable): Notice;
    export {};
}
declare module 'libs/files/src/places/location' {
    import type { Phrase } from 'libs/outcome/src/internal';
    export interface Location {
        readonly file: string;
        readonly sheet: string | null;
        readonly line: number | null;
        readonly column: string | null;
    }
    export function placed(location: Location, cause: Phrase): Phrase;
}
declare module 'libs/files/src/read-files' {
    import type { InputFile, ReadOptions, ReadResult } from 'libs/files/src/reading';
    export function readFiles(files: readonly InputFile[], options?: ReadOptions): Promise<ReadResult>;
}
declare module 'libs/files/src/reading' {
    import type { BookInput } from 'libs/clearing/src/index';
    import type { ReferenceData } from 'libs/contracts/src/index';
    import type { Wording } from 'libs/outcome/src/internal';
    import type { Failure, Success } from 'libs/outcome/src/index';
    export interface NamedBytes {
        readonly name: string;
        readonly bytes: Uint8Array;
    }
    export interface FillIns {
        readonly account?: string | null;
        readonly date?: string | null;
    }
    export interface InputFile extends NamedBytes, FillIns {
    }
    export interface ReadOptions extends FillIns {
        readonly from?: string | null;
        readonly to?: string | null;
        readonly referenceData?: ReferenceData;
        readonly onProgress?: (done: number, total: number) => void;
    }
    export interface ReportedRow {
        readonly account: string;
        readonly client?: string;
        readonly code?: string;
        readonly date: string;
        readonly amount: string;
        readonly marginOnly?: boolean;
    }
    export type TableKind = 'POSITIONS' | 'TRADES' | 'SETTLEMENT_PRICES' | 'UNDERLYING_PRICES' | 'RATES' | 'INSTRUCTIONS' | 'TERMS' | 'REPORTED' | 'LISTING' | 'OUTPUT' | 'EMPTY';
    export type TableFormat = 'KOPECK' | 'RUSSIAN' | 'ISS';
    export interface LeftOut extends Wording {
        readonly rows: number;
    }
    export interface FileSummary {
        readonly name: string;
        readonly sheet: string | null;
        readonly kind: TableKind;
        readonly format: TableFormat;
        readonly takenFor: Wording;
        readonly rows: number;
        readonly leftOut: readonly LeftOut[];
        readonly unusedColumns: readonly string[];
    }
    export interface Origins {
        readonly tables: readonly {
            readonly file: string;
            readonly sheet: string | null;
            readonly headers: Readonly<Record<string, string>>;
        }[];
        readonly lists: Readonly<Record<string, Uint32Array>>;
    }
    export interface Reading {
        readonly book: BookInput;
        readonly reported: readonly ReportedRow[];
        readonly files: readonly FileSummary[];
        readonly origins: Origins;
    }
    export type ReadResult = Success<Reading> | (Failure & {
        readonly files: readonly FileSummary[];
    });
}
declare module 'libs/files/src/reference/read-reference-data' {
    import { type ReferenceData, type ReferenceDataInput } from 'libs/contracts/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import type { NamedBytes } from 'libs/files/src/reading';
    export interface LoadedReferenceData extends ReferenceData {
        readonly rows: ReferenceDataInput;
    }
    export function readReferenceData(files: readonly NamedBytes[]): Promise<Result<LoadedReferenceData>>;
}
declare module 'libs/files/src/writing/differences-csv' {
    import { type Language } from 'libs/outcome/src/index';
    export interface DifferenceLine {
        readonly date: string;
        readonly account: string;
        readonly client?: string | null;
        readonly code?: string | null;
        readonly reported?: string | null;
        readonly computed?: string | null;
        readonly causes: readonly {
            readonly kind: string;
            readonly message: string;
            readonly text?: Readonly<Record<Language, string>>;
        }[];
    }
    export function differencesCsv(differences: Iterable<DifferenceLine>, language: Language): Iterable<string>;
}
declare module 'libs/files/src/writing/positions-csv' {
    export interface PositionLine {
        readonly account: string;
        readonly client?: string | null;
        readonly code: string;
        readonly quantity: number;
        readonly settlementPrice?: string | null;
    }
    export function positionsCsv(positions: readonly PositionLine[], closingDate: string): Iterable<string>;
}
declare module 'libs/files/src/writing/statement-csv' {
    import type { Language } from 'libs/outcome/src/index';
    interface Amount {
        readonly date: string;
        readonly dueDate: string;
        readonly account?: string | null;
        readonly client?: string | null;
        readonly amount: string;
        readonly currency: string;
    }
    interface OptionAmount extends Amount {
        readonly kind: string;
        readonly contract: {
            readonly code: string;
        };
    }
    interface FutureAmount extends Amount {
        readonly future: string | {
            readonly code: string;
        };
    }
    export interface StatementAmounts {
        readonly obligations: readonly OptionAmount[];
        readonly futureMargins?: readonly FutureAmount[] | null;
    }
    export function statementCsv(statement: StatementAmounts, language: Language): Iterable<string>;
    export {};
}
declare module 'libs/formula/src/figure' {
    import { type Decimal } from 'libs/decimal/src/index';
    import { type Phrase } from 'libs/outcome/src/internal';
    import type { Citation, Step } from 'libs/formula/src/step';
    type Label = string | Phrase | (() => string | Phrase);
    export interface Quotient {
        readonly dividend: Figure;
        readonly divisor: Figure;
    }
    export class Figure {
        readonly value: Decimal;
        private readonly places;
        private readonly operator;
        private readonly operands;
        private readonly note?;
        static readonly ZERO: Figure;
        private constructor();
        static of(value: Decimal | string | number): Figure;
        static sum(terms: readonly Figure[]): Figure;
        static round(x: Figure | Quotient, places: number): Figure;
        static max(a: Figure, b: Figure): Figure;
        minus(other: Figure): Figure;
        times(other: Figure): Figure;
        over(divisor: Figure): Quotient;
        step(label: Label, citation: Citation): Figure;
        explain(): Step[];
        toString(): string;
        private formula;
        private joinOperands;
    }
    export {};
}
declare module 'libs/formula/src/index' {
    export { Figure, type Quotient } from 'libs/formula/src/figure';
    export type { Citation, Step } from 'libs/formula/src/step';
}
declare module 'libs/formula/src/step' {
    import type { Wording } from 'libs/outcome/src/internal';
    export interface Citation {
        readonly specification: string;
        readonly clause: string | null;
    }
    export interface Step extends Citation, Partial<Wording> {
        readonly label: string;
        readonly formula: string;
        readonly value: string;
    }
}
declare module 'libs/obligation/src/days' {
    import { type PlainDate, type TradingCalendar } from 'libs/calendar/src/index';
    import { type Contract } from 'libs/contracts/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    type Dated = Pick<Contract, 'code' | 'expiry'> & Partial<Pick<Contract, 'family'>>;
    export class ContractDays {
        private readonly contract;
        readonly calendar: TradingCalendar;
        private readonly report;
        private readonly settlementDatePath;
        private readonly practice;
        readonly lastTradingDay: PlainDate | undefined;
        readonly executionDay: PlainDate | undefined;
        readonly haltedDay: PlainDate | undefined;
        readonly mayEndFrom: PlainDate | undefined;
        private readonly end;
        private readonly likelyStart;
        constructor(contract: Dated, calendar: TradingCalendar, report: Report, settlementDatePath?: Path);
        requireLastTradingDay(path: Path): PlainDate | undefined;
        tradingDayOf(date: PlainDate, path: Path): PlainDate | undefined;
        movedExecutionOn(date: PlainDate): PlainDate | undefined;
        requireOpen(date: PlainDate, path: Path): PlainDate | undefined;
        next(date: PlainDate): PlainDate;
        usualDueDate(date: PlainDate): PlainDate;
        premiumDueDate(date: PlainDate, { premiumDueDate }: Pick<Contract, 'premiumDueDate'>): PlainDate;
        dueDate(date: PlainDate): PlainDate;
        movedDueDate(date: PlainDate, dueDate: PlainDate, path?: Path): PlainDate;
        private isOpen;
    }
    export {};
}
declare module 'libs/obligation/src/index' {
    export { SINGLE_CLEARING_BEGINS } from 'libs/calendar/src/internal';
    export { ContractDays } from 'libs/obligation/src/days';
    export { moneyRulesOf } from 'libs/obligation/src/money-rules';
    export { type Clearing, type Money, NO_PARTY, Obligation, type ObligationKind, type Occasion, type Party, } from 'libs/obligation/src/obligation';
    export { parsePrice, parseRate, parseSignedPrice, warnIfOffTick } from 'libs/obligation/src/prices';
    export { contractsInWords, countOf, isQuantity, MAX_QUANTITY, parseQuantity } from 'libs/obligation/src/quantity';
    export { readRate } from 'libs/obligation/src/rates';
    export { requireTerms } from 'libs/obligation/src/required-terms';
    export { readSubject, type Subject } from 'libs/obligation/src/subject';
    export { type Pricer, type RateSource, type Valuation, valuationIfKnown, valuationOf, } from 'libs/obligation/src/valuation';
}
declare module 'libs/obligation/src/money-rules' {
    import { type Contract, type MarginedRules, type UpfrontRules } from 'libs/contracts/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    export function moneyRulesOf(contract: Contract, path: Path, report: Report): MarginedRules | UpfrontRules | undefined;
}
declare module 'libs/obligation/src/obligation' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Contract, Currency } from 'libs/contracts/src/index';
    import { Figure, type Step } from 'libs/formula/src/index';
    export type ObligationKind = 'PREMIUM' | 'VARIATION_MARGIN' | 'CASH_SETTLEMENT';
    export interface Money {
        readonly amount: string;
        readonly currency: Currency;
    }
    export interface Party {
        readonly account: string | null;
        readonly client: string | null;
    }
    export const NO_PARTY: Party;
    export type Clearing = 'MIDDAY' | 'EVENING';
    export interface Occasion {
        readonly contract: Contract;
        readonly date: PlainDate;
        readonly dueDate: PlainDate;
        readonly currency: Currency;
        readonly clearing?: Clearing;
    }
    export class Obligation implements Money, Occasion, Party {
        #private;
        readonly kind: ObligationKind;
        readonly contract: Contract;
        readonly account: string | null;
        readonly client: string | null;
        readonly date: PlainDate;
        readonly dueDate: PlainDate;
        readonly clearing: Clearing;
        readonly amount: string;
        readonly currency: Currency;
        constructor(kind: ObligationKind, occasion: Occasion, amount: Figure | string, party?: Party, recompute?: () => Figure);
        steps(): Step[];
    }
}
declare module 'libs/obligation/src/prices' {
    import type { Contract, Currency } from 'libs/contracts/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import { Figure } from 'libs/formula/src/index';
    import { type Path, type Report, type Result } from 'libs/outcome/src/index';
    type Stepped = Pick<Contract, 'knownTerms'>;
    export function parsePrice(input: DecimalInput): Result<Figure>;
    export function parseSignedPrice(input: DecimalInput): Result<Figure>;
    export function parsePriceOf(value: DecimalInput, contract: Stepped | undefined): Result<Figure>;
    export function parseSignedPriceOf(input: DecimalInput, contract: Stepped | undefined): Result<Figure>;
    export function parseRate(input: DecimalInput): Result<Figure>;
    export function warnIfRateUnlikely(rate: Figure, currency: Currency, path: Path, report: Report): void;
    export function warnIfOffTick(price: Figure, contract: Pick<Contract, 'asset' | 'knownTerms'>, report: Report, path?: Path): void;
    export {};
}
declare module 'libs/obligation/src/quantity' {
    import { Figure } from 'libs/formula/src/index';
    import { type Result } from 'libs/outcome/src/index';
    export const MAX_QUANTITY = 2147483647;
    export function isQuantity(input: number): boolean;
    export function parseQuantity(input: number): Result<number>;
    export function countOf(quantity: number): Figure;
    export function contractsInWords(quantity: number): string;
}
declare module 'libs/obligation/src/rates' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    import type { RateSource } from 'libs/obligation/src/valuation';
    interface RateInput {
        readonly usdRate?: DecimalInput | null;
        readonly rate?: DecimalInput | null;
    }
    export function readRate(input: DecimalInput | null | undefined, path: Path, report: Report): (date: PlainDate | undefined) => RateSource;
    export function readRates(input: RateInput, path: Path, report: Report): (date: PlainDate | undefined) => RateSource;
    export {};
}
declare module 'libs/obligation/src/required-terms' {
    import type { Contract, KnownTerms } from 'libs/contracts/src/index';
    import type { Report } from 'libs/outcome/src/index';
    export function requireTerms({ asset, knownTerms }: Pick<Contract, 'asset' | 'knownTerms'>, names: readonly (keyof KnownTerms)[], report: Report, kind?: 'OPTIONS' | 'FUTURES'): void;
}
declare module 'libs/obligation/src/subject' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Context, type Contract, type MarginedRules, type TermsInput, type UpfrontRules } from 'libs/contracts/src/index';
    import type { Report } from 'libs/outcome/src/index';
    import { ContractDays } from 'libs/obligation/src/days';
    export interface Subject<Rules = MarginedRules | UpfrontRules> {
        readonly contract: Contract;
        readonly rules: Rules;
        readonly days: ContractDays;
    }
    interface DatedSubject extends Subject {
        readonly on: (date: PlainDate | undefined) => Contract;
    }
    interface SubjectInput {
        readonly code: string;
        readonly terms?: TermsInput | null;
    }
    export function readSubject(input: {
        readonly code: string;
        readonly terms?: TermsInput | null;
    }, asOf: string | null | undefined, { referenceData }: Context, report: Report): Subject | undefined;
    export function readDatedSubject(input: SubjectInput, asOf: string | null | undefined, context: Context, report: Report): DatedSubject | undefined;
    export {};
}
declare module 'libs/obligation/src/valuation' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Contract, Currency, Terms } from 'libs/contracts/src/index';
    import { type Citation, Figure } from 'libs/formula/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    export type Pricer = (price: Figure) => Figure;
    export class Valuation {
        readonly terms: Terms;
        readonly rate?: Figure | undefined;
        readonly currency: Currency;
        private readonly pricers;
        constructor(terms: Terms, rate?: Figure | undefined);
        pricer(ratio: 'ROUNDED' | 'EXACT', clause: Citation): Pricer;
        private formula;
    }
    export interface RateSource {
        readonly get: () => Figure | null | undefined;
        readonly date: PlainDate | undefined;
        readonly path: Path;
        readonly rateIn?: (currency: Currency) => Pick<RateSource, 'get' | 'path'>;
    }
    type Valued = Pick<Contract, 'asset' | 'terms' | 'knownTerms'>;
    export function valuationOf(contract: Contract, rate: RateSource, report: Report): Valuation | undefined;
    export function valuationIfKnown({ terms, knownTerms, asset }: Valued, rates: RateSource, report: Report): Valuation | undefined;
    export {};
}
declare module 'libs/outcome/src/choice' {
    import { type Result } from 'libs/outcome/src/result';
    export function parseChoice<T extends string>(value: unknown, choices: readonly T[]): Result<T>;
}
declare module 'libs/outcome/src/index' {
    export { parseChoice } from 'libs/outcome/src/choice';
    export type { Path, Problem, ProblemCode, Warning, WarningCode } from 'libs/outcome/src/problem';
    export { quote } from 'libs/outcome/src/quote';
    export { Report } from 'libs/outcome/src/report';
    export { type Failure, failure, type Result, type Success, success, unwrap } from 'libs/outcome/src/result';
    export { type Detail, type Language, messageOf } from 'libs/outcome/src/wording/wording';
}
declare module 'libs/outcome/src/internal' {
    export { DefinedPhrase, definePhrase, defineReason, listReasons, type ReasonDefinition, } from 'libs/outcome/src/wording/define-reason';
    export { countedEn, countedRu, joinWords, monthInWords } from 'libs/outcome/src/wording/prose';
    export { LANGUAGES, noticeOf, OWN_TEXT, type Phrase, phraseOf, type Wording, wordingOf, } from 'libs/outcome/src/wording/wording';
}
declare module 'libs/outcome/src/problem' {
    import type { Wording } from 'libs/outcome/src/wording/wording';
    export type ProblemCode = 'INVALID_CODE' | 'INVALID_INPUT' | 'UNKNOWN_ASSET' | 'MISSING_TERMS' | 'MISSING_PRICE' | 'MISSING_RATE' | 'EXPIRY_UNKNOWN' | 'NOT_A_TRADING_DAY' | 'CONTRACT_EXPIRED' | 'NOT_ALLOWED' | 'LIMIT_EXCEEDED';
    export type WarningCode = 'INPUT_NORMALIZED' | 'YEAR_ASSUMED' | 'AMBIGUOUS_FORMAT' | 'AMBIGUOUS_WEEK' | 'CALENDAR_PROJECTED' | 'RULE_ASSUMED' | 'OFF_TICK' | 'IMPLAUSIBLE' | 'NOT_COMPARED';
    export type Path = readonly (string | number)[];
    export interface Problem extends Partial<Wording> {
        readonly code: ProblemCode;
        readonly message: string;
        readonly path: readonly string[];
    }
    export interface Warning extends Partial<Wording> {
        readonly code: WarningCode;
        readonly message: string;
        readonly path?: readonly string[];
    }
}
declare module 'libs/outcome/src/quote' {
    export function echo(value: unknown): string;
    export function quote(value: unknown): string;
}
declare module 'libs/outcome/src/report' {
    import type { Path, ProblemCode, WarningCode } from 'libs/outcome/src/problem';
    import { type Failure, type Result } from 'libs/outcome/src/result';
    import { type Phrase } from 'libs/outcome/src/wording/wording';
    export class Report {
        private errors?;
        private warnings?;
        private hasUnlistedErrors;
        get hasErrors(): boolean;
        error(code: ProblemCode, path: Path, message: string | Phrase): undefined;
        warn(code: WarningCode, message: string | Phrase, path?: Path): void;
        take<T>(result: Result<T>, path?: Path): T | undefined;
        finish<T>(value: T | undefined): Result<T>;
        fail(): Failure;
        private addError;
        private addWarning;
        private allWarnings;
    }
}
declare module 'libs/outcome/src/result' {
    import type { Path, Problem, ProblemCode, Warning } from 'libs/outcome/src/problem';
    import { type Phrase } from 'libs/outcome/src/wording/wording';
    export interface Success<T> {
        readonly ok: true;
        readonly value: T;
        readonly warnings: readonly Warning[];
    }
    export interface Failure {
        readonly ok: false;
        readonly errors: readonly Problem[];
        readonly warnings: readonly Warning[];
    }
    export type Result<T> = Success<T> | Failure;
    export function success<T>(value: T, warnings?: readonly Warning[]): Success<T>;
    export function failure(code: ProblemCode, message: string | Phrase, path?: Path): Failure;
    export function unwrap<T>(result: Result<T>): T;
}
declare module 'libs/outcome/src/wording/define-reason' {
    import { type Given, type Shown, type ValueKind } from 'libs/outcome/src/wording/value-kinds';
    import type { Detail, Language, Phrase } from 'libs/outcome/src/wording/wording';
    type Shape = Readonly<Record<string, ValueKind>>;
    type Values = Readonly<Record<string, unknown>>;
    type Sentence<Input> = string | ((values: Input) => string);
    export interface ReasonDefinition {
        readonly reason: string;
        readonly shape: Shape;
        readonly sentences: Readonly<Record<Language, Sentence<Values>>>;
    }
    export function listReasons(): readonly ReasonDefinition[];
    export class DefinedPhrase implements Phrase {
        private readonly definition;
        private readonly values;
        constructor(definition: ReasonDefinition, values: Values);
        get reason(): string;
        details(): Detail[];
        in(language: Language): string;
    }
    export function defineReason<const S extends Shape>(reason: string, shape: S, sentences: Readonly<Record<Language, Sentence<{
        readonly [N in keyof S]: Shown<S[N]>;
    }>>>): (values: {
        readonly [N in keyof S]: Given<S[N]>;
    }) => Phrase;
    export function definePhrase(reason: string, sentences: Readonly<Record<Language, string>>): Phrase;
    export {};
}
declare module 'libs/outcome/src/wording/prose' {
    import type { Language } from 'libs/outcome/src/wording/wording';
    export function monthInWords({ year, month }: {
        readonly year: number;
        readonly month: number;
    }, language: Language): string;
    export function countedEn(count: number, one: string, many?: string): string;
    export function countedRu(count: number, one: string, two: string, five: string): string;
    export function joinWords(words: readonly string[], conjunction: string): string;
}
declare module 'libs/outcome/src/wording/value-kinds' {
    import type { Detail, Language, Phrase } from 'libs/outcome/src/wording/wording';
    interface Kinds {
        text: [string, string];
        texts: [readonly string[], readonly string[]];
        input: [unknown, string];
        date: [string, string];
        dates: [readonly string[], readonly string[]];
        month: [{
            readonly year: number;
            readonly month: number;
        }, string];
        decimal: [{
            toString(): string;
        }, string];
        count: [number, number];
        flag: [boolean, boolean];
        phrase: [Phrase, string];
        phrases: [readonly Phrase[], readonly string[]];
    }
    export type ValueKind = keyof Kinds | readonly string[];
    export type Given<Kind> = Kind extends keyof Kinds ? Kinds[Kind][0] : WordOf<Kind>;
    export type Shown<Kind> = Kind extends keyof Kinds ? Kinds[Kind][1] : WordOf<Kind>;
    type WordOf<Kind> = Kind extends readonly (infer Word)[] ? Word : never;
    interface Handler<In, Out> {
        show(value: In, language: Language): Out;
        details(name: string, value: In): Detail[];
    }
    export function handlerOf(kind: ValueKind): Handler<unknown, unknown>;
    export {};
}
declare module 'libs/outcome/src/wording/wording' {
    export const LANGUAGES: readonly ["EN", "RU"];
    export type Language = (typeof LANGUAGES)[number];
    export interface Detail {
        readonly name: string;
        readonly value: string;
    }
    export interface Wording {
        readonly reason: string;
        readonly details: readonly Detail[];
        readonly text: Readonly<Record<Language, string>>;
    }
    export interface Phrase {
        readonly reason: string;
        details(): Detail[];
        in(language: Language): string;
    }
    interface Notice extends Partial<Wording> {
        readonly message: string;
    }
    export function messageOf({ message, text }: Notice, language: Language): string;
    export function wordingOf(phrase: Phrase): Wording;
    export function noticeOf(phrase: Phrase | string): Notice;
    export const OWN_TEXT = "OWN_TEXT";
    export function phraseOf(notice: Notice): Phrase;
    export {};
}
declare module 'libs/premium/src/compute-premium' {
    import type { Context, TermsInput } from 'libs/contracts/src/index';
    import { type DecimalInput } from 'libs/decimal/src/index';
    import { type Money, Obligation } from 'libs/obligation/src/index';
    import { type Result } from 'libs/outcome/src/index';
    export interface PremiumInput {
        readonly code: string;
        readonly date: string;
        readonly price: DecimalInput;
        readonly quantity: number;
        readonly usdRate?: DecimalInput | null;
        readonly rate?: DecimalInput | null;
        readonly terms?: TermsInput | null;
    }
    export interface Premium {
        readonly value: Money;
        readonly obligations: readonly Obligation[];
    }
    export function computePremium(input: PremiumInput, context?: Context): Result<Premium>;
}
declare module 'libs/premium/src/compute-variation-margin' {
    import type { Context, TermsInput } from 'libs/contracts/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import { Obligation } from 'libs/obligation/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import { type MarginEdition } from 'libs/premium/src/margin';
    export interface VariationMarginInput {
        readonly code: string;
        readonly date: string;
        readonly quantity: number;
        readonly referencePrice: DecimalInput;
        readonly settlementPrice: DecimalInput;
        readonly usdRate?: DecimalInput | null;
        readonly rate?: DecimalInput | null;
        readonly dayClearing?: DayClearingInput | null;
        readonly edition?: MarginEdition | null;
        readonly terms?: TermsInput | null;
    }
    export interface DayClearingInput {
        readonly settlementPrice: DecimalInput;
        readonly usdRate?: DecimalInput | null;
        readonly rate?: DecimalInput | null;
    }
    export interface VariationMargin {
        readonly obligations: readonly Obligation[];
    }
    export function computeVariationMargin(input: VariationMarginInput, context?: Context): Result<VariationMargin>;
}
declare module 'libs/premium/src/index' {
    export { computePremium, type Premium, type PremiumInput } from 'libs/premium/src/compute-premium';
    export { computeVariationMargin, type DayClearingInput, type VariationMargin, type VariationMarginInput, } from 'libs/premium/src/compute-variation-margin';
    export { type MarginEdition, Margining, type MarginLeg, readEdition, warnIfEditionBorrowed, } from 'libs/premium/src/margin';
    export { premiumOf, type Trade } from 'libs/premium/src/premium';
}
declare module 'libs/premium/src/margin' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Contract, type MarginedRules } from 'libs/contracts/src/index';
    import { Figure } from 'libs/formula/src/index';
    import type { Phrase } from 'libs/outcome/src/internal';
    import { type Pricer, type Valuation } from 'libs/obligation/src/index';
    import { type Path, type Report } from 'libs/outcome/src/index';
    export type MarginEdition = 'CURRENT' | 'UNROUNDED_RATIO';
    export interface MarginLeg {
        readonly origin: 'HELD' | 'CARRIED' | 'TRADED' | 'EXERCISED' | 'DELIVERED';
        readonly quantity: number;
        readonly from: Figure;
        readonly to: Figure;
    }
    export const FUTURE_RULES: MarginedRules;
    export class Margining {
        readonly valuation: Valuation;
        private readonly rules;
        readonly finalPrice: Figure;
        readonly lapsePrice: Figure;
        readonly flatPrice: Figure;
        readonly worthOf: Pricer;
        private readonly clauses;
        constructor(valuation: Valuation, rules: MarginedRules, edition: MarginEdition);
        perContract({ origin, from, to }: MarginLeg, label?: string | Phrase): Figure;
        forPosition(leg: MarginLeg, perContract?: Figure): Figure;
        total(legs: readonly MarginLeg[]): Figure;
    }
    export function readEdition(input: MarginEdition | null | undefined, report: Report): MarginEdition;
    export function warnIfEditionBorrowed(edition: MarginEdition, { asset }: Pick<Contract, 'asset'>, { clauses }: MarginedRules, report: Report): void;
    export function warnIfEarlyMargin(date: PlainDate, path: Path, report: Report): void;
}
declare module 'libs/premium/src/premium' {
    import { type UpfrontRules } from 'libs/contracts/src/index';
    import { Figure } from 'libs/formula/src/index';
    import { type Valuation } from 'libs/obligation/src/index';
    export interface Trade {
        readonly quantity: number;
        readonly price: Figure;
    }
    export function premiumPerContract(price: Figure, valuation: Valuation, rules: UpfrontRules): Figure;
    export function premiumOf(trades: readonly Trade[], valuation: Valuation, rules: UpfrontRules): Figure;
    export function marginedPremiumValue(price: Figure, valuation: Valuation): Figure;
}
declare module 'libs/reconciliation/src/index' {
    export { reconcile } from 'libs/reconciliation/src/reconcile';
    export type { Cause, CauseKind, Difference, ReconcileInput, Reconciliation, ReportedInput, } from 'libs/reconciliation/src/reconciliation';
}
declare module 'libs/reconciliation/src/reconcile' {
    import type { BookContext, BookSize } from 'libs/clearing/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import type { ReconcileInput, Reconciliation } from 'libs/reconciliation/src/reconciliation';
    export function reconcile(input: ReconcileInput, context?: BookContext): Result<Reconciliation>;
    export interface PreparedReconciliation {
        readonly size: BookSize;
        readonly reconcile: () => Result<Reconciliation>;
    }
    export function prepareReconciliation(input: ReconcileInput, context: BookContext): Result<PreparedReconciliation>;
}
declare module 'libs/reconciliation/src/reconciliation' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { BookInput, Statement } from 'libs/clearing/src/index';
    import type { Currency } from 'libs/contracts/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import type { Wording } from 'libs/outcome/src/internal';
    export interface ReportedInput {
        readonly account: string;
        readonly client?: string | null;
        readonly code?: string | null;
        readonly date: string;
        readonly amount: DecimalInput;
        readonly marginOnly?: boolean | null;
    }
    export interface ReconcileInput {
        readonly book: BookInput;
        readonly reported: readonly ReportedInput[];
        readonly tolerance?: DecimalInput | null;
    }
    export type CauseKind = 'SIGN' | 'ROUNDING' | 'RATE' | 'DATE' | 'TRADE' | 'SCALE' | 'EXPIRY';
    export interface Cause extends Wording {
        readonly kind: CauseKind;
        readonly message: string;
        readonly path: readonly string[];
    }
    export interface Difference extends Pick<Wording, 'text'> {
        readonly account: string;
        readonly client: string | null;
        readonly code: string | null;
        readonly date: PlainDate;
        readonly reported: string | null;
        readonly computed: string | null;
        readonly difference: string;
        readonly currency: Currency | null;
        readonly causes: readonly Cause[];
        readonly message: string;
    }
    export interface Reconciliation {
        readonly statement: Statement;
        readonly matched: number;
        readonly differences: readonly Difference[];
    }
}

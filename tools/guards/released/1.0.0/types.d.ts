declare module 'libs/calendar/src/index' {
    export { type CalendarDay, listDays } from 'libs/calendar/src/list-days';
    export { parseDate, parsePeriod, type Period, SUPPORTED_YEARS } from 'libs/calendar/src/parse-date';
    export { addDays, addMonths, dateOf, daysBetween, lastDayOf, nthWeekday, type PlainDate, sameWeek, type Weekday, weekdayOf, type YearMonth, yearMonthOf, } from 'libs/calendar/src/plain-date';
    export { warnIfProjected } from 'libs/calendar/src/projection';
    export { type CalendarChanges, TradingCalendar } from 'libs/calendar/src/trading-calendar';
    export { tradingWeeks } from 'libs/calendar/src/trading-weeks';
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
    export function parseDate(input: string): Result<PlainDate>;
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
    import type { Report } from 'libs/outcome/src/index';
    import { type PlainDate } from 'libs/calendar/src/plain-date';
    import type { TradingCalendar } from 'libs/calendar/src/trading-calendar';
    export function warnIfProjected(date: PlainDate, calendar: TradingCalendar, report: Report): void;
}
declare module 'libs/calendar/src/trading-calendar' {
    import { type PlainDate } from 'libs/calendar/src/plain-date';
    export interface CalendarChanges {
        readonly days?: Iterable<readonly [PlainDate, boolean]>;
        readonly confirmedYears?: Iterable<number>;
    }
    export class TradingCalendar {
        private readonly days;
        private readonly confirmedYears;
        static readonly MOEX: TradingCalendar;
        private constructor();
        with({ days, confirmedYears }: CalendarChanges): TradingCalendar;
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
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Currency, TermsInput } from 'libs/contracts/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import type { Delivery } from 'libs/expiration/src/index';
    import type { Obligation } from 'libs/obligation/src/index';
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
    export interface BookTermsInput {
        readonly asset?: string | null;
        readonly code?: string | null;
        readonly terms: TermsInput;
    }
    export interface BookInput {
        readonly from: string;
        readonly to: string;
        readonly positions?: readonly PositionInput[];
        readonly trades?: readonly TradeInput[];
        readonly settlementPrices?: readonly SettlementPriceInput[];
        readonly underlyingPrices?: readonly UnderlyingPriceInput[];
        readonly usdRates?: readonly RateInput[];
        readonly instructions?: readonly InstructionInput[];
        readonly terms?: readonly BookTermsInput[];
        readonly edition?: MarginEdition | null;
    }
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
        readonly totals: readonly Total[];
        readonly deliveries: readonly Delivery[];
        readonly positions: readonly Position[];
    }
}
declare module 'libs/clearing/src/book-terms' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Context, type Contract, type TermsInput } from 'libs/contracts/src/index';
    import { type Path, type Report, type Result } from 'libs/outcome/src/index';
    import type { BookTermsInput } from 'libs/clearing/src/book';
    export class BookTerms {
        private readonly context;
        private readonly report;
        private readonly byAsset;
        private readonly byContract;
        private readonly assetRows;
        constructor(rows: readonly BookTermsInput[], asOf: PlainDate, context: Context, report: Report);
        decode(code: string, asOf: PlainDate): Result<Contract>;
        pathOf(contract: Contract, name: keyof TermsInput): Path | undefined;
        isRefused(contract: Contract, name: keyof TermsInput): boolean;
        checkAssets(held: readonly Contract[]): void;
        private layersOf;
        private decodeUnder;
        private addForAsset;
        private passToLongCode;
    }
}
declare module 'libs/clearing/src/clear-book' {
    import type { Context } from 'libs/contracts/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import type { BookInput, Statement } from 'libs/clearing/src/book';
    import { type BookSize } from 'libs/clearing/src/size';
    export interface PreparedBook {
        readonly size: BookSize;
        readonly clear: () => Result<Statement>;
    }
    export function clearBook(input: BookInput, context?: Context): Result<Statement>;
    export function prepareBook(input: BookInput, context?: Context): Result<PreparedBook>;
}
declare module 'libs/clearing/src/holdings' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Path } from 'libs/outcome/src/index';
    import type { Trade } from 'libs/premium/src/index';
    import type { InstructionKind } from 'libs/clearing/src/book';
    import type { Instrument } from 'libs/clearing/src/instruments';
    export interface Instruction {
        readonly kind: InstructionKind;
        readonly quantity: number;
        readonly path: Path;
    }
    export interface Activity {
        readonly date: PlainDate;
        readonly trades: Trade[];
        instructions?: Instruction[];
    }
    export interface Owner {
        readonly account: string;
        readonly client: string | null;
        readonly holdings: Map<string, Holding>;
    }
    export class Holding {
        readonly owner: Owner;
        readonly instrument: Instrument;
        opening: number;
        isIncomplete: boolean;
        private readonly byDate;
        private sorted?;
        constructor(owner: Owner, instrument: Instrument);
        on(date: PlainDate): Activity;
        get activities(): readonly Activity[];
    }
    export class Holdings {
        private readonly accounts;
        of(account: string, client: string | null, instrument: Instrument): Holding;
        inOrder(): Holding[];
    }
}
declare module 'libs/clearing/src/index' {
    export type { BookInput, BookTermsInput, InstructionInput, InstructionKind, Position, PositionInput, RateInput, SettlementPriceInput, Statement, Total, TradeInput, UnderlyingPriceInput, } from 'libs/clearing/src/book';
    export { clearBook, prepareBook, type PreparedBook } from 'libs/clearing/src/clear-book';
    export type { BookSize } from 'libs/clearing/src/size';
}
declare module 'libs/clearing/src/instruments' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Context } from 'libs/contracts/src/index';
    import { type Subject } from 'libs/obligation/src/index';
    import { Report, type Result } from 'libs/outcome/src/index';
    import type { BookTerms } from 'libs/clearing/src/book-terms';
    export interface Instrument extends Subject {
        readonly identity: string;
        readonly lastTradingDay: PlainDate;
    }
    export class Instruments {
        private readonly terms;
        private readonly context;
        private readonly report;
        private readonly byYear;
        private readonly byDate;
        private readonly byIdentity;
        constructor(terms: BookTerms, context: Context, report: Report);
        resolve(code: string, date: PlainDate): Result<Instrument>;
        private codesOfYear;
        private read;
    }
}
declare module 'libs/clearing/src/size' {
    import { type Period } from 'libs/calendar/src/index';
    import type { Holding } from 'libs/clearing/src/holdings';
    export interface BookSize {
        readonly positionDays: number;
        readonly ownerDays: number;
        readonly holdings: number;
        readonly trades: number;
        readonly instructions: number;
        readonly nameLength: number;
    }
    export function sizeOf(holdings: readonly Holding[], period: Period): BookSize;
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
    import type { Failure } from 'libs/outcome/src/index';
    import type { CodeFields, CodeSegment, FieldName } from 'libs/code-grammar/src/fields';
    export function formatCode(fields: CodeFields): string;
    export function cutCode(fields: CodeFields): CodeSegment[];
    export function refuseField(fields: CodeFields, field: FieldName, expected: string, typed?: string): Failure;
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
    }
    export function firmDateOf({ date, basis }: Pick<Expiry, 'date' | 'basis'>): PlainDate | undefined;
    export function identityOf({ longCode, code, family, expiry }: Contract): string;
}
declare module 'libs/contracts/src/decode' {
    import { type CodeFormat } from 'libs/code-grammar/src/index';
    import { type Result } from 'libs/outcome/src/index';
    import type { Contract } from 'libs/contracts/src/contract';
    import { type Context } from 'libs/contracts/src/reference/reference-data';
    import { type TermsInput } from 'libs/contracts/src/terms';
    export interface DecodeOptions extends Context {
        readonly asOf?: string | null;
        readonly format?: CodeFormat | null;
        readonly terms?: TermsInput | readonly TermsInput[] | null;
    }
    export function decode(code: string, options?: DecodeOptions): Result<Contract>;
    export function decodeAll(codes: readonly string[], options?: DecodeOptions): Result<Contract>[];
}
declare module 'libs/contracts/src/encoding/draft' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import { type CodeFormat, type ExerciseStyle, type OptionType, type PremiumStyle, type Settlement, type TradingMode, type UnderlyingFields } from 'libs/code-grammar/src/index';
    import { type DecimalInput } from 'libs/decimal/src/index';
    import { type Report } from 'libs/outcome/src/index';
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
    export interface Draft {
        readonly format: CodeFormat;
        readonly underlying: UnderlyingFields;
        readonly date: PlainDate;
        readonly strike: string;
        readonly type: OptionType;
        readonly style?: ExerciseStyle;
        readonly premiumStyle?: PremiumStyle;
        readonly settlement?: Settlement;
        readonly tradingMode?: TradingMode;
    }
    export const OPTION_TYPES: readonly OptionType[];
    export function readDraft(input: EncodeInput, report: Report): Draft | undefined;
}
declare module 'libs/contracts/src/encoding/encode' {
    import { type Result } from 'libs/outcome/src/index';
    import type { Contract } from 'libs/contracts/src/contract';
    import { type Context } from 'libs/contracts/src/reference/reference-data';
    import { type EncodeInput } from 'libs/contracts/src/encoding/draft';
    export function encode(input: EncodeInput, { referenceData }?: Context): Result<Contract>;
}
declare module 'libs/contracts/src/families/family' {
    import type { CodeFields, CodeFormat, ExerciseStyle, OptionType, Settlement } from 'libs/code-grammar/src/index';
    import type { Citation } from 'libs/formula/src/index';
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
    export function clausesOf(specification: string): (clause: string | null) => Citation;
}
declare module 'libs/contracts/src/families/moex-energy' {
    import { type FamilyRules, type MarginedRules } from 'libs/contracts/src/families/family';
    export const ENERGY_MONEY: MarginedRules;
    export const PREMIUM_VALUE_CLAUSE: import('libs/formula/src/index').Citation;
    export const MOEX_ENERGY: FamilyRules;
}
declare module 'libs/contracts/src/families/moex-rts' {
    import { type FamilyRules } from 'libs/contracts/src/families/family';
    export const EARLIER_MARGIN_CLAUSE: import('libs/formula/src/index').Citation;
    export const MOEX_RTS: FamilyRules;
}
declare module 'libs/contracts/src/families/registry' {
    import { type AssetKind, type Family, type FamilyRules } from 'libs/contracts/src/families/family';
    export function rulesOf(family: Family): FamilyRules;
    export function defaultFamilyOf(kind: AssetKind): Family;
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
    export type { Asset } from 'libs/contracts/src/reference/asset';
    export { createReferenceData } from 'libs/contracts/src/reference/create-reference-data';
    export { parseAssetCode } from 'libs/contracts/src/reference/find-asset';
    export type { AssetRow, CalendarRow, DecisionRow, LastTradingDayRow, ReferenceDataInput, } from 'libs/contracts/src/reference/input';
    export { calendarOf, type Context, listAssets, type ReferenceData, } from 'libs/contracts/src/reference/reference-data';
    export type { Cycle } from 'libs/contracts/src/schedules/timetable';
    export { type ChainInput, listOptions } from 'libs/contracts/src/series/chain';
    export { listSeries, type SeriesInput } from 'libs/contracts/src/series/list-series';
    export type { Series } from 'libs/contracts/src/series/series';
    export { countStrikes, type StrikeRange } from 'libs/contracts/src/series/strikes';
    export { listSpecifications, type Parameter, type Specification } from 'libs/contracts/src/specifications';
    export { type Currency, type KnownTerms, parseTerms, readUnderlying, type Terms, type TermsInput, } from 'libs/contracts/src/terms';
    export { describeContract } from 'libs/contracts/src/wording/describe';
    export type { Language } from 'libs/contracts/src/wording/language';
    export { type Segment, segmentsOf } from 'libs/contracts/src/wording/segments';
}
declare module 'libs/contracts/src/placement/placement' {
    import type { PlainDate, YearMonth } from 'libs/calendar/src/index';
    import type { FieldName, FutureMonth } from 'libs/code-grammar/src/index';
    import type { ExpiryBasis } from 'libs/contracts/src/contract';
    import type { AssetRecord } from 'libs/contracts/src/reference/asset';
    import type { Slot } from 'libs/contracts/src/schedules/slot';
    export type Refuse = (field: FieldName, expected: string) => undefined;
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
    import type { Family } from 'libs/contracts/src/families/family';
    import type { Schedule } from 'libs/contracts/src/schedules/schedule';
    import type { KnownTerms, Terms } from 'libs/contracts/src/terms';
    export interface Asset {
        readonly code: string;
        readonly shortCode: string | null;
        readonly family: Family;
        readonly terms: Terms | null;
    }
    export interface AssetRecord {
        readonly code: string;
        readonly shortCode: string | null;
        readonly shortCodeUntil?: number;
        readonly family: Family;
        readonly underlying?: string;
        readonly knownTerms: KnownTerms;
        readonly schedule?: Schedule;
    }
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
        findShort(kind: AssetKind, shortCode: string, year: number): AssetRecord | undefined;
        spell(code: string): string;
        private isCurrencyOrIndex;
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
}
declare module 'libs/contracts/src/reference/input' {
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
    }
    export const BUILT_IN_DATA: ReferenceData;
    export function calendarOf(family: Family, data?: ReferenceData): TradingCalendar;
    export function timetableOf(asset: AssetRecord, data: ReferenceData): Timetable | undefined;
    export function listAssets(family?: Family | null, { referenceData }?: Context): Asset[];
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
        readonly isAssumed?: boolean;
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
    export function listSpecifications(): Specification[];
}
declare module 'libs/contracts/src/terms' {
    import { type PlainDate } from 'libs/calendar/src/index';
    import { type UnderlyingFields } from 'libs/code-grammar/src/index';
    import { type DecimalInput } from 'libs/decimal/src/index';
    import { type Result } from 'libs/outcome/src/index';
    const CURRENCIES: readonly ["RUB", "USD", "EUR", "CNY", "HKD"];
    export type Currency = (typeof CURRENCIES)[number];
    export interface Terms {
        readonly minStep: string;
        readonly stepValue: string;
        readonly stepValueCurrency: Currency;
        readonly settlementCurrency: Currency;
        readonly lotCoeff: string | null;
    }
    export type KnownTerms = {
        readonly [Name in keyof Terms]?: NonNullable<Terms[Name]>;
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
        readonly settlementDate?: string | null;
    }
    export interface Amendment extends KnownTerms {
        readonly strike?: string;
        readonly underlying?: UnderlyingFields;
        readonly lastTradingDay?: PlainDate;
        readonly settlementDate?: PlainDate;
    }
    export function readUnderlying(input: string): Result<UnderlyingFields>;
    export function parseTerms(input: TermsInput): Result<Amendment>;
    export function overlay<T extends KnownTerms>(known: T, given: T): T;
    export function completeTerms(known: KnownTerms): Terms | null;
    export {};
}
declare module 'libs/contracts/src/wording/describe' {
    import type { Contract } from 'libs/contracts/src/contract';
    import { type Language } from 'libs/contracts/src/wording/language';
    export function describeContract(contract: Contract, language?: Language): string;
}
declare module 'libs/contracts/src/wording/language' {
    export type Language = 'EN' | 'RU';
    type Term = 'CALL' | 'PUT' | 'AMERICAN' | 'EUROPEAN' | 'UPFRONT' | 'MARGINED' | 'CASH' | 'DELIVERY' | 'MAIN_OR_RFQ' | 'NEGOTIATED';
    export const WORDS: Readonly<Record<Language, Readonly<Record<Term, string>>>>;
    export const capitalize: (text: string) => string;
    export {};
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
}
declare module 'libs/expiration/src/cash-settlement' {
    import type { Contract, KnownTerms, UpfrontRules } from 'libs/contracts/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import { Figure } from 'libs/formula/src/index';
    import { type Subject, type Valuation } from 'libs/obligation/src/index';
    import type { Report, Result } from 'libs/outcome/src/index';
    import { type Moneyness } from 'libs/expiration/src/moneyness';
    export interface Fixing {
        readonly moneyness: Moneyness;
        readonly intrinsicValue: Figure;
    }
    export function parseUnderlyingPrice(input: DecimalInput, subject?: Subject): Result<Figure>;
    export function settlementTermsOf({ usesLotCoeff }: UpfrontRules): (keyof KnownTerms)[];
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
        readonly refused?: number | null;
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
    export function exercisedAtExpiry({ type, expiry }: Contract, quantity: number, moneyness: Moneyness, { refused, demanded, assigned }: Elections, report: Report): number;
    export function allowEarlyExercise({ contract, rules }: Subject, path: Path, report: Report): boolean;
    export function refuseElection({ code }: Contract, path: Path, report: Report): undefined;
    export function warnIfExerciseAssumed({ exerciseAssumption }: MarginedRules, report: Report): void;
}
declare module 'libs/expiration/src/index' {
    export { cashSettlementOf, type Fixing, fixingOf, parseUnderlyingPrice } from 'libs/expiration/src/cash-settlement';
    export { computeExercise, type Exercise } from 'libs/expiration/src/compute-exercise';
    export { type Delivery, deliveryOf } from 'libs/expiration/src/delivery';
    export type { ExerciseInput } from 'libs/expiration/src/exercise-input';
    export { allowEarlyExercise, type Elections, exercisedAtExpiry, refuseElection, warnIfExerciseAssumed, } from 'libs/expiration/src/exercised-count';
    export { gainOf, type Moneyness, moneynessOf } from 'libs/expiration/src/moneyness';
}
declare module 'libs/expiration/src/moneyness' {
    import type { Contract } from 'libs/contracts/src/index';
    import { Figure } from 'libs/formula/src/index';
    export type Moneyness = 'IN_THE_MONEY' | 'AT_THE_MONEY' | 'OUT_OF_THE_MONEY';
    export function gainOf({ type, strike }: Contract, price: Figure): Figure;
    export function moneynessOf(gain: Figure): Moneyness;
}
declare module 'libs/formula/src/figure' {
    import { type Decimal } from 'libs/decimal/src/index';
    import type { Citation, Step } from 'libs/formula/src/step';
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
        step(label: string | (() => string), citation: Citation): Figure;
        explain(): Step[];
        toString(): string;
        private formula;
        private joinOperands;
    }
}
declare module 'libs/formula/src/index' {
    export { Figure, type Quotient } from 'libs/formula/src/figure';
    export type { Citation, Step } from 'libs/formula/src/step';
}
declare module 'libs/formula/src/step' {
    export interface Citation {
        readonly specification: string;
        readonly clause: string | null;
    }
    export interface Step extends Citation {
        readonly label: string;
        readonly formula: string;
        readonly value: string;
    }
}
declare module 'libs/obligation/src/days' {
    import { type PlainDate, type TradingCalendar } from 'libs/calendar/src/index';
    import { type Contract } from 'libs/contracts/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    export const SINGLE_CLEARING_BEGINS: PlainDate;
    export class ContractDays {
        private readonly contract;
        readonly calendar: TradingCalendar;
        private readonly report;
        private readonly settlementDatePath;
        private readonly practice;
        readonly lastTradingDay: PlainDate | undefined;
        private readonly end;
        constructor(contract: Contract, calendar: TradingCalendar, report: Report, settlementDatePath?: Path);
        requireLastTradingDay(path: Path): PlainDate | undefined;
        tradingDayOf(date: PlainDate, path: Path): PlainDate | undefined;
        requireOpen(date: PlainDate, path: Path): PlainDate | undefined;
        next(date: PlainDate): PlainDate;
        usualDueDate(date: PlainDate): PlainDate;
        dueDate(date: PlainDate): PlainDate;
        movedDueDate(date: PlainDate, moved: PlainDate): PlainDate;
        private isOpen;
    }
}
declare module 'libs/obligation/src/index' {
    export { ContractDays, SINGLE_CLEARING_BEGINS } from 'libs/obligation/src/days';
    export { moneyRulesOf } from 'libs/obligation/src/money-rules';
    export { type Money, NO_PARTY, Obligation, type ObligationKind, type Occasion, type Party, } from 'libs/obligation/src/obligation';
    export { parsePrice, parseRate, parseSignedPrice, warnIfOffTick } from 'libs/obligation/src/prices';
    export { contractsInWords, countOf, isQuantity, MAX_QUANTITY, parseQuantity } from 'libs/obligation/src/quantity';
    export { requireTerms } from 'libs/obligation/src/required-terms';
    export { readRate, readSubject, type Subject } from 'libs/obligation/src/subject';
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
    import type { Figure, Step } from 'libs/formula/src/index';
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
    export interface Occasion {
        readonly contract: Contract;
        readonly date: PlainDate;
        readonly dueDate: PlainDate;
        readonly currency: Currency;
    }
    export class Obligation implements Money, Occasion, Party {
        #private;
        readonly kind: ObligationKind;
        readonly contract: Contract;
        readonly account: string | null;
        readonly client: string | null;
        readonly date: PlainDate;
        readonly dueDate: PlainDate;
        readonly amount: string;
        readonly currency: Currency;
        constructor(kind: ObligationKind, occasion: Occasion, figure: Figure, party?: Party, recompute?: () => Figure);
        steps(): Step[];
    }
}
declare module 'libs/obligation/src/prices' {
    import type { Contract } from 'libs/contracts/src/index';
    import { type DecimalInput } from 'libs/decimal/src/index';
    import { Figure } from 'libs/formula/src/index';
    import { type Report, type Result } from 'libs/outcome/src/index';
    export function parsePrice(input: DecimalInput): Result<Figure>;
    export function parseSignedPrice(input: DecimalInput): Result<Figure>;
    export function parseRate(input: DecimalInput): Result<Figure>;
    export function warnIfOffTick(price: Figure, contract: Contract, report: Report): void;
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
declare module 'libs/obligation/src/required-terms' {
    import type { Contract, KnownTerms } from 'libs/contracts/src/index';
    import type { Report } from 'libs/outcome/src/index';
    export function requireTerms({ asset, knownTerms }: Pick<Contract, 'asset' | 'knownTerms'>, names: readonly (keyof KnownTerms)[], report: Report): void;
}
declare module 'libs/obligation/src/subject' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import { type Context, type Contract, type MarginedRules, type TermsInput, type UpfrontRules } from 'libs/contracts/src/index';
    import type { DecimalInput } from 'libs/decimal/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    import { ContractDays } from 'libs/obligation/src/days';
    import type { RateSource } from 'libs/obligation/src/valuation';
    export interface Subject<Rules = MarginedRules | UpfrontRules> {
        readonly contract: Contract;
        readonly rules: Rules;
        readonly days: ContractDays;
    }
    export function readSubject(input: {
        readonly code: string;
        readonly terms?: TermsInput | null;
    }, asOf: string | null | undefined, { referenceData }: Context, report: Report): Subject | undefined;
    export function readRate(input: DecimalInput | null | undefined, path: Path, report: Report): (date: PlainDate | undefined) => RateSource;
}
declare module 'libs/obligation/src/valuation' {
    import type { PlainDate } from 'libs/calendar/src/index';
    import type { Contract, Currency, Terms } from 'libs/contracts/src/index';
    import { type Citation, Figure } from 'libs/formula/src/index';
    import type { Path, Report } from 'libs/outcome/src/index';
    export type Pricer = (price: Figure) => Figure;
    export class Valuation {
        private readonly terms;
        private readonly usdRate?;
        readonly currency: Currency;
        private readonly pricers;
        constructor(terms: Terms, usdRate?: Figure | undefined);
        pricer(ratio: 'ROUNDED' | 'EXACT', clause: Citation): Pricer;
        private formula;
    }
    export interface RateSource {
        readonly get: () => Figure | null | undefined;
        readonly date: PlainDate | undefined;
        readonly path: Path;
    }
    export function valuationOf(contract: Contract, rate: RateSource, report: Report): Valuation | undefined;
    export function valuationIfKnown({ terms, knownTerms, asset }: Contract, rate: RateSource, report: Report): Valuation | undefined;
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
}
declare module 'libs/outcome/src/problem' {
    export type ProblemCode = 'INVALID_CODE' | 'INVALID_INPUT' | 'UNKNOWN_ASSET' | 'MISSING_TERMS' | 'MISSING_PRICE' | 'MISSING_RATE' | 'EXPIRY_UNKNOWN' | 'NOT_A_TRADING_DAY' | 'CONTRACT_EXPIRED' | 'NOT_ALLOWED' | 'LIMIT_EXCEEDED';
    export type WarningCode = 'INPUT_NORMALIZED' | 'YEAR_ASSUMED' | 'AMBIGUOUS_FORMAT' | 'AMBIGUOUS_WEEK' | 'CALENDAR_PROJECTED' | 'RULE_ASSUMED' | 'OFF_TICK';
    export type Path = readonly (string | number)[];
    export interface Problem {
        readonly code: ProblemCode;
        readonly message: string;
        readonly path: readonly string[];
    }
    export interface Warning {
        readonly code: WarningCode;
        readonly message: string;
    }
}
declare module 'libs/outcome/src/quote' {
    export function quote(value: unknown): string;
}
declare module 'libs/outcome/src/report' {
    import type { Path, ProblemCode, WarningCode } from 'libs/outcome/src/problem';
    import { type Failure, type Result } from 'libs/outcome/src/result';
    export class Report {
        private errors?;
        private warnings?;
        private hasUnlistedErrors;
        get hasErrors(): boolean;
        error(code: ProblemCode, path: Path, message: string): undefined;
        warn(code: WarningCode, message: string): void;
        take<T>(result: Result<T>, path?: Path): T | undefined;
        finish<T>(value: T | undefined): Result<T>;
        fail(): Failure;
        private allWarnings;
    }
}
declare module 'libs/outcome/src/result' {
    import type { Path, Problem, ProblemCode, Warning } from 'libs/outcome/src/problem';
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
    export function failure(code: ProblemCode, message: string, path?: Path): Failure;
    export function unwrap<T>(result: Result<T>): T;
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
        readonly dayClearing?: DayClearingInput | null;
        readonly edition?: MarginEdition | null;
        readonly terms?: TermsInput | null;
    }
    export interface DayClearingInput {
        readonly settlementPrice: DecimalInput;
        readonly usdRate?: DecimalInput | null;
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
    import { type Contract, type MarginedRules } from 'libs/contracts/src/index';
    import { Figure } from 'libs/formula/src/index';
    import { type Valuation } from 'libs/obligation/src/index';
    import { type Report } from 'libs/outcome/src/index';
    export type MarginEdition = 'CURRENT' | 'UNROUNDED_RATIO';
    export interface MarginLeg {
        readonly origin: 'HELD' | 'CARRIED' | 'TRADED' | 'EXERCISED';
        readonly quantity: number;
        readonly from: Figure;
        readonly to: Figure;
    }
    export class Margining {
        readonly valuation: Valuation;
        private readonly rules;
        readonly finalPrice: Figure;
        readonly flatPrice: Figure;
        private readonly valueOf;
        private readonly clauses;
        constructor(valuation: Valuation, rules: MarginedRules, edition: MarginEdition);
        perContract({ origin, from, to }: MarginLeg, label?: string): Figure;
        forPosition(leg: MarginLeg, perContract?: Figure): Figure;
        total(legs: readonly MarginLeg[]): Figure;
    }
    export function readEdition(input: MarginEdition | null | undefined, report: Report): MarginEdition;
    export function warnIfEditionBorrowed(edition: MarginEdition, { asset }: Contract, { clauses }: MarginedRules, report: Report): void;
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

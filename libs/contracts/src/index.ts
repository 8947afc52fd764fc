export { type Contract, type Expiry, type ExpiryBasis, firmDateOf, identityOf } from './contract';
export { decode, decodeAll, type DecodeOptions } from './decode';
export type { EncodeInput } from './encoding/draft';
export { encode } from './encoding/encode';
export type {
  Exchange,
  Family,
  FamilyRules,
  Formula,
  MarginedRules,
  UpfrontRules,
} from './families/family';
export { PREMIUM_VALUE_CLAUSE } from './families/moex-energy';
export { EARLIER_MARGIN_CLAUSE } from './families/moex-rts';
export { rulesOf } from './families/registry';
export { decodeFuture, type DecodeFutureOptions } from './futures/decode-future';
export type { Future } from './futures/future';
export type { Asset } from './reference/asset';
export { createReferenceData } from './reference/create-reference-data';
export { parseAssetCode } from './reference/find-asset';
export type {
  AssetRow,
  CalendarRow,
  DecisionRow,
  LastTradingDayRow,
  ReferenceDataInput,
} from './reference/input';
export {
  calendarOf,
  type Context,
  listAssets,
  type ReferenceData,
} from './reference/reference-data';
export type { Cycle } from './schedules/timetable';
export { type ChainInput, type ChainRow, listChain, listOptions } from './series/chain';
export { listSeries, type SeriesInput } from './series/list-series';
export type { Series } from './series/series';
export { countStrikes, type StrikeRange } from './series/strikes';
export { listSpecifications, type Parameter, type Specification } from './specifications';
export {
  type Currency,
  type KnownTerms,
  parseTerms,
  readUnderlying,
  type Terms,
  type TermsInput,
} from './terms';
export { describeContract } from './wording/describe';
export type { Language } from './wording/language';
export { type Segment, segmentsOf } from './wording/segments';

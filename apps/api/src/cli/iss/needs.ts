import type { BookInput } from 'kopeck/clearing';
import type { ReferenceData } from 'kopeck/contracts';
import type { Problem, Warning } from 'kopeck/outcome';
import { decodeCode, type Instrument, isOption } from '../decode/decode-code';
import { groupBy } from '../output/group-by';
import { detailOf } from '../output/notices';
import {
  type Address,
  type Days,
  descriptionAddress,
  listingAddress,
  type Market,
  pricesAddress,
  ratesAddress,
} from './addresses';

/** The addresses that may have one missing thing, the likeliest first. */
export type Need = readonly [Address, ...Address[]];

/** The first address of each kind: those to show a person, who can try one more. */
export const likeliestOf = (need: Need): Address[] =>
  [...groupBy(need, ({ block }) => block).values()].map(([first]) => first);

export interface Search {
  readonly book: BookInput;
  /** The last day that prices and rates are wanted for. */
  readonly till: string;
  readonly today: string;
  readonly referenceData: ReferenceData;
}

/** Each reason that a price is missing, and the detail that names its contract. */
const PRICE_OF: Readonly<Record<string, string>> = {
  SETTLEMENT_PRICE_MISSING: 'code',
  OPENING_PRICE_MISSING: 'code',
  FUTURE_PRICES_STOP: 'code',
  UNDERLYING_PRICE_MISSING: 'underlying',
};

/** A code comes round after ten years, and the next holder of it is listed some years ahead. */
const YEARS_BEFORE_REUSE = 6;
const WHOLE_STRIKE = /^(..)(\d{1,5})(?=[A-C])/;

const marketOf = (instrument: Instrument): Market => (isOption(instrument) ? 'options' : 'forts');

/** ISS padded some strikes to six digits, and adds the year to a code that was used again. */
function secidsOf(instrument: Instrument, today: string): string[] {
  const { shortCode, expiry } = instrument;
  if (shortCode === null) return [];
  const padded = isOption(instrument)
    ? shortCode.replace(
        WHOLE_STRIKE,
        (_, asset: string, strike: string) => asset + strike.padStart(6, '0'),
      )
    : shortCode;
  const secids = [...new Set([shortCode, padded])];
  const age = Number(today.slice(0, 4)) - expiry.year;
  const renamed = age >= YEARS_BEFORE_REUSE ? secids.map((secid) => `${secid}_${expiry.year}`) : [];
  return age >= 10 ? [...renamed, ...secids] : [...secids, ...renamed];
}

/** Where ISS has the prices, rates, dates and terms that a refused book lacks. */
export function needsOf(notices: readonly (Problem | Warning)[], search: Search): Need[] {
  const { book, till, today, referenceData } = search;
  const instrumentsOf = (codes: Iterable<string>): Instrument[] =>
    [...new Set(codes)].flatMap((code) => {
      const decoded = decodeCode(code, book.from, referenceData);
      return decoded.ok ? [decoded.value] : [];
    });
  const valuesOf = (reason: string, name: string): string[] =>
    notices.flatMap((notice) => (notice.reason === reason ? (detailOf(notice, name) ?? []) : []));
  /** Each subject's days run from the first that is missing, since the list of errors may be cut. */
  const gapsBy = (nameOf: (reason?: string) => string | undefined): [string, Days][] =>
    [...groupBy(notices, (notice) => detailOf(notice, nameOf(notice.reason) ?? ''))].flatMap(
      ([subject, gaps]) => {
        const [from = book.from] = gaps.flatMap((gap) => detailOf(gap, 'date') ?? []).sort();
        return subject === undefined || from > today ? [] : [[subject, { from, till }]];
      },
    );

  const assets = new Set(valuesOf('TERMS_MISSING', 'asset'));
  const held = assets.size > 0 ? [...(book.positions ?? []), ...(book.trades ?? [])] : [];
  const listingsOf = (each: Instrument): Address[] =>
    secidsOf(each, today).map((secid) => listingAddress(marketOf(each), secid));
  const undated = ['EXPIRY_NOT_FIRM', 'FUTURE_PRICES_STOP'].flatMap((reason) =>
    valuesOf(reason, 'code'),
  );
  const needs = [
    ...instrumentsOf(held.map(({ code }) => code))
      .filter(({ asset }) => assets.has(asset))
      .map(listingsOf),
    ...instrumentsOf(undated).map((each) => [
      ...listingsOf(each),
      ...secidsOf(each, today).map(descriptionAddress),
    ]),
    ...gapsBy((reason = '') => PRICE_OF[reason]).flatMap(([code, days]) =>
      instrumentsOf([code]).map((each) =>
        secidsOf(each, today).map((secid) => pricesAddress(marketOf(each), secid, days)),
      ),
    ),
    ...gapsBy((reason) => (reason === 'RATE_MISSING' ? 'currency' : undefined)).map(
      ([currency, days]) => [ratesAddress(currency, days)],
    ),
  ];
  const found = needs.flatMap(([first, ...others]): Need[] => (first ? [[first, ...others]] : []));
  return [...new Map(found.map((need) => [need[0].path, need])).values()];
}

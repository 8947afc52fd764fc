export const ISS_URL = 'https://iss.moex.com/iss/';

export type Market = 'forts' | 'options';

/** One question to ISS. It holds a code and dates, and nothing else of the user's. */
export interface Address {
  /** Relative to the base address. */
  readonly path: string;
  /** The block of the reply that has the rows. */
  readonly block: 'history' | 'securities' | 'description';
  readonly isPaged: boolean;
  /** The name under which the reply is saved, less its page and extension. */
  readonly name: string;
}

export interface Days {
  readonly from: string;
  readonly till: string;
}

export function pricesAddress(market: Market, secid: string, { from, till }: Days): Address {
  return {
    path: `history/engines/futures/markets/${market}/securities/${encodeURIComponent(secid)}.json?from=${from}&till=${till}`,
    block: 'history',
    isPaged: true,
    name: `prices-${encodeURIComponent(secid)}-${from}-${till}`,
  };
}

export function listingAddress(market: Market, secid: string): Address {
  return {
    path: `engines/futures/markets/${market}/securities/${encodeURIComponent(secid)}.json`,
    block: 'securities',
    isPaged: false,
    name: `listing-${encodeURIComponent(secid)}`,
  };
}

/** It has no price step, but unlike a listing it outlives the contract. */
export function descriptionAddress(secid: string): Address {
  return {
    path: `securities/${encodeURIComponent(secid)}.json`,
    block: 'description',
    isPaged: false,
    name: `description-${encodeURIComponent(secid)}`,
  };
}

export function ratesAddress(currency: string, { from, till }: Days): Address {
  return {
    path: `statistics/engines/futures/markets/indicativerates/securities/${currency}/RUB.json?from=${from}&till=${till}`,
    block: 'securities',
    isPaged: true,
    name: `rates-${currency}-${from}-${till}`,
  };
}

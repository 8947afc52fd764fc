import { parseFutureCode } from 'kopeck/internal/code-grammar';
import { defineReason, type Phrase } from 'kopeck/internal/outcome';
import type { ProblemCode } from 'kopeck/outcome';
import type { AssetKind } from '../families/family';
import type { AssetRecord } from './asset';
import { type AssetRegistry, kindOf } from './asset-registry';

const ISO_CURRENCY = /^[A-Z]{3}$/;

const isShortCode = defineReason(
  'ASSET_IS_A_SHORT_CODE',
  { name: 'input', asset: 'text' },
  {
    EN: ({ name, asset }) =>
      `The asset ${name} is not known. It is the short code of ${asset}: give that.`,
    RU: ({ name, asset }) =>
      `Базисный актив ${name} неизвестен. Это краткий код актива ${asset}: укажите ${asset}.`,
  },
);

const isFuture = defineReason(
  'ASSET_IS_A_FUTURE',
  { name: 'input', asset: 'text' },
  {
    EN: ({ name, asset }) =>
      `${name} is the short code of one future on ${asset}, not an asset's code. Give ${asset}.`,
    RU: ({ name, asset }) =>
      `${name} — краткий код одного из фьючерсов на ${asset}, а не код базисного актива. Укажите ${asset}.`,
  },
);

const isNoSecurity = defineReason(
  'FUTURES_ASSET_AS_SECURITY',
  { asset: 'text', share: 'texts' },
  {
    EN: ({ asset, share: [share] }) =>
      `${asset} is the asset of futures, not a security. Options on it are margined, and their future is named with its month, as in ${asset}-12.26.${share ? ` The share itself is ${share}.` : ''}`,
    RU: ({ asset, share: [share] }) =>
      `${asset} — код базисного актива фьючерсов, а не ценной бумаги. Опционы на эти фьючерсы маржируемые, а фьючерс указывается с месяцем, например ${asset}-12.26.${share ? ` Код самой акции — ${share}.` : ''}`,
  },
);

/** What a name is, when it is not what it was given as. */
export interface Misnomer {
  readonly code: ProblemCode;
  readonly phrase: Phrase;
}

/** A foreign share, or a currency such as HKD, can go by one name in both markets. ED cannot. */
function mayNameSpot({ code, nature }: AssetRecord): boolean {
  if (nature === 'CURRENCY') return ISO_CURRENCY.test(code);
  return nature === 'FOREIGN_SECURITY' || nature === 'UNKNOWN';
}

/**
 * An asset need not be known, so a name from the wrong list would pass for a new one. This tells a
 * short code, a future's short code, and a future's asset that stands in place of a security.
 */
export function misnomerOf(
  name: string,
  kind: AssetKind | undefined,
  assets: AssetRegistry,
): Misnomer | undefined {
  if (kind === 'INDEX' || kind === 'COMMODITY' || (kind && assets.find(kind, name)))
    return undefined;

  const future = kind === 'SECURITY' ? assets.find('FUTURE', name) : undefined;
  if (future) {
    if (mayNameSpot(future)) return undefined;
    const share = future.share ? [future.share] : [];
    return { code: 'INVALID_INPUT', phrase: isNoSecurity({ asset: future.code, share }) };
  }

  const fields = parseFutureCode(name);
  const prefix = fields?.kind === 'SHORT' ? fields.asset : name;
  const owners = assets.withShortCode(prefix);
  const wanted = prefix === name ? (kind ?? 'FUTURE') : 'FUTURE';
  const owner = owners.find((each) => kindOf(each) === wanted) ?? owners[0];
  if (!owner) return undefined;
  const words = prefix === name ? isShortCode : isFuture;
  return { code: 'UNKNOWN_ASSET', phrase: words({ name, asset: owner.code }) };
}

const isSpot = defineReason(
  'SECURITY_AS_FUTURES_ASSET',
  { name: 'text', asset: 'text' },
  {
    EN: ({ name, asset }) =>
      `${name} is the share's own code, and its futures go by ${asset}. It was taken for another asset, with no terms or dates.`,
    RU: ({ name, asset }) =>
      `${name} — код самой акции, а код фьючерсов на неё — ${asset}. Принято, что это другой актив, параметры и даты которого неизвестны.`,
  },
);

/** The doubt about `SBER-12.26`, which is no listed future, though it can be cleared on given terms. */
export function doubtOfFuturesAsset(name: string, assets: AssetRegistry): Phrase | undefined {
  const future = assets.find('FUTURE', name) ? undefined : assets.futureOnShare(name);
  return future && isSpot({ name: name.toUpperCase(), asset: future.code });
}

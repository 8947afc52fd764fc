import type { UnderlyingFields } from 'kopeck/code-grammar';
import { definePhrase, defineReason, type Phrase } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import { rulesOf } from '../families/registry';
import type { AssetRecord } from '../reference/asset';
import type { AssetRegistry } from '../reference/asset-registry';
import { misnomerOf } from '../reference/misnamed';
import type { Decision, PathOf } from './decision';

const needsFuture = defineReason(
  'UNDERLYING_MUST_BE_FUTURE',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `Options on ${asset} deliver a future. Name one with its month, such as ${asset}-12.26.`,
    RU: ({ asset }) =>
      `Базисный актив опционов на ${asset} — фьючерс. Укажите его с месяцем, например ${asset}-12.26.`,
  },
);

const needsSecurity = defineReason(
  'UNDERLYING_MUST_BE_SECURITY',
  { asset: 'text' },
  {
    EN: ({ asset }) => `Options on ${asset} are written on a security, not a future.`,
    RU: ({ asset }) => `Базисный актив опционов на ${asset} — ценная бумага, а не фьючерс.`,
  },
);

const upfrontOnly = defineReason(
  'TERM_FOR_UPFRONT_ONLY',
  { field: 'text', asset: 'text' },
  {
    EN: ({ field, asset }) =>
      `${field} is for upfront options only, and these options on ${asset} are margined. Leave it out.`,
    RU: ({ field, asset }) =>
      `Поле ${field} применимо только к премиальным опционам, а эти опционы на ${asset} — маржируемые. Уберите его.`,
  },
);

const factorUndated = definePhrase('POSITION_FACTOR_WITHOUT_DAY', {
  EN: 'positionFactor multiplies the positions that are carried into a day. Give that day as from.',
  RU: 'На positionFactor умножаются позиции, перенесённые на определённый день. Укажите этот день в поле from.',
});

export const strikeBelowZero = defineReason(
  'STRIKE_BELOW_ZERO',
  { strike: 'decimal', asset: 'text' },
  {
    EN: ({ strike, asset }) =>
      `The strike ${strike} is below zero, which the price of ${asset} cannot be. Give it with no sign.`,
    RU: ({ strike, asset }) =>
      `Цена исполнения ${strike} меньше нуля, а цена ${asset} не бывает отрицательной. Укажите её без знака.`,
  },
);

const strikeUnlikely = defineReason(
  'STRIKE_NOT_ABOVE_ZERO',
  { strike: 'decimal', asset: 'text' },
  {
    EN: ({ strike, asset }) =>
      `The strike of an option on ${asset} is given as ${strike}. It was used as given. To keep the code's strike, leave the field out.`,
    RU: ({ strike, asset }) =>
      `Для опциона на ${asset} указана цена исполнения ${strike}. Она принята как указана. Чтобы оставить цену исполнения из кода, не заполняйте поле.`,
  },
);

const lotCoeffUnused = defineReason(
  'LOT_COEFF_UNUSED',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `The formulas of these options on ${asset} have no Lot_Coeff, so it was not used. The lot is already inside the step's value.`,
    RU: ({ asset }) =>
      `В формулах этих опционов на ${asset} нет Lot_Coeff, поэтому он не использован. Лот уже учтён в стоимости шага цены.`,
  },
);

const otherFuture = defineReason(
  'UNDERLYING_OF_OTHER_ASSET',
  { asset: 'text', other: 'text' },
  {
    EN: ({ asset, other }) =>
      `An option on ${asset} is given a future on ${other} to deliver. It was followed. Check underlying.`,
    RU: ({ asset, other }) =>
      `Базисным активом опциона на ${asset} указан фьючерс на ${other}. Он принят как указан. Проверьте underlying.`,
  },
);

type Options = Pick<AssetRecord, 'code' | 'family'>;

/** Why an underlying cannot be that of an asset's options, if it cannot. */
export function misfitOf(
  { future }: UnderlyingFields,
  { code: asset, family }: Options,
): Phrase | undefined {
  const { assetKind } = rulesOf(family);
  if (assetKind === 'FUTURE' && !future) return needsFuture({ asset });
  return assetKind === 'SECURITY' && future ? needsSecurity({ asset }) : undefined;
}

/** Checks that each field of a decision makes sense for an asset's options. */
export function checkFit(
  { amendment, from, positionFactor, source }: Decision,
  options: Options,
  assets: AssetRegistry,
  pathOf: PathOf,
  report: Report,
): void {
  const { underlying, strike, lotCoeff, fairValue, premiumDueDate } = amendment;
  const { money, assetKind } = rulesOf(options.family);
  const asset = options.code;

  const misfit = underlying && misfitOf(underlying, options);
  const misnomer = underlying && misnomerOf(underlying.asset, assetKind, assets);
  if (misfit) report.error('INVALID_INPUT', pathOf('underlying'), misfit);
  else if (misnomer && source) report.error(misnomer.code, pathOf('underlying'), misnomer.phrase);
  // Reference data that once loaded always loads.
  else if (misnomer) report.warn('IMPLAUSIBLE', misnomer.phrase, pathOf('underlying'));
  else if (underlying?.future && assets.spell(underlying.asset) !== asset) {
    const warning = otherFuture({ asset, other: underlying.asset });
    report.warn('IMPLAUSIBLE', warning, pathOf('underlying'));
  }
  if (strike) checkStrike(strike, options, pathOf, report);
  if (positionFactor && !from)
    report.error('INVALID_INPUT', pathOf('positionFactor'), factorUndated);

  const isUpfront = money.premiumStyle === 'UPFRONT';
  if (lotCoeff && lotCoeff !== '1' && !(isUpfront && money.usesLotCoeff)) {
    report.warn('IMPLAUSIBLE', lotCoeffUnused({ asset }), pathOf('lotCoeff'));
  }
  const upfrontFields = { positionFactor, fairValue, premiumDueDate };
  for (const field of ['positionFactor', 'fairValue', 'premiumDueDate'] as const) {
    if (isUpfront || upfrontFields[field] === undefined) continue;
    report.error('INVALID_INPUT', pathOf(field), upfrontOnly({ field, asset }));
  }
}

/** Energy futures have been priced below zero, and their options struck there. */
function checkStrike(
  strike: string,
  { code: asset, family }: Options,
  pathOf: PathOf,
  report: Report,
): void {
  const { assetKind, zeroStrikeTypes } = rulesOf(family);
  const isNegative = strike.startsWith('-');
  if (isNegative && (assetKind === 'SECURITY' || assetKind === 'INDEX')) {
    report.error('INVALID_INPUT', pathOf('strike'), strikeBelowZero({ strike, asset }));
  } else if (isNegative ? family !== 'MOEX_ENERGY' : strike === '0' && !zeroStrikeTypes) {
    report.warn('IMPLAUSIBLE', strikeUnlikely({ strike, asset }), pathOf('strike'));
  }
}

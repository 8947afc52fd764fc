import { defineReason } from 'kopeck/internal/outcome';
import { parseChoice, type Report } from 'kopeck/outcome';
import { checkFit } from '../decisions/check-fit';
import { checkStep } from '../decisions/check-step';
import { inRow } from '../decisions/decision';
import { type AssetKind, FAMILIES } from '../families/family';
import { rulesOf } from '../families/registry';
import { FUTURE_WEDNESDAYS, THURSDAYS } from '../schedules/quarterly';
import type { Schedule } from '../schedules/schedule';
import { SECURITY_WEDNESDAYS, WEDNESDAYS_BY_ANALOGY } from '../schedules/upfront';
import { overlay, PARAMETERS, readTerms } from '../terms';
import type { AssetRecord } from './asset';
import { AssetRegistry, keyOfAsset, kindOf } from './asset-registry';
import { findAsset, findOrAssume, parseAssetCode } from './find-asset';
import type { AssetRow } from './input';
import { misnomerOf } from './misnamed';
import { eachRow, refuseOtherFields, setOnce } from './rows';

const FIELDS = ['asset', 'family', 'shortCode', 'expiryRule', ...PARAMETERS];

const EXPIRY_RULES = ['THURSDAY', 'WEDNESDAY', 'LIST'] as const;

const SCHEDULES: Partial<Record<AssetKind, Record<'THURSDAY' | 'WEDNESDAY', Schedule>>> = {
  FUTURE: { THURSDAY: THURSDAYS, WEDNESDAY: FUTURE_WEDNESDAYS },
  SECURITY: { THURSDAY: { ...THURSDAYS, futures: undefined }, WEDNESDAY: SECURITY_WEDNESDAYS },
};

const assetTwice = defineReason(
  'ASSET_GIVEN_TWICE',
  { asset: 'text' },
  {
    EN: ({ asset }) => `${asset} is given twice, with different values. Keep one row.`,
    RU: ({ asset }) => `Актив ${asset} указан дважды с разными значениями. Оставьте одну строку.`,
  },
);

const shortCodeTwice = defineReason(
  'SHORT_CODE_GIVEN_TWICE',
  { shortCode: 'text' },
  {
    EN: ({ shortCode }) => `The short code ${shortCode} is given to two assets. Keep it for one.`,
    RU: ({ shortCode }) => `Краткий код ${shortCode} присвоен двум активам. Оставьте его одному.`,
  },
);

const notAShortCode = defineReason(
  'NOT_AN_ASSET_SHORT_CODE',
  { value: 'input' },
  {
    EN: ({ value }) => `${value} is no short code. Give two Latin letters or digits, such as RI.`,
    RU: ({ value }) =>
      `${value} — не краткий код. Укажите две латинские буквы или цифры, например RI.`,
  },
);

const notInFamily = defineReason(
  'FAMILY_HAS_NO_SUCH_FIELD',
  { family: 'text', field: 'text' },
  {
    EN: ({ family, field }) => `${family} options have no ${field}. Leave it empty.`,
    RU: ({ family, field }) =>
      `У опционов семейства ${family} нет поля ${field}. Оставьте его пустым.`,
  },
);

/** Lays the rows over the known assets. A short code that a row takes leaves its built-in owner. */
export function readAssets(
  rows: readonly AssetRow[] | undefined,
  known: AssetRegistry,
  report: Report,
): AssetRegistry {
  const records = new Map<string, AssetRecord>();
  const contents = new Map<string, unknown>();
  const shortCodes = new Map<string, string>();
  const shortKeyOf = (asset: AssetRecord): string =>
    `${kindOf(asset)} ${asset.shortCode?.toUpperCase()}`;

  eachRow(rows, 'assets', report, (row, report) => {
    const asset = readAsset(row, known, report);
    if (!asset) return;
    const { code, family, shortCode, knownTerms } = asset;
    const content = [family, shortCode, row.expiryRule, Object.entries(knownTerms).sort()];
    const twice = assetTwice({ asset: code });
    setOnce(contents, keyOfAsset(asset), content, { path: ['asset'], message: twice }, report);
    if (row.shortCode != null) {
      const message = shortCodeTwice({ shortCode: row.shortCode });
      setOnce(shortCodes, shortKeyOf(asset), code, { path: ['shortCode'], message }, report);
    }
    records.set(keyOfAsset(asset), asset);
  });

  const yieldShortCode = (asset: AssetRecord): AssetRecord =>
    (shortCodes.get(shortKeyOf(asset)) ?? asset.code) === asset.code || asset.shortCodeUntil
      ? asset
      : { ...asset, shortCode: null };
  return new AssetRegistry([...known.all, ...records.values()].map(yieldShortCode));
}

function readAsset(row: AssetRow, known: AssetRegistry, report: Report): AssetRecord | undefined {
  const { minStep, stepValue, stepValueCurrency, settlementCurrency, lotCoeff } = row;
  refuseOtherFields(row, FIELDS, report);
  const base = baseOf(row, known, report);
  const terms = readTerms(
    { minStep, stepValue, stepValueCurrency, settlementCurrency, lotCoeff },
    [],
    report,
  );
  const rule =
    row.expiryRule == null
      ? undefined
      : report.take(parseChoice(row.expiryRule, EXPIRY_RULES), ['expiryRule']);
  if (row.shortCode != null && !/^[A-Z0-9]{2}$/i.test(row.shortCode)) {
    report.error('INVALID_INPUT', ['shortCode'], notAShortCode({ value: row.shortCode }));
  }
  if (!base) return undefined;

  const schedules = SCHEDULES[kindOf(base)];
  for (const name of ['shortCode', 'expiryRule'] as const) {
    if (schedules || row[name] == null) continue;
    report.error('INVALID_INPUT', [name], notInFamily({ family: base.family, field: name }));
  }
  if (report.hasErrors) return undefined;

  // A row is how an asset is named, so a name from the wrong list is only doubted here.
  const misnomer = misnomerOf(base.code, kindOf(base), known);
  if (misnomer) report.warn('IMPLAUSIBLE', misnomer.phrase, ['asset']);
  checkFit({ amendment: terms }, base, known, inRow, report);
  const knownTerms = overlay(base.knownTerms, terms);
  const mayBeNewLot = terms.minStep !== undefined;
  const stepped = { asset: base.code, kind: kindOf(base), known: base.knownTerms, mayBeNewLot };
  checkStep(stepped, knownTerms, stepValue != null, inRow, report);

  const isSameShortCode = row.shortCode?.toUpperCase() === base.shortCode?.toUpperCase();
  // To drop a rule does not change which future a series delivers.
  const byList = base.schedule && { ...base.schedule, lastDay: () => undefined };
  const schedule = rule === 'LIST' ? byList : rule && schedules?.[rule];
  return {
    ...base,
    ...(row.shortCode != null &&
      !isSameShortCode && { shortCode: row.shortCode, shortCodeUntil: undefined }),
    ...(row.shortCode != null && { isShortCodeAssumed: false }),
    knownTerms,
    termsRecord: minStep == null && stepValue == null ? base.termsRecord : undefined,
    schedule:
      schedule ?? (base.schedule === WEDNESDAYS_BY_ANALOGY ? SECURITY_WEDNESDAYS : base.schedule),
  };
}

/** Unlike a query, a row may put an asset into any family of its kind. */
function baseOf(row: AssetRow, known: AssetRegistry, report: Report): AssetRecord | undefined {
  const found = findAsset(row, known);
  if (found.ok || row.family == null) return report.take(found);
  const family = report.take(parseChoice(row.family, FAMILIES), ['family']);
  if (!family) return undefined;
  const { assetKind } = rulesOf(family);
  const code = report.take(parseAssetCode(row.asset, assetKind), ['asset']);
  if (code === undefined) return undefined;
  // A row with a short code or a rule of its own means a new asset, whatever else has that name.
  const asset =
    row.shortCode == null && row.expiryRule == null
      ? report.take(findOrAssume(assetKind, code, known), ['asset'])
      : known.findOrAssume(assetKind, code);
  return asset && { ...asset, family };
}

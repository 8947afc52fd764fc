import { createReferenceData, listAssets } from '..';
import { read, refusal, using } from '../testing/helpers';

const RECEIPT = {
  asset: 'DEMO',
  family: 'MOEX_PREMIUM',
  shortCode: 'DE',
  minStep: '0,01',
  stepValue: 0.1,
  lotCoeff: 10,
};

test.each([
  [
    'adds a receipt',
    [RECEIPT, RECEIPT],
    'de300CF6',
    {
      longCode: 'DEMOP170626CE300',
      terms: { minStep: '0.01', lotCoeff: '10', stepValueCurrency: 'RUB' },
    },
  ],
  [
    'gives IUSD2 its step',
    [{ asset: 'IUSD2', minStep: 1, stepValue: 2 }],
    'UR200000I5JH',
    { terms: { stepValue: '2' } },
  ],
  [
    'keeps the terms that it leaves out',
    [{ asset: 'RTS', minStep: 5 }],
    'RI1BF6',
    { terms: { minStep: '5', stepValue: '0.2', stepValueCurrency: 'USD' } },
  ],
  [
    'adds an index prefix',
    [{ asset: 'ER2', family: 'IUSD2' }],
    'ER200000I5JH',
    { format: 'INDEX_12', style: 'EUROPEAN' },
  ],
  [
    'moves an asset to another family',
    [{ asset: 'WTI', family: 'MOEX_ENERGY' }],
    'WTI-7.26M170626CA70',
    { family: 'MOEX_ENERGY' },
  ],
  [
    'gives the Thursday rule',
    [{ asset: 'GOLD', expiryRule: 'THURSDAY' }],
    'GD1BF6',
    { longCode: 'GOLD-6.26M180626CA1' },
  ],
  [
    'gives the Wednesday rule',
    [{ asset: 'GOLD', expiryRule: 'WEDNESDAY' }],
    'GD1BF6',
    { longCode: 'GOLD-6.26M170626CA1' },
  ],
  [
    'drops a rule',
    [{ asset: 'BR', expiryRule: 'LIST' }],
    'BR70BF6',
    { expiry: { basis: 'UNKNOWN' } },
  ],
  ['takes a short code', [{ asset: 'GOLD', shortCode: 'RI' }], 'RI1BF6', { asset: 'GOLD' }],
  [
    'leaves its former owner none',
    [{ asset: 'GOLD', shortCode: 'RI' }],
    'RTS-6.26M180626CA1',
    { shortCode: null },
  ],
])('a row %s', (_, assets, code, contract) => {
  expect(read(code, '2026-01-01', using({ assets }))).toMatchObject(contract);
});

test.each([
  [[RECEIPT, { ...RECEIPT, lotCoeff: 1 }], 'INVALID_INPUT assets.1.asset', 'given twice'],
  [[RECEIPT, { ...RECEIPT, asset: 'OTHER' }], 'INVALID_INPUT assets.1.shortCode', 'two assets'],
  [[{ asset: 'DEMO' }], 'UNKNOWN_ASSET assets.0.asset', 'Give its family'],
  [[{ asset: 'LKOH', minStep: 1 }], 'INVALID_INPUT assets.0.family', 'Give the family'],
  [[{ ...RECEIPT, family: 'RECEIPTS' }], 'INVALID_INPUT assets.0.family', 'MOEX_PREMIUM'],
  [[{ ...RECEIPT, shortCode: 'DEM' }], 'INVALID_INPUT assets.0.shortCode', 'two Latin letters'],
  [[{ ...RECEIPT, minStep: 0 }], 'INVALID_INPUT assets.0.minStep', 'above zero'],
  [[{ ...RECEIPT, lot: 1 }], 'INVALID_INPUT assets.0', '"lot" is not one of'],
  [
    [{ asset: 'UR2', expiryRule: 'THURSDAY' }],
    'INVALID_INPUT assets.0.expiryRule',
    'Leave it empty',
  ],
])('faulty rows %#: %j', (assets, problem, words) => {
  expect(createReferenceData({ assets })).toMatchObject(refusal(problem, words));
});

test("energy appendix 1: a family's assets are listed by code, with their terms", () => {
  expect(listAssets('MOEX_ENERGY')).toMatchObject([
    { code: 'BR', shortCode: 'BR', terms: { minStep: '0.01', stepValue: '0.1' } },
    { code: 'NG', shortCode: 'NG', terms: { minStep: '0.001', stepValue: '0.1' } },
  ]);
});

test('added assets are listed only with their own reference data', () => {
  expect(listAssets(null, using({ assets: [RECEIPT] }))).toHaveLength(listAssets().length + 1);
});

test('every built-in short code leads back to its asset, today or in 2012', () => {
  for (const { code, shortCode, family } of listAssets().filter((asset) => asset.shortCode)) {
    const short = `${shortCode}100${family === 'MOEX_PREMIUM' ? 'C' : 'B'}F2`;
    expect([read(short, '2022-01-01').asset, read(short, '2012-01-01').asset]).toContain(code);
  }
});

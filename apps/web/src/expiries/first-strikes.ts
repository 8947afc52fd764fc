export interface Strikes {
  readonly from: string;
  readonly to: string;
  readonly step: string;
}

const range = (from: string, to: string, step: string): Strikes => ({ from, to, step });

/** Kopeck has no market prices, so a board opens on round strikes of the asset's usual size. */
const BY_ASSET = new Map<string, Strikes>([
  ['RTS', range('90000', '115000', '2500')],
  ['Si', range('75000', '85000', '1000')],
  ['BR', range('60', '80', '2')],
  ['NG', range('3', '4', '0.1')],
  ['SBRF', range('28000', '33000', '500')],
  ['SBER', range('280', '330', '5')],
  ['GAZR', range('10000', '15000', '500')],
]);
const OTHERWISE = range('100', '200', '10');

export const firstStrikesOf = (asset: string): Strikes => BY_ASSET.get(asset) ?? OTHERWISE;

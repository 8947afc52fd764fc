import type { FileSummary } from 'kopeck/files';

export interface Expected {
  readonly names: RegExp;
  readonly kind: FileSummary['kind'] | 'REFUSED';
  /** What its refusal or its warning must say. */
  readonly notice?: RegExp;
  readonly fillIns?: { readonly account: string; readonly date: string };
}

/** What must become of each sample. The first row that matches its name applies. */
export const EXPECTED: readonly Expected[] = [
  { names: /^sbrf-account\/trades/, kind: 'TRADES' },
  { names: /^sbrf-account\/broker/, kind: 'REPORTED' },
  { names: /^sbrf-account\/.*-history/, kind: 'SETTLEMENT_PRICES' },
  { names: /^iss\/forts-history/, kind: 'SETTLEMENT_PRICES', notice: /page/ },
  { names: /^iss\/.*-securit/, kind: 'LISTING' },
  { names: /^iss\/iss-indicative/, kind: 'RATES' },
  { names: /^iss\/extended-form/, kind: 'REFUSED', notice: /block/ },
  { names: /^quik\/trades-copied/, kind: 'TRADES', fillIns: { account: 'A', date: '2020-02-06' } },
  { names: /^quik\/all-trades-saved/, kind: 'REFUSED', notice: /header/ },
  { names: /^quik\/option-board/, kind: 'LISTING' },
];

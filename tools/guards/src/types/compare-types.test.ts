import { compareTypes } from './compare-types';

const RELEASED = `
  export type Code = 'LATE' | 'OFF_TICK';
  export type Day = \`\${number}-\${number}\`;
  export type Result<T> = { ok: true; value: T } | { ok: false; code: Code };
  export interface Input { code: string; side: 'BUY' | 'SELL'; rate?: string; rows: readonly Row[] }
  export interface Row { price: string | number }
  export interface Contract { asset: string; day: Day; next: Contract | null }
  export interface Margin { amount: string; days: Day[]; steps(): string[] }
  export class Report { private errors; constructor(); error(text: string): void }
  export const FORMATS: readonly ['LONG', 'SHORT'];
  export function compute(input: Input, report?: Report): Result<Margin>;
  export function decode(code: string): Contract;
  export function describe(contract: Contract): string;
  export function each(visit: (day: Day) => boolean): void;
  export function choose<T extends string>(choices: readonly T[]): T;`;

const outline = (body) => `declare module 'libs/sample/src/index' {${body}}`;

function changesOf(...edits) {
  const current = edits.reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replace(from, to);
  }, RELEASED);
  return compareTypes(outline(RELEASED), outline(current));
}

test('the same types have no changes', () => {
  expect(changesOf()).toEqual({ breaks: [], added: [] });
});

test('a new export is listed', () => {
  const edit = ['export const', 'export type Extra = 1; export const'];
  expect(changesOf(edit)).toEqual({ breaks: [], added: ['kopeck/sample.Extra'] });
});

test.each([
  ['a new member of a union', "'OFF_TICK'", "'OFF_TICK' | 'EARLY'"],
  ['a new variant of a result', 'code: Code }', 'code: Code } | { ok: false; later: Day }'],
  ['a new item of a constant list', "'SHORT']", "'SHORT', 'TWELVE']"],
  ['a new field of a result', 'amount: string;', 'amount: string; currency: string;'],
  ['a new optional field of an argument', 'rate?: string;', 'rate?: string; id?: string;'],
  ['a field of an argument that takes more', 'rate?: string', 'rate?: string | string[]'],
  ['a field of an argument that becomes optional', '{ code: string', '{ code?: string'],
  ['a new optional argument', 'decode(code: string', 'decode(code: string, asOf?: Day'],
  ['a renamed argument', 'decode(code', 'decode(text'],
  ['asking for a part of a result', 'contract: Contract)', "contract: Pick<Contract, 'asset'>)"],
  ['another private member and method', 'private errors;', 'private list; warn(): void;'],
  ['a callback that is given more', '(day: Day)', '(day: Day, index: number)'],
  ['a new overload', 'export function decode', 'export function decode(): null; $&'],
  ['a result where there was none', 'string): void', 'string): boolean'],
])('%s is allowed', (_, from, to) => {
  expect(changesOf([from, to]).breaks).toEqual([]);
});

test.each([
  ['function decode', 'function read', 'kopeck/sample.decode is not exported.'],
  ['export class Report', 'export { type Report }; class Report', 'Report is not exported.'],
  ['export interface Row', 'export {}; interface Row', 'kopeck/sample.Row is not exported.'],
  [" | 'OFF_TICK'", '', 'Code has lost "OFF_TICK".'],
  ["'LATE' | 'OFF_TICK'", 'string', 'Code can be string'],
  [", 'SHORT']", ']', 'FORMATS was'],
  ['amount: string;', '', 'Margin.amount is gone.'],
  ['amount: string', 'amount: number', 'Margin.amount was string and is number.'],
  ['amount: string', 'amount: string | null', 'Margin.amount can be null'],
  ['amount: string', 'amount?: string', 'Margin.amount can be undefined'],
  ['amount: string', 'readonly amount: string', 'Margin.amount is read-only.'],
  ['days: Day[]', 'days: readonly Day[]', 'Margin.days was'],
  ['days: Day[]', 'days: string[]', 'Margin.days[] was'],
  ['steps(): string[]', 'steps: string[]', 'Margin.steps cannot be called.'],
  ['code: Code }', 'code: Code } | { pending: true }', 'Result'],
  ['Result<Margin>', 'Promise<Result<Margin>>', 'is gone.'],
  ['string): Contract', 'string): Contract | Margin', 'Contract.asset is gone.'],
  ['rate?: string;', '', 'Input.rate is gone.'],
  ['rate?: string', 'rate: string', 'Input.rate is required.'],
  ['rate?: string;', 'rate?: string; id: string;', 'Input.id is new and required'],
  ['asset: string;', 'asset: string; id: string;', 'Contract.id is new and required'],
  [" | 'SELL'", '', 'Input.side does not take "SELL".'],
  ['string | number', 'string', 'Row.price does not take number.'],
  ['readonly Row[]', 'Row[]', 'Input.rows was'],
  ['input: Input', "input: Omit<Input, 'rate'>", 'Input.rate is gone.'],
  ['report?: Report', 'report: Report', 'compute needs more arguments.'],
  [', report?: Report', '', 'compute(report) is gone.'],
  ['report?: Report', 'report?: Margin', 'compute(report) was Report and is Margin.'],
  ['constructor()', 'private constructor()', 'Report cannot be constructed.'],
  ['text: string', 'text: Day', 'Report.error(text) was string'],
  ['(day: Day)', '(day: number)', 'each(visit)(day) was'],
  ['T extends string', 'T extends Code', 'choose'],
])('changing "%s" to "%s" is a break', (from, to, expected) => {
  expect(changesOf([from, to]).breaks.join('\n')).toContain(expected);
});

test('an outline that does not compile is refused, and not taken for any', () => {
  expect(() => changesOf(['amount: string', 'amount: Missing'])).toThrow(/Cannot find name/);
});

import { keyOfName } from '../tables/names';
import type { CellKind } from '../tables/table';

export const TERM_KINDS = {
  minStep: 'DECIMAL',
  stepValue: 'DECIMAL',
  stepValueCurrency: 'CHOICE',
  settlementCurrency: 'CHOICE',
  lotCoeff: 'DECIMAL',
  strike: 'DECIMAL',
  underlying: 'NAME',
  lastTradingDay: 'DATE',
  settlementDate: 'DATE',
  executionDate: 'DATE',
  premiumDueDate: 'DATE',
  fairValue: 'DECIMAL',
} as const;

/** Every field of a book's tables. Its name is also its header in our own tables. */
export const FIELD_KINDS = {
  account: 'TEXT',
  client: 'TEXT',
  code: 'OPTION',
  date: 'DATE',
  time: 'TIME',
  id: 'ID',
  class: 'NAME',
  side: 'SIDE',
  quantity: 'QUANTITY',
  price: 'DECIMAL',
  settlementPrice: 'DECIMAL',
  closingDate: 'DATE',
  amount: 'DECIMAL',
  marginOnly: 'CHOICE',
  kind: 'CHOICE',
  currency: 'CHOICE',
  rate: 'DECIMAL',
  asset: 'NAME',
  from: 'DATE',
  positionFactor: 'DECIMAL',
  ...TERM_KINDS,
  note: 'NOTE',
} as const satisfies Record<string, CellKind>;

export type Field = keyof typeof FIELD_KINDS;

export const TRADING_DAY = 'Дата торгов';
export const DATE_AND_TIME = 'Дата и время заключения сделки';
export const MARGIN = 'Вариационная маржа';

/** As QUIK and brokers head their columns. Where a table has two of a field's, the first wins. */
const RUSSIAN: Partial<Record<Field, readonly string[]>> = {
  code: ['Код инструмента', 'Код бумаги', 'Код контракта', 'Инструмент', 'Бумага'],
  date: [TRADING_DAY, DATE_AND_TIME, 'Дата сделки', 'Дата'],
  time: ['Время сделки', 'Время'],
  side: ['Операция', 'Вид сделки'],
  quantity: ['Кол-во', 'Количество'],
  price: ['Цена'],
  settlementPrice: ['Расчётная цена'],
  account: ['Счёт', 'Торговый счёт'],
  client: ['Код клиента'],
  id: ['Номер сделки', 'Номер'],
  class: ['Код класса'],
  amount: [MARGIN],
  rate: ['Курс'],
  currency: ['Валюта'],
  lastTradingDay: ['Погашение', 'Дата погашения'],
  underlying: ['Баз.актив', 'Базовый актив'],
  minStep: ['Шаг цены'],
};

const NOTES = [
  'notes',
  'comment',
  'comments',
  'remark',
  'remarks',
  'Комментарий',
  'Примечание',
  '№',
  '#',
  '№ п/п',
  'Unnamed: 0',
];

export interface Header {
  readonly name: string;
  readonly field: Field;
  readonly isRussian: boolean;
}

/** Each prevails over those after it. */
export const HEADERS: readonly Header[] = [
  ...(Object.keys(FIELD_KINDS) as Field[]).map((field) => ({
    name: field,
    field,
    isRussian: false,
  })),
  ...(Object.entries(RUSSIAN) as [Field, string[]][]).flatMap(([field, names]) =>
    names.map((name) => ({ name, field, isRussian: true })),
  ),
  ...NOTES.map((name) => ({ name, field: 'note' as const, isRussian: false })),
];

const BY_KEY = new Map(HEADERS.map((header) => [keyOfName(header.name), header]));

export const headerOf = (cell: string): Header | undefined => BY_KEY.get(keyOfName(cell));

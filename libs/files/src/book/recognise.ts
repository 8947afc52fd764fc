import { definePhrase, type Phrase } from 'kopeck/internal/outcome';
import type { TableKind } from '../reading';
import { keyOfName } from '../tables/names';
import { OUTPUT_MARKS } from '../writing/output-columns';
import { type Field, TERM_KINDS } from './headers';

const unrecognised = definePhrase('TABLE_NOT_RECOGNISED', {
  EN: 'The columns are those of no table that Kopeck reads. Trades need code, quantity and price; settlement prices need code, date and price; reported figures need date and amount.',
  RU: 'По столбцам не удалось понять, что это за таблица. Для сделок нужны «Код инструмента», «Кол-во» и «Цена»; для расчётных цен — «Код инструмента», «Дата» и «Расчётная цена»; для отчёта — «Дата» и «Вариационная маржа».',
});

const tradesOrPositions = definePhrase('TABLE_TRADES_OR_POSITIONS', {
  EN: 'The table has dates and quantities but no price. If these are trades, add the column price. If they are positions at the end of that day, name the date closingDate.',
  RU: 'В таблице есть даты и количества, но нет цен. Если это сделки, добавьте столбец «Цена» (price). Если это позиции на конец дня, назовите столбец с датой closingDate.',
});

const orders = definePhrase('TABLE_OF_ORDERS', {
  EN: "This is QUIK's table of orders, which need not have been filled. Give its table of trades («Сделки»).",
  RU: 'Это таблица заявок QUIK, а заявка могла и не исполниться. Нужна таблица «Сделки».',
});

const twoPrices = definePhrase('TABLE_PRICE_AND_SETTLEMENT_PRICE', {
  EN: 'The table has both a price and a settlement price, and no side. If these are positions, remove the price. If they are trades, remove the settlement price.',
  RU: 'В таблице есть и цена, и расчётная цена, но нет направления сделки. Если это позиции, уберите столбец «Цена». Если это сделки, уберите столбец «Расчётная цена».',
});

const marketTrades = definePhrase('TABLE_OF_MARKET_TRADES', {
  EN: "This is QUIK's table of the whole market's trades. Give that of your own («Сделки»).",
  RU: 'Это таблица обезличенных сделок QUIK, то есть сделки всего рынка. Нужна таблица «Сделки».',
});

const currentPositions = definePhrase('TABLE_OF_CURRENT_POSITIONS', {
  EN: "This is QUIK's table of positions, which has several quantities. Keep the account, the code, and the position at the start of the period under the name «Кол-во».",
  RU: 'Это таблица позиций QUIK, и количеств в ней несколько. Оставьте счёт, код инструмента и позицию на начало периода, назвав её столбец «Кол-во».',
});

const referenceData = definePhrase('TABLE_OF_REFERENCE_DATA', {
  EN: 'This is reference data, not a part of a book. Keep it in a folder of its own, and give that in --data.',
  RU: 'Это справочные данные, а не часть портфеля. Держите их в отдельной папке и укажите её в --data.',
});

export type BookTableKind = Exclude<TableKind, 'OUTPUT' | 'EMPTY'>;

const TERMS = Object.keys(TERM_KINDS) as Field[];

/** The fields that each table must have, and then those that it may. */
export const SHAPES: Record<BookTableKind, readonly [readonly Field[], readonly Field[]]> = {
  POSITIONS: [
    ['account', 'code', 'quantity'],
    ['client', 'settlementPrice', 'closingDate', 'class'],
  ],
  TRADES: [
    ['account', 'date', 'code', 'quantity', 'price'],
    ['client', 'side', 'time', 'id', 'class'],
  ],
  SETTLEMENT_PRICES: [['code', 'date', 'price'], ['class']],
  UNDERLYING_PRICES: [['underlying', 'date', 'price'], []],
  RATES: [['date', 'rate'], ['currency']],
  INSTRUCTIONS: [['account', 'date', 'code', 'kind', 'quantity'], ['client']],
  TERMS: [[], ['asset', 'code', 'from', 'positionFactor', ...TERMS]],
  REPORTED: [
    ['account', 'date', 'amount'],
    ['client', 'code', 'marginOnly', 'class'],
  ],
  LISTING: [['code'], ['lastTradingDay', 'underlying', 'minStep', 'class']],
};

/** A field that has another name in one table. */
export const SYNONYMS: Partial<Record<BookTableKind, Partial<Record<Field, Field>>>> = {
  POSITIONS: { date: 'closingDate' },
  SETTLEMENT_PRICES: { settlementPrice: 'price' },
};

const REFERENCE_MARKS = [['date', 'status'], ['family'], ['expiryRule'], ['seriesDate'], ['cycle']];
const ORDER_MARKS = [
  ['Операция', 'Остаток', 'Состояние'],
  ['Выставлена (время)'],
  ['Стоп-цена'],
  ['Тип стоп-заявки'],
];
const MARKET_MARKS = [['Открытый интерес']];
const POSITION_MARKS = [['Тек. чист. поз.'], ['Вход. чист. поз.']];

/** Headers that mark a table as none of a book's. */
export const MARKS = [
  ...OUTPUT_MARKS,
  ...REFERENCE_MARKS,
  ...ORDER_MARKS,
  ...POSITION_MARKS,
].flat();

/** What a table is, from its headers and the fields that they name or misspell. */
export function recognise(
  headers: readonly string[],
  fields: ReadonlySet<Field>,
  isRussian: boolean,
): BookTableKind | 'OUTPUT' | Phrase {
  const keys = new Set(headers.map(keyOfName));
  const bears = (marks: readonly (readonly string[])[]): boolean =>
    marks.some((names) => names.every((name) => keys.has(keyOfName(name))));
  const has = (...some: Field[]): boolean => some.some((field) => fields.has(field));

  if (bears(OUTPUT_MARKS)) return 'OUTPUT';
  if (bears(ORDER_MARKS)) return orders;
  if (bears(POSITION_MARKS) && !has('quantity', 'date')) return currentPositions;
  if (has('amount') && (isRussian || !has('price'))) return 'REPORTED';
  if (has('quantity')) {
    if (has('kind') && !has('price')) return 'INSTRUCTIONS';
    if (has('price') && bears(MARKET_MARKS) && !has('account', 'client')) return marketTrades;
    if (has('side', 'time', 'id')) return 'TRADES';
    if (has('price')) return has('settlementPrice') ? twoPrices : 'TRADES';
    return has('date') && !has('settlementPrice') ? tradesOrPositions : 'POSITIONS';
  }
  // Trades that lack their quantity must not pass for prices.
  if (has('side', 'id') || (has('price') && has('account', 'client', 'time'))) return 'TRADES';
  if (has('account')) return has('kind') ? 'INSTRUCTIONS' : has('date') ? 'REPORTED' : 'POSITIONS';
  if (isRussian && has('lastTradingDay')) return 'LISTING';
  if (has('rate')) return 'RATES';
  if (has('price', 'settlementPrice')) {
    return has('code') || !has('underlying', 'asset') ? 'SETTLEMENT_PRICES' : 'UNDERLYING_PRICES';
  }
  if (bears(REFERENCE_MARKS) || (has('asset') && has('date'))) return referenceData;
  return !isRussian && has('asset', 'code') && has('positionFactor', ...TERMS)
    ? 'TERMS'
    : unrecognised;
}

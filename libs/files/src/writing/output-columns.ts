import type { Language } from 'kopeck/outcome';
import type { CsvColumn } from './table-csv';

/** In English a column is headed by its field's name. */
const COLUMNS = {
  date: ['date', 'Торговый день'],
  dueDate: ['date', 'Срок оплаты'],
  account: ['text', 'Счёт'],
  client: ['text', 'Код клиента'],
  code: ['text', 'Код контракта'],
  kind: ['text', 'Обязательство'],
  amount: ['decimal', 'Сумма'],
  currency: ['text', 'Валюта'],
  reported: ['decimal', 'По отчёту'],
  computed: ['decimal', 'По расчёту'],
  difference: ['decimal', 'Разница'],
  causes: ['text', 'Причины'],
  explanation: ['text', 'Пояснение'],
} as const;

type Field = keyof typeof COLUMNS;

const headerOf = (field: Field, language: Language): string =>
  language === 'RU' ? COLUMNS[field][1] : field;

/** Headers that together are found only in a statement or in differences that Kopeck wrote. */
export const OUTPUT_MARKS: readonly (readonly string[])[] = (['EN', 'RU'] as const).flatMap(
  (language) =>
    [['dueDate', 'kind', 'amount'] as const, ['reported', 'computed'] as const].map((fields) =>
      fields.map((field) => headerOf(field, language)),
    ),
);

export function outputColumns<Row>(
  cells: Partial<Record<Field, CsvColumn<Row>['of']>>,
  language: Language,
): CsvColumn<Row>[] {
  return (Object.entries(cells) as [Field, CsvColumn<Row>['of']][]).map(([field, of]) => ({
    header: headerOf(field, language),
    kind: COLUMNS[field][0],
    of,
  }));
}

import { defineReason, type Phrase } from 'kopeck/internal/outcome';
import { type Failure, failure } from 'kopeck/outcome';
import type { FieldName } from './fields';

export interface Fault {
  readonly field: FieldName | 'end';
  /** Counted from 1. */
  readonly position: number;
  readonly found: string;
  /** What may stand there. */
  readonly expected: Phrase;
}

const SHAPES = {
  COMMODITY: { EN: 'a twelve-character commodity code', RU: '12-значный код товарного опциона' },
  INDEX: { EN: 'a twelve-character index code', RU: '12-значный код опциона на индекс' },
  LONG: { EN: 'a long code', RU: 'полный код опциона' },
  SHORT: { EN: 'a short code', RU: 'краткий код опциона' },
  FUTURE: { EN: "a future's code", RU: 'код фьючерса' },
} as const;

/** What a text was read as. */
export type Shape = keyof typeof SHAPES;

const FIELDS_IN_RUSSIAN: Readonly<Record<Fault['field'], string>> = {
  asset: 'актив',
  underlying: 'базисный актив',
  premium: 'способ уплаты премии',
  date: 'дата',
  type: 'тип',
  style: 'категория',
  separator: 'разделитель',
  strike: 'страйк',
  kind: 'вид опциона',
  month: 'месяц',
  year: 'год',
  week: 'неделя',
  day: 'день',
  end: 'конец кода',
};

const fieldIsWrong = defineReason(
  'CODE_FIELD_WRONG',
  {
    shape: Object.keys(SHAPES) as Shape[],
    field: Object.keys(FIELDS_IN_RUSSIAN) as Fault['field'][],
    position: 'count',
    length: 'count',
    found: 'input',
    expected: 'phrase',
  },
  {
    EN: ({ shape, field, position, length, found, expected }) => {
      const subject = field === 'end' ? 'the end' : `the ${field} field`;
      const state = length === 0 ? 'is missing' : `reads ${found}`;
      return `Read as ${SHAPES[shape].EN}, ${subject} at position ${position} ${state}. Expected ${expected}.`;
    },
    RU: ({ shape, field, position, length, found, expected }) => {
      const name = `«${FIELDS_IN_RUSSIAN[field]}» (символ ${position})`;
      const state = length === 0 ? `поля ${name} нет` : `в поле ${name} стоит ${found}`;
      return `Текст прочитан как ${SHAPES[shape].RU}, но ${state}. Ожидается: ${expected}.`;
    },
  },
);

/** `offset` is how many characters were typed before the code in which the fault was counted. */
export function refusal(fault: Fault, shape: Shape, offset = 0): Failure {
  const place = { position: fault.position + offset, length: fault.found.length };
  return failure('INVALID_CODE', fieldIsWrong({ ...fault, ...place, shape }));
}

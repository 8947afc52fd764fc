import { countedEn, countedRu, defineReason } from 'kopeck/internal/outcome';
import type { Omission } from './batch';

const rowsEn = (rows: number): string => `Left out ${countedEn(rows, 'row')}`;
const rowsRu = (rows: number): string =>
  countedRu(rows, 'строка пропущена', 'строки пропущены', 'строк пропущено');

function omission(reason: string, why: { EN: string; RU: string }): Omission {
  return defineReason(
    reason,
    { rows: 'count' },
    {
      EN: ({ rows }) => `${rowsEn(rows)}: ${why.EN}.`,
      RU: ({ rows }) => `${rowsRu(rows)}: ${why.RU}.`,
    },
  );
}

/** For a cause that ends in a date. */
function datedOmission(
  reason: string,
  why: { EN: string; RU: string },
): (date: string) => Omission {
  const phrase = defineReason(
    reason,
    { rows: 'count', date: 'date' },
    {
      EN: ({ rows, date }) => `${rowsEn(rows)}: ${why.EN} ${date}.`,
      RU: ({ rows, date }) => `${rowsRu(rows)}: ${why.RU} ${date}.`,
    },
  );
  return (date) =>
    ({ rows }) =>
      phrase({ rows, date });
}

export const otherClass = omission('LEFT_OUT_OTHER_CLASS', {
  EN: 'shares or currency, of a class other than SPBFUT and SPBOPT',
  RU: 'акции или валюта, класс не SPBFUT и не SPBOPT',
});

export const totals = omission('LEFT_OUT_TOTALS', { EN: 'totals', RU: 'итоги' });

export const remarks = omission('LEFT_OUT_REMARKS', {
  EN: 'remarks or repeated headers',
  RU: 'примечания или повтор заголовков',
});

export const noPosition = omission('LEFT_OUT_FLAT', {
  EN: 'a position of zero',
  RU: 'нулевая позиция',
});

export const noValue = omission('LEFT_OUT_NO_VALUE', {
  EN: 'no price or rate is given',
  RU: 'нет цены или курса',
});

export const noLastDay = omission('LEFT_OUT_NO_LAST_DAY', {
  EN: 'perpetuals, and others with no last trading day',
  RU: 'вечные фьючерсы и другие инструменты без последнего дня заключения',
});

export const beforeCalendar = omission('LEFT_OUT_BEFORE_CALENDAR', {
  EN: 'older than the trading calendar',
  RU: 'дата раньше начала торгового календаря',
});

export const middayRate = omission('LEFT_OUT_MIDDAY_RATE', {
  EN: "not the rate of the day's main clearing",
  RU: 'курс не относится к основному (вечернему) клирингу',
});

export const otherPair = omission('LEFT_OUT_OTHER_PAIR', {
  EN: 'a currency pair in which no step is valued',
  RU: 'валютная пара, не нужная для стоимости шага цены',
});

export const sameTrade = omission('LEFT_OUT_SAME_TRADE', {
  EN: 'the same trade, by its number, was already read',
  RU: 'сделка с тем же номером уже учтена',
});

export const sameTable = omission('LEFT_OUT_SAME_TABLE', {
  EN: 'the same table was already read',
  RU: 'такая же таблица уже учтена',
});

export const afterPeriod = datedOmission('LEFT_OUT_AFTER_PERIOD', {
  EN: 'the period ends on',
  RU: 'период заканчивается',
});

export const inPositions = datedOmission('LEFT_OUT_IN_POSITIONS', {
  EN: 'already counted in the positions at the close of',
  RU: 'эти данные уже входят в позиции на конец дня',
});

export const notOpening = datedOmission('LEFT_OUT_NOT_OPENING', {
  EN: 'not opening positions, as the period starts on',
  RU: 'это не входящие позиции, так как период начинается',
});

import type { PlainDate } from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import { type Entry, totalOf } from '../book/entry';
import type { Exact } from '../exact';
import type { Finding } from './suspect';

/** The book's amounts of one day, for the same owner and contract as the figure in question. */
export interface Day {
  readonly date: PlainDate;
  readonly entries: readonly Entry[];
  /** Zero when the broker has no figure. */
  readonly reported: Exact;
}

/** That the broker has another day's amounts in a figure. */
export interface Shift extends Finding {
  readonly from: PlainDate;
}

const SHIFT = { date: 'date' } as const;

const otherDay = defineReason('CAUSE_OTHER_DAY', SHIFT, {
  EN: ({ date }) =>
    `The broker's figure is the book's amount of ${date}. Check whether the broker dates amounts by the day on which they are paid.`,
  RU: ({ date }) =>
    `Сумма брокера совпадает с вычисленной за ${date}. Проверьте, не указывает ли брокер дату расчётов вместо торгового дня.`,
});

const twoDays = defineReason('CAUSE_TWO_DAYS', SHIFT, {
  EN: ({ date }) => `The broker's figure is this day's amount together with that of ${date}.`,
  RU: ({ date }) => `Сумма брокера равна расчётной за этот день вместе с суммой за ${date}.`,
});

const paymentsOfOtherDay = defineReason('CAUSE_PAYMENTS_OF_OTHER_DAY', SHIFT, {
  EN: ({ date }) =>
    `The broker's figure has this day's variation margin, but the premiums and cash settlements of ${date}.`,
  RU: ({ date }) =>
    `В сумму брокера входит вариационная маржа за этот день, а премии и выплаты по исполнению опционов — за ${date}.`,
});

const bookedOn = defineReason('CAUSE_REPORTED_ON_OTHER_DAY', SHIFT, {
  EN: ({ date }) => `The broker has this amount in the figure of ${date}.`,
  RU: ({ date }) => `У брокера эта сумма учтена за ${date}.`,
});

const marginOf = ({ entries }: Day): Exact => totalOf(entries.filter(({ isMargin }) => isMargin));

/** Whether a figure is made of the amounts of the trading day before or after. */
export function findShift(day: Day, neighbours: readonly Day[]): Shift | undefined {
  const { reported } = day;
  // Any day next to an empty one would explain a zero.
  if (reported === 0n) return undefined;
  for (const other of neighbours) {
    const { date, entries } = other;
    const theirs = totalOf(entries);
    const words =
      (reported === theirs && otherDay) ||
      (other.reported === 0n && reported === totalOf(day.entries) + theirs && twoDays) ||
      (reported === marginOf(day) + theirs - marginOf(other) && paymentsOfOtherDay);
    if (words) return { phrase: words({ date }), from: date };
  }
  return undefined;
}

/** The other side of a shift: an amount whose own day has no figure. */
export const shiftedTo = (date: PlainDate): Finding => ({ phrase: bookedOn({ date }) });

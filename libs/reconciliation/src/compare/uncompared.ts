import type { Period, PlainDate } from 'kopeck/calendar';
import { defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import type { Entry } from '../book/entry';
import { type Owner, ownerInWords } from '../owner';
import type { Figure } from '../reported/figures';

/** How many amounts were left out, and whose and when the first of them is. */
const AMOUNTS = { count: 'count', owner: 'phrase', date: 'date' } as const;

const WHY = {
  NO_ROWS: defineReason('OWNERS_NOT_COMPARED', AMOUNTS, {
    EN: ({ count, owner, date }) =>
      `The amounts of owners with no reported figure were not compared: ${count} in all, the first for ${owner} on ${date}.`,
    RU: ({ count, owner, date }) =>
      `Не сверялись суммы по счетам и клиентам, которых нет у брокера. Всего таких сумм: ${count}, первая — за ${date} (${owner}).`,
  }),
  OTHER_DAYS: defineReason('DAYS_NOT_COMPARED', AMOUNTS, {
    EN: ({ count, owner, date }) =>
      `Amounts before an owner's first reported day or after the last were not compared: ${count} in all, the first for ${owner} on ${date}.`,
    RU: ({ count, owner, date }) =>
      `Не сверялись суммы до первого и после последнего дня в данных брокера. Всего таких сумм: ${count}, первая — за ${date} (${owner}).`,
  }),
  NOT_MARGIN: defineReason('PAYMENTS_NOT_COMPARED', AMOUNTS, {
    EN: ({ count, owner, date }) =>
      `Premiums and cash settlements were not compared where only variation margin is reported: ${count} in all, the first for ${owner} on ${date}.`,
    RU: ({ count, owner, date }) =>
      `Не сверялись премии и выплаты по исполнению опционов там, где у брокера указана только вариационная маржа. Всего таких сумм: ${count}, первая — за ${date} (${owner}).`,
  }),
};
type Why = keyof typeof WHY;

const outsidePeriod = defineReason(
  'FIGURES_OUTSIDE_PERIOD',
  { count: 'count', date: 'date', from: 'date', to: 'date' },
  {
    EN: ({ count, date, from, to }) =>
      `Figures outside the book's period, ${from} to ${to}, were not compared: ${count} in all, the first on ${date}. Check their dates, or widen the period.`,
    RU: ({ count, date, from, to }) =>
      `Не сверялись суммы брокера вне периода с ${from} по ${to}. Всего таких сумм: ${count}, первая — за ${date}. Проверьте даты или расширьте период.`,
  },
);

/** Counts what is left out of the comparison, for one warning of each kind however large the book. */
export class Uncompared {
  private readonly amounts = new Map<Why, { count: number; owner: Owner; date: PlainDate }>();
  private figures?: { count: number; first: Figure };

  addAmounts(why: Why, owner: Owner, entries: readonly Entry[]): void {
    for (const { amount, date } of entries) {
      if (amount === 0n) continue;
      const known = this.amounts.get(why) ?? { count: 0, owner, date };
      this.amounts.set(why, {
        ...(date < known.date ? { owner, date } : known),
        count: known.count + 1,
      });
    }
  }

  /** A figure outside the period, of which the book knows nothing. */
  addFigure(figure: Figure): void {
    this.figures ??= { count: 0, first: figure };
    this.figures.count++;
  }

  /** If every figure is outside the period, an answer of no differences would pass for agreement. */
  reportTo(report: Report, period: Period, wasAnyCompared: boolean): void {
    for (const [why, { count, owner, date }] of this.amounts) {
      report.warn('NOT_COMPARED', WHY[why]({ count, owner: ownerInWords(owner), date }), [
        'reported',
      ]);
    }
    if (!this.figures) return;
    const { count, first } = this.figures;
    const phrase = outsidePeriod({ count, date: first.date, ...period });
    const path = ['reported', first.rows[0].index, 'date'];
    if (wasAnyCompared) report.warn('NOT_COMPARED', phrase, path);
    else report.error('INVALID_INPUT', path, phrase);
  }
}

import type { Cycle } from '../api/generated';
import type { Both } from '../language/language';

export const CYCLES: Record<Cycle, Both> = {
  DAILY: { EN: 'Daily', RU: 'Дневная' },
  WEEKLY: { EN: 'Weekly', RU: 'Недельная' },
  MONTHLY: { EN: 'Monthly', RU: 'Месячная' },
  QUARTERLY: { EN: 'Quarterly', RU: 'Квартальная' },
};

/** What fits a calendar's cell. */
export const SHORT_CYCLES: Record<Cycle, Both> = {
  DAILY: { EN: 'Day', RU: 'День' },
  WEEKLY: { EN: 'Week', RU: 'Нед.' },
  MONTHLY: { EN: 'Month', RU: 'Мес.' },
  QUARTERLY: { EN: 'Qtr', RU: 'Кв.' },
};

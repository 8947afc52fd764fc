import type { PlainDate } from 'kopeck/calendar';
import { obtain } from 'kopeck/internal/clearing';
import type { Entry } from '../book/entry';
import { type Claim, type Figure, keyOf, type Subject } from '../reported/figures';

/** A broker's figure, or the lack of one, beside the book's amounts that it should cover. */
export interface Pair extends Subject {
  readonly figure?: Figure;
  readonly entries: readonly Entry[];
}

/** One owner's amounts, by day and by contract. */
export class Amounts {
  private readonly bySubject = new Map<string, Entry[]>();

  constructor(readonly all: readonly Entry[]) {
    for (const entry of all) {
      for (const key of [keyOf(entry), keyOf({ date: entry.date, code: null })]) {
        obtain(this.bySubject, key, (): Entry[] => []).push(entry);
      }
    }
  }

  of(subject: Subject, marginOnly: boolean): readonly Entry[] {
    const entries = this.bySubject.get(keyOf(subject)) ?? [];
    return marginOnly ? entries.filter(({ isMargin }) => isMargin) : entries;
  }
}

/** Whether a day lies between the first and the last of some figures. */
function spanOf(figures: readonly Figure[]): (date: PlainDate) => boolean {
  let [first, last] = ['9999', ''];
  for (const { date } of figures) {
    if (date < first) first = date;
    if (date > last) last = date;
  }
  return (date) => first <= date && date <= last;
}

export interface Pairing {
  readonly pairs: readonly Pair[];
  /** Amounts before the first reported day or after the last. */
  readonly onOtherDays: readonly Entry[];
  /** Premiums and cash settlements on days for which only margin is reported. */
  readonly notMargin: readonly Entry[];
}

/** Sets each figure beside its amounts, and then finds the amounts that no figure covers. */
export function pairUp(claim: Claim, amounts: Amounts): Pairing {
  const figures = [...claim.figures.values()];
  const pairs: Pair[] = figures.map((figure) => {
    const { date, code, marginOnly } = figure;
    return { date, code, figure, entries: amounts.of(figure, marginOnly) };
  });
  const covered = new Set(pairs.flatMap(({ entries }) => entries));
  const isReported = spanOf(figures);
  const isReportedInFull = spanOf(figures.filter(({ marginOnly }) => !marginOnly));
  const isByContract = figures.some(({ code }) => code);

  const lacking = new Map<string, Subject & { entries: Entry[] }>();
  const onOtherDays: Entry[] = [];
  const notMargin: Entry[] = [];
  for (const entry of amounts.all) {
    const { date, isMargin, currency } = entry;
    if (covered.has(entry)) continue;
    if (!isReported(date)) onOtherDays.push(entry);
    else if (!isMargin && !isReportedInFull(date)) notMargin.push(entry);
    else {
      const subject = { date, code: isByContract ? entry.code : null };
      obtain(lacking, `${keyOf(subject)} ${currency}`, () => ({
        ...subject,
        entries: [],
      })).entries.push(entry);
    }
  }
  return { pairs: [...pairs, ...lacking.values()], onOtherDays, notMargin };
}

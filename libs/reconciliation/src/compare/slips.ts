// Reported rows are used as given. These checks say when they are probably not what was meant.
import { defineReason, joinWords } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import type { Book } from '../book/book';
import { type Entry, totalOf } from '../book/entry';
import { abs, type Exact, formatExact, ONE, sumOf } from '../exact';
import { keyOfOwner, ownerInWords } from '../owner';
import type { Claim, Figure } from '../reported/figures';
import type { Row } from '../reported/read-reported';
import type { Days } from '../days';

const severalCurrencies = defineReason(
  'REPORTED_DAY_IN_SEVERAL_CURRENCIES',
  { date: 'date', currencies: 'texts' },
  {
    EN: ({ date, currencies }) =>
      `The amounts of ${date} are in ${joinWords(currencies, 'and')}, and one figure cannot stand for them all. Report that day by contract.`,
    RU: ({ date, currencies }) =>
      `Суммы за ${date} выражены в разных валютах (${currencies.join(', ')}), и сверить их с одним итогом нельзя. Укажите суммы за этот день по контрактам.`,
  },
);

const closedDay = defineReason(
  'REPORTED_ON_CLOSED_DAY',
  { date: 'date' },
  {
    EN: ({ date }) =>
      `A figure is dated ${date}, which is not a trading day. What arises in a weekend session belongs to the next trading day: give that date.`,
    RU: ({ date }) =>
      `Сумма брокера указана за ${date}, а это неторговый день. Сессия выходного дня относится к следующему торговому дню: укажите его дату.`,
  },
);

const rowRepeated = defineReason(
  'REPORTED_ROW_REPEATED',
  { date: 'date', amount: 'decimal' },
  {
    EN: ({ date, amount }) =>
      `A row of ${amount} on ${date} repeats an earlier one, and both were added up. Without what is repeated, the figure agrees with the book.`,
    RU: ({ date, amount }) =>
      `Строка на сумму ${amount} за ${date} повторяет одну из предыдущих, и они сложены. Без повторов сумма брокера совпадает с вычисленной.`,
  },
);

const unknownAccount = defineReason(
  'REPORTED_ACCOUNT_UNKNOWN',
  { account: 'input' },
  {
    EN: ({ account }) =>
      `The book has no account ${account}, so its figures have nothing to agree with. Spell it as the book does.`,
    RU: ({ account }) =>
      `В портфеле нет счёта ${account}, и его суммы сверить не с чем. Запишите счёт так же, как в портфеле.`,
  },
);

const unknownClient = defineReason(
  'REPORTED_CLIENT_UNKNOWN',
  { reported: 'phrase', known: 'phrase' },
  {
    EN: ({ reported, known }) =>
      `Figures are reported for ${reported}, whereas the book has ${known}. Name the client alike in both, or in neither.`,
    RU: ({ reported, known }) =>
      `У брокера указан ${reported}, а в портфеле — ${known}. Укажите клиента одинаково и там и там либо не указывайте нигде.`,
  },
);

const excusedByTolerance = defineReason(
  'TOLERANCE_EXCUSES_WHOLE_FIGURE',
  { date: 'date', reported: 'decimal', computed: 'decimal' },
  {
    EN: ({ date, reported, computed }) =>
      `The tolerance is so wide that ${reported} counts as a match for ${computed} on ${date}. It is in roubles, and 0.01 is one kopeck.`,
    RU: ({ date, reported, computed }) =>
      `Допуск так велик, что ${reported} за ${date} считается равным ${computed}. Допуск задаётся в рублях: одна копейка — это 0,01.`,
  },
);

/** A tolerance is for rounding, so it should not excuse a difference as large as the amount. */
export function warnIfExcused({ date, amount }: Figure, computed: Exact, report: Report): void {
  const gap = abs(amount - computed);
  if (gap <= ONE || gap < abs(computed)) return;
  const values = { date, reported: formatExact(amount), computed: formatExact(computed) };
  report.warn('IMPLAUSIBLE', excusedByTolerance(values), ['tolerance']);
}

/** A figure has no currency of its own, so it can stand only for amounts in one. */
export function requireOneCurrency(
  { date, rows }: Figure,
  entries: readonly Entry[],
  report: Report,
): boolean {
  const currencies = new Set(
    entries.filter(({ amount }) => amount !== 0n).map(({ currency }) => currency),
  );
  if (currencies.size < 2) return true;
  const path = ['reported', rows[0].index, 'code'];
  report.error(
    'INVALID_INPUT',
    path,
    severalCurrencies({ date, currencies: [...currencies].sort() }),
  );
  return false;
}

/** Equal rows are ordinary in figures by trade. They are a slip if the figure agrees without them. */
function repeatOf({ rows, amount }: Figure, agrees: (amount: Exact) => boolean): Row | undefined {
  const seen = new Set<Exact>();
  const repeats = rows.filter(
    (row) => seen.size === seen.add(row.amount).size && row.amount !== 0n,
  );
  const isAllRepeated = agrees(amount / 2n) || agrees(amount - sumOf(repeats, (row) => row.amount));
  return repeats.find((row) => isAllRepeated || agrees(amount - row.amount));
}

/** Looks into a figure that differs from its amounts. */
export function warnOfSlips(
  figure: Figure,
  entries: readonly Entry[],
  { days, tolerance, report }: { days: Days; tolerance: Exact; report: Report },
): void {
  const { date, rows } = figure;
  if (entries.length === 0 && days.isClosed(date)) {
    report.warn('IMPLAUSIBLE', closedDay({ date }), ['reported', rows[0].index, 'date']);
  }
  const computed = totalOf(entries);
  const repeat = repeatOf(figure, (amount) => abs(amount - computed) <= tolerance);
  if (repeat) {
    report.warn('IMPLAUSIBLE', rowRepeated({ date, amount: formatExact(repeat.amount) }), [
      'reported',
      repeat.index,
    ]);
  }
}

export function warnOfUnknownOwners(
  claims: Iterable<Claim>,
  { portfolios }: Book,
  report: Report,
): void {
  const byAccount = new Map(Array.from(portfolios.values(), ({ owner }) => [owner.account, owner]));
  for (const { owner, figures } of claims) {
    if (portfolios.has(keyOfOwner(owner))) continue;
    // A report may list idle accounts too.
    const row = [...figures.values()].find(({ amount }) => amount !== 0n)?.rows[0];
    if (!row) continue;
    const known = byAccount.get(owner.account);
    const doubt = known
      ? unknownClient({ reported: ownerInWords(owner), known: ownerInWords(known) })
      : unknownAccount(owner);
    report.warn('IMPLAUSIBLE', doubt, ['reported', row.index, known ? 'client' : 'account']);
  }
}

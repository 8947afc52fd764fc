import { daysBetween } from 'kopeck/calendar';
import { decimalOf } from 'kopeck/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import type { Contract } from '../contract';
import { type Decision, firstDaysOf, pathsIn } from './decision';
import type { History } from './history';

/** No security splits twice in so few days. */
const DAYS_BETWEEN_SPLITS = 30;

const splitTwice = defineReason(
  'POSITION_FACTOR_REPEATED',
  { code: 'text', first: 'date', second: 'date' },
  {
    EN: ({ code, first, second }) =>
      `The positions in ${code} were multiplied twice, on ${first} and on ${second}. If that is one split, keep one row.`,
    RU: ({ code, first, second }) =>
      `Позиции по ${code} умножены дважды: ${first} и ${second}. Если это одно дробление, оставьте одну строку.`,
  },
);

const strikeAlone = defineReason(
  'STRIKE_SPLIT_ALONE',
  { code: 'text', from: 'date', before: 'decimal', after: 'decimal' },
  {
    EN: ({ code, from, before, after }) =>
      `On ${from} the strike of ${code} goes from ${before} to ${after}, as in a split, but nothing else changes. It was followed. A split also needs a positionFactor or a new stepValue.`,
    RU: ({ code, from, before, after }) =>
      `С ${from} страйк ${code} меняется с ${before} на ${after}, как при дроблении, но остальные условия прежние. Расчёт выполнен по этим данным. Для дробления нужен также positionFactor или новое значение stepValue.`,
  },
);

/** Warns of a split that is given twice, or only in part. */
export function checkSplits(
  { versions, factors }: History<Contract>,
  decisions: readonly Decision[],
  codePath: Path,
  report: Report,
): void {
  const pathOf = pathsIn(decisions, codePath);
  firstDaysOf(decisions).forEach((from, index) => {
    const [old, next] = [versions[index], versions[index + 1]];
    if (!old || !next || old.premiumStyle !== 'UPFRONT') return;
    const { code } = old;
    const place = factors.findIndex((factor) => factor.from === from);
    const first = factors[place - 1]?.from;
    if (first && daysBetween(first, from) < DAYS_BETWEEN_SPLITS) {
      const warning = splitTwice({ code, first, second: from });
      report.warn('IMPLAUSIBLE', warning, pathOf('positionFactor'));
    }
    if (place < 0 && isSplitAlone(old, next)) {
      const warning = strikeAlone({ code, from, before: old.strike, after: next.strike });
      report.warn('IMPLAUSIBLE', warning, pathOf('strike'));
    }
  });
}

function isSplitAlone(old: Contract, next: Contract): boolean {
  const [before, after] = [decimalOf(old.strike), decimalOf(next.strike)];
  const isSplit = before.gt(0) && (after.times(2).lte(before) || before.times(2).lte(after));
  const fields = ['minStep', 'stepValue', 'lotCoeff'] as const;
  return isSplit && fields.every((field) => old.knownTerms[field] === next.knownTerms[field]);
}

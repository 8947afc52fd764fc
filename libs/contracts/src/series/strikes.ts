import {
  type Decimal,
  type DecimalInput,
  formatDecimal,
  parseDecimal,
  parsePositiveDecimal,
} from 'kopeck/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import { failure, Report, type Result, success } from 'kopeck/outcome';

/** Both ends are included, if the step reaches `to`. */
export interface StrikeRange {
  readonly from: DecimalInput;
  readonly to: DecimalInput;
  readonly step: DecimalInput;
}

const MAX_STRIKES = 2000;

const reversed = defineReason(
  'STRIKES_REVERSED',
  { from: 'decimal', to: 'decimal' },
  {
    EN: ({ from, to }) => `The strikes end at ${to}, below their start at ${from}.`,
    RU: ({ from, to }) =>
      `Конец диапазона страйков (${to}) меньше его начала (${from}). Поменяйте границы местами.`,
  },
);

const tooMany = defineReason(
  'TOO_MANY_STRIKES',
  { count: 'decimal', limit: 'count' },
  {
    EN: ({ count, limit }) =>
      `The range has ${count} strikes, and the limit is ${limit}. Narrow it or widen the step.`,
    RU: ({ count, limit }) =>
      `Число страйков в диапазоне — ${count}, а допустимо не более ${limit}. Сузьте диапазон или увеличьте шаг.`,
  },
);

interface Ladder {
  readonly from: Decimal;
  readonly step: Decimal;
  readonly count: number;
}

function readRange(range: StrikeRange): Result<Ladder> {
  const report = new Report();
  const from = report.take(parseDecimal(range.from), ['from']);
  const to = report.take(parseDecimal(range.to), ['to']);
  const step = report.take(parsePositiveDecimal(range.step), ['step']);
  if (!from || !to || !step) return report.fail();

  if (to.lt(from)) return failure('INVALID_INPUT', reversed({ from, to }), ['to']);
  const count = to.minus(from).dividedToIntegerBy(step).plus(1);
  if (count.gt(MAX_STRIKES)) {
    return failure('LIMIT_EXCEEDED', tooMany({ count, limit: MAX_STRIKES }), ['step']);
  }
  return success({ from, step, count: count.toNumber() });
}

/** How many strikes a range has, for a caller that wants to know a chain's size before making it. */
export function countStrikes(range: StrikeRange): Result<number> {
  const ladder = readRange(range);
  return ladder.ok ? success(ladder.value.count) : ladder;
}

/** Every strike of a range, in order. */
export function listStrikes(range: StrikeRange): Result<string[]> {
  const ladder = readRange(range);
  if (!ladder.ok) return ladder;
  const { from, step, count } = ladder.value;
  return success(
    Array.from({ length: count }, (_, index) => formatDecimal(from.plus(step.times(index)))),
  );
}

import { allowEarlyExercise, type Elections } from 'kopeck/expiration';
import type { Report } from 'kopeck/outcome';
import type { InstructionKind } from './book';
import type { Activity, Holding } from './holdings';

export const NO_ELECTIONS: Elections = {};

/** Sums a day's instructions, each checked against the position after that day's trades. */
export function electionsOf(
  { instrument, isIncomplete }: Holding,
  { date, instructions }: Activity,
  quantity: number,
  report: Report,
): Elections {
  if (!instructions) return NO_ELECTIONS;
  const { contract, lastTradingDay } = instrument;
  const sums: Partial<Record<InstructionKind, number>> = {};
  let covered = 0;

  for (const { kind, quantity: count, path } of instructions) {
    if (date < lastTradingDay && kind === 'REFUSE') {
      const message = `A holder can refuse ${contract.code} only on its last trading day, ${lastTradingDay} (energy specification, 2.2.7).`;
      report.error('NOT_ALLOWED', [...path, 'date'], message);
      continue;
    }
    if (date < lastTradingDay && !allowEarlyExercise(instrument, [...path, 'date'], report)) {
      continue;
    }

    const side = kind === 'ASSIGN' ? 'written' : 'held';
    const available = Math.max(0, kind === 'ASSIGN' ? -quantity : quantity);
    if (covered + count <= available) {
      covered += count;
      sums[kind] = (sums[kind] ?? 0) + count;
    } else if (!isIncomplete) {
      const message = `On ${date} the instructions on ${contract.code} cover ${covered + count} contracts, and ${available} are ${side}. Lower the quantity, or check the kind.`;
      report.error('INVALID_INPUT', [...path, 'quantity'], message);
    }
  }
  return { refused: sums.REFUSE, demanded: sums.EXERCISE, assigned: sums.ASSIGN };
}

import type { Period, PlainDate } from 'kopeck/calendar';
import { allowEarlyExercise, type Elections } from 'kopeck/expiration';
import { defineReason } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import type { InstructionKind } from '../book';
import type { Holding, Instruction } from '../read/holdings';
import type { MarginedOption } from '../read/instrument';

const refusedEarly = defineReason(
  'INSTRUCTION_REFUSES_EARLY',
  { code: 'text', lastDay: 'dates' },
  {
    EN: ({ code, lastDay: [day] }) =>
      `A holder can refuse ${code} only on its last day${day ? `, ${day}` : ''} (energy specification, 2.2.7).`,
    RU: ({ code, lastDay: [day] }) =>
      `Держатель может отказаться от исполнения ${code} только в его последний день${day ? `, ${day}` : ''} (спецификация опционов на энергоносители, п. 2.2.7).`,
  },
);

const coversTooMany = defineReason(
  'INSTRUCTIONS_EXCEED_POSITION',
  { code: 'text', date: 'date', count: 'count', available: 'count', side: ['HELD', 'WRITTEN'] },
  {
    EN: ({ code, date, count, available, side }) =>
      `On ${date} the instructions on ${code} cover ${count} contracts, and ${available} are ${side.toLowerCase()}. Lower the quantity, or check the kind.`,
    RU: ({ code, date, count, available, side }) =>
      `Количество в заявлениях и уведомлениях по ${code} за ${date} — ${count}, а позиция ${side === 'HELD' ? 'Держателя' : 'Подписчика'} — ${available}. Уменьшите количество или проверьте их вид (kind).`,
  },
);

const holderAssigned = defineReason(
  'INSTRUCTION_ASSIGNS_HOLDER',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `Only a writer is assigned, and ${code} is held. To keep it from exercise, give a REFUSE of the whole position.`,
    RU: ({ code }) =>
      `ASSIGN относится только к Подписчику, а по ${code} открыта позиция Держателя. Чтобы отказаться от исполнения, укажите REFUSE на всю позицию.`,
  },
);

/** Sums a day's instructions, each checked against the position after that day's trades. */
export function electionsOf(
  holding: Holding<MarginedOption>,
  date: PlainDate,
  quantity: number,
  period: Period,
  report: Report,
): Elections {
  const { instrument, isIncomplete } = holding;
  const { code } = instrument.contract;
  const { executionDay } = instrument.days;
  const sums: Partial<Record<InstructionKind, number>> = {};
  let covered = 0;

  for (const { kind, quantity: count, path } of instructionsFor(holding, date, period)) {
    if (date !== executionDay && kind === 'REFUSE') {
      const lastDay = executionDay ? [executionDay] : [];
      report.error('NOT_ALLOWED', [...path, 'date'], refusedEarly({ code, lastDay }));
      continue;
    }
    if (date !== executionDay && !allowEarlyExercise(instrument, [...path, 'date'], report)) {
      continue;
    }

    const side = kind === 'ASSIGN' ? 'WRITTEN' : 'HELD';
    const available = Math.max(0, kind === 'ASSIGN' ? -quantity : quantity);
    if (count === 0 && quantity > 0) {
      report.error('INVALID_INPUT', [...path, 'kind'], holderAssigned({ code }));
    } else if (covered + count <= available) {
      covered += count;
      sums[kind] = (sums[kind] ?? 0) + count;
    } else if (!isIncomplete) {
      const message = coversTooMany({ code, date, count: covered + count, available, side });
      report.error('INVALID_INPUT', [...path, 'quantity'], message);
    }
  }
  return { refused: sums.REFUSE, demanded: sums.EXERCISE, assigned: sums.ASSIGN };
}

/** A refusal made on the last trading day waits for a moved execution, if the period reaches it. */
function instructionsFor(
  { instrument, activities }: Holding,
  date: PlainDate,
  { to }: Period,
): readonly Instruction[] {
  const on = (day: PlainDate | undefined): readonly Instruction[] =>
    activities.findLast((activity) => activity.date === day)?.instructions ?? [];
  const { lastTradingDay, executionDay } = instrument.days;
  if (!executionDay || executionDay === lastTradingDay || executionDay > to) return on(date);
  if (date === lastTradingDay) return on(date).filter(({ kind }) => kind !== 'REFUSE');
  const waiting = date === executionDay ? on(lastTradingDay) : [];
  return [...waiting.filter(({ kind }) => kind === 'REFUSE'), ...on(date)];
}

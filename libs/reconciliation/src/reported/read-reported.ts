import { parseDate, type PlainDate } from 'kopeck/calendar';
import { type DecimalInput, parseDecimal } from 'kopeck/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import { obtain } from 'kopeck/internal/clearing';
import type { Report, Result } from 'kopeck/outcome';
import { type Exact, exactOf } from '../exact';
import type { Owner } from '../owner';
import type { ReportedInput } from '../reconciliation';

/** A reported row whose values are sound. Its code is read later, as the book reads it. */
export interface Row extends Owner {
  readonly index: number;
  readonly code: string | null;
  readonly date: PlainDate;
  readonly amount: Exact;
  readonly marginOnly: boolean;
}

const notAName = defineReason(
  'REPORTED_NAME_NOT_TEXT',
  { value: 'input' },
  {
    EN: ({ value }) => `${value} is no name. Give it as text, spelled as in the book.`,
    RU: ({ value }) => `${value} не годится как имя. Укажите его текстом, так же как в портфеле.`,
  },
);

const negativeTolerance = defineReason(
  'TOLERANCE_NEGATIVE',
  { value: 'decimal' },
  {
    EN: ({ value }) =>
      `The tolerance ${value} is below zero. Give it with no sign: it applies both ways.`,
    RU: ({ value }) =>
      `Допуск ${value} меньше нуля. Укажите его без знака: он действует в обе стороны.`,
  },
);

export function readRows(reported: readonly ReportedInput[], report: Report): Row[] {
  const dates = new Map<string, Result<PlainDate>>();
  const rows: Row[] = [];
  reported.forEach((input, index) => {
    const { account, client = null, code = null, marginOnly } = input;
    const at = (field: string): (string | number)[] => ['reported', index, field];
    if (typeof account !== 'string')
      report.error('INVALID_INPUT', at('account'), notAName({ value: account }));
    if (client !== null && typeof client !== 'string')
      report.error('INVALID_INPUT', at('client'), notAName({ value: client }));
    const date = report.take(
      obtain(dates, input.date, (text) => parseDate(text)),
      at('date'),
    );
    const amount = report.take(parseDecimal(input.amount), at('amount'));
    if (!date || !amount) return;
    rows.push({
      index,
      account,
      client,
      code,
      date,
      amount: exactOf(amount),
      marginOnly: marginOnly === true,
    });
  });
  return rows;
}

export function readTolerance(input: DecimalInput | null | undefined, report: Report): Exact {
  const value = report.take(parseDecimal(input ?? 0), ['tolerance']);
  if (value?.isNegative())
    report.error('INVALID_INPUT', ['tolerance'], negativeTolerance({ value }));
  return exactOf(value ?? 0);
}

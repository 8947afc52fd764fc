import { decimalOf } from 'kopeck/decimal';
import { parseOnStep } from 'kopeck/internal/decimal';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';
import type { Contract } from '../contract';
import { strikeBelowZero } from '../decisions/check-fit';

const COMMA_BEFORE_THREE_DIGITS = /\d+,\d{3}(?!\d)/;

const commaInWholeStrike = defineReason(
  'CODE_STRIKE_HAS_THOUSANDS',
  { typed: 'input', asset: 'text', digits: 'text' },
  {
    EN: ({ typed, asset, digits }) =>
      `The strike is written ${typed}, but options on ${asset} have whole strikes, and a code has no thousands separator. Write ${digits}.`,
    RU: ({ typed, asset, digits }) =>
      `Страйк записан как ${typed}, но у опционов на ${asset} страйки целые, а тысячи в коде не отделяются. Запишите ${digits}.`,
  },
);

const commaReadAsDecimal = defineReason(
  'CODE_STRIKE_COMMA_AMBIGUOUS',
  { typed: 'input', strike: 'decimal', digits: 'text' },
  {
    EN: ({ typed, strike, digits }) =>
      `The strike ${typed} was read as ${strike}. If its comma marks thousands, write ${digits}.`,
    RU: ({ typed, strike, digits }) =>
      `Страйк ${typed} прочитан как ${strike}. Если запятая отделяет тысячи, запишите ${digits}.`,
  },
);

/** Checks the strike in a typed code against its asset, which the grammar does not know. */
export function checkStrikeInCode(
  code: string,
  { asset, family, strike, knownTerms: { minStep } }: Contract,
  path: Path,
  report: Report,
): void {
  if (family === 'MOEX_PREMIUM' && strike.startsWith('-')) {
    report.error('INVALID_INPUT', path, strikeBelowZero({ strike, asset }));
  }

  const typed = code.includes(',') && COMMA_BEFORE_THREE_DIGITS.exec(code)?.[0];
  if (!typed || parseOnStep(typed, minStep).ok) return;
  const values = { typed, asset, strike, digits: typed.replace(',', '') };
  if (minStep && decimalOf(minStep).isInteger()) {
    report.error('INVALID_CODE', path, commaInWholeStrike(values));
  } else {
    report.warn('IMPLAUSIBLE', commaReadAsDecimal(values), path);
  }
}

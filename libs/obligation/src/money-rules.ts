import { type Contract, type MarginedRules, rulesOf, type UpfrontRules } from 'kopeck/contracts';
import { moneyAssumptionOf, wordsOf } from 'kopeck/internal/contracts';
import { defineReason } from 'kopeck/internal/outcome';
import type { Path, Report } from 'kopeck/outcome';

const notCovered = defineReason(
  'FORMULAS_DO_NOT_COVER',
  { code: 'text', family: 'text', covered: 'phrase' },
  {
    EN: ({ code, family, covered }) =>
      `${code} is a valid code, but no specification gives formulas for it: those of ${family} cover only ${covered}. Its amounts cannot be computed.`,
    RU: ({ code, family, covered }) =>
      `Код ${code} верен, но формул для такого опциона нет ни в одной спецификации: формулы ${family} охватывают только ${covered}. Рассчитать суммы по нему нельзя.`,
  },
);

const otherStyle = defineReason(
  'FORMULAS_FOR_OTHER_PREMIUM_STYLE',
  { code: 'text', family: 'text', style: ['UPFRONT', 'MARGINED'] },
  {
    EN: ({ code, family, style }) =>
      `No specification gives formulas for ${code}: those of ${family} cover only ${style === 'UPFRONT' ? 'upfront' : 'margined'} options. Check the code.`,
    RU: ({ code, family, style }) =>
      `Формул для ${code} нет ни в одной спецификации: формулы ${family} охватывают только ${style === 'UPFRONT' ? 'премиальные' : 'маржируемые'} опционы. Проверьте код.`,
  },
);

/** The formulas that apply to a contract. Some codes decode although no text gives them any. */
export function moneyRulesOf(
  contract: Contract,
  path: Path,
  report: Report,
): MarginedRules | UpfrontRules | undefined {
  const { code, family } = contract;
  const { money, covers } = rulesOf(family);
  if (contract.premiumStyle !== money.premiumStyle || covers?.test(contract) === false) {
    const { covered } = wordsOf(family);
    const problem = covered
      ? notCovered({ code, family, covered })
      : otherStyle({ code, family, style: money.premiumStyle });
    return report.error('NOT_ALLOWED', path, problem);
  }
  const assumption = moneyAssumptionOf(contract);
  if (assumption) report.warn('RULE_ASSUMED', assumption, path);
  return money;
}

import { type Contract, type MarginedRules, rulesOf, type UpfrontRules } from 'kopeck/contracts';
import type { Path, Report } from 'kopeck/outcome';

/** The formulas that apply to a contract. Some codes decode although no text gives them any. */
export function moneyRulesOf(
  contract: Contract,
  path: Path,
  report: Report,
): MarginedRules | UpfrontRules | undefined {
  const { money, moneyAssumption, covers } = rulesOf(contract.family);
  if (contract.premiumStyle !== money.premiumStyle || covers?.test(contract) === false) {
    const covered = covers?.words ?? `${money.premiumStyle.toLowerCase()} options`;
    const message = `No specification gives formulas for ${contract.code}: those of ${contract.family} cover only ${covered}. Check the code.`;
    return report.error('NOT_ALLOWED', path, message);
  }
  if (moneyAssumption) report.warn('RULE_ASSUMED', moneyAssumption);
  return money;
}

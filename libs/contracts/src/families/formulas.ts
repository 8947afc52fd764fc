import type { Language } from 'kopeck/outcome';
import type { FamilyWords, Formula } from './family';

export const PREMIUM_PER_CONTRACT = {
  EN: 'Premium per contract',
  RU: 'Премия по одному контракту',
};

export const MARGIN_PER_CONTRACT = {
  name: { EN: 'Variation margin per contract', RU: 'Вариационная маржа по одному контракту' },
  formula: {
    EN: 'Round(new × Round(W / R; 5); 2) − Round(old × Round(W / R; 5); 2)',
    RU: 'Round(новая цена × Round(W / R; 5); 2) − Round(прежняя цена × Round(W / R; 5); 2)',
  },
};

export function formulasIn({ formulas }: FamilyWords, language: Language): Formula[] {
  return formulas.map(({ name, formula, ...citation }) => ({
    name: name[language],
    formula: typeof formula === 'string' ? formula : formula[language],
    ...citation,
  }));
}

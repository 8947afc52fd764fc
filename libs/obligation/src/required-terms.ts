import type { Contract, KnownTerms } from 'kopeck/contracts';
import { defineReason, joinWords } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';

const NOT_THE_LOT = {
  EN: ' Lot_Coeff is not the lot: it is how many securities the strike is quoted for, and is 1 where strikes lie near the price of one.',
  RU: ' Lot_Coeff — это не лот, а число бумаг, за которое указана цена исполнения: он равен 1, если страйки близки к цене одной бумаги.',
};

const termsMissing = defineReason(
  'TERMS_MISSING',
  { asset: 'text', kind: ['OPTIONS', 'FUTURES'], missing: 'texts' },
  {
    EN: ({ asset, kind, missing }) =>
      `The terms of ${asset} ${kind === 'FUTURES' ? 'futures' : 'options'} lack ${joinWords(missing, 'and')}. Take them from the exchange's list of parameters, and give them in terms or in the reference data.${missing.includes('lotCoeff') ? NOT_THE_LOT.EN : ''}`,
    RU: ({ asset, kind, missing }) =>
      `Для ${kind === 'FUTURES' ? 'фьючерсов' : 'опционов'} на ${asset} не хватает параметров: ${missing.join(', ')}. Возьмите их из биржевого Списка параметров и укажите в terms или в справочных данных.${missing.includes('lotCoeff') ? NOT_THE_LOT.RU : ''}`,
  },
);

/** Reports, in one error, the named terms that nobody has given. None is ever taken to be 1. */
export function requireTerms(
  { asset, knownTerms }: Pick<Contract, 'asset' | 'knownTerms'>,
  names: readonly (keyof KnownTerms)[],
  report: Report,
  kind: 'OPTIONS' | 'FUTURES' = 'OPTIONS',
): void {
  const missing = names.filter((name) => knownTerms[name] === undefined);
  if (missing.length > 0)
    report.error('MISSING_TERMS', ['terms'], termsMissing({ asset, kind, missing }));
}

import './values.css';
import type { ReactNode } from 'react';
import type { ExpiryBasis } from '../api/generated';
import { type Both, useWords } from '../language/language';

export const CERTAINTY = {
  firm: { EN: 'Firm date', RU: 'Точная дата' },
  estimated: { EN: 'Estimate', RU: 'Оценка' },
  unknown: { EN: 'Not known', RU: 'Неизвестна' },
};

const GROUNDS: Record<ExpiryBasis, Both> = {
  CODE: { EN: 'The code itself states the date.', RU: 'Дата указана в самом коде.' },
  LISTED: { EN: 'The date comes from the reference data.', RU: 'Дата взята из справочных данных.' },
  RULE: {
    EN: 'A rule gives the date, and the exchange’s listings bear the rule out.',
    RU: 'Дата получена по правилу, которое подтверждают списки контрактов биржи.',
  },
  ESTIMATED: {
    EN: 'A rule with little evidence gives the date. Check it in the exchange’s list.',
    RU: 'Дата получена по правилу, у которого мало подтверждений. Сверьте её со списком биржи.',
  },
  UNKNOWN: {
    EN: 'Only the exchange’s list can tell the day.',
    RU: 'День можно узнать только из списка контрактов биржи.',
  },
};

export function certaintyOf(basis: ExpiryBasis): keyof typeof CERTAINTY {
  if (basis === 'CODE' || basis === 'LISTED' || basis === 'RULE') return 'firm';
  return basis === 'ESTIMATED' ? 'estimated' : 'unknown';
}

/** How sure a last trading day is, and why. */
export function Basis({ basis }: { readonly basis: ExpiryBasis }): ReactNode {
  const certainty = certaintyOf(basis);
  return (
    <p>
      <span className={certainty === 'firm' ? 'badge firm' : 'badge unsure'}>
        {useWords(CERTAINTY)[certainty]}
      </span>{' '}
      <span className="muted">{useWords(GROUNDS)[basis]}</span>
    </p>
  );
}

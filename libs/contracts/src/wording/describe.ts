import { monthInWords } from 'kopeck/internal/outcome';
import type { Contract, Expiry } from '../contract';
import { dateInWords } from './dates';
import { capitalize, type Language, numberInWords, WORDS } from './language';
import { objectOf } from './objects';

/** A contract in two sentences. */
export function describeContract(contract: Contract, language: Language = 'EN'): string {
  const { settlement, premiumStyle, style, type, expiry } = contract;
  const words = WORDS[language];
  const kind = capitalize(`${words[settlement]} ${words[premiumStyle]} ${words[style]}`);
  const code = contract.underlying ?? contract.asset;
  const strike = numberInWords(contract.strike, language);
  const month = monthInWords(expiry, language);
  if (language === 'RU') {
    const end = expiry.date
      ? expiryInWords(expiry, 'RU')
      : `Серия на ${month}, последний день торгов неизвестен.`;
    return `${kind} опцион ${words[type]} на ${objectOf(contract, code, 'RU_AFTER_ON')}, страйк ${strike}. ${end}`;
  }
  const end = expiry.date
    ? expiryInWords(expiry, 'EN')
    : `It is a series of ${month}, whose last trading day is not known.`;
  return `${kind} ${words[type]} on ${objectOf(contract, code, 'EN')}, strike ${strike}. ${end}`;
}

export function expiryInWords({ date, basis }: Expiry, language: Language): string {
  const [title, estimate, unknown] =
    language === 'RU'
      ? ['Последний день торгов', 'оценка', 'неизвестен']
      : ['Last trading day', 'estimated', 'is not known'];
  if (!date) return `${title} ${unknown}.`;
  return `${title}: ${dateInWords(date, language)}${basis === 'ESTIMATED' ? ` (${estimate})` : ''}.`;
}

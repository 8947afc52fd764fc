import type { Contract, Expiry } from '../contract';
import type { AssetKind } from '../families/family';
import { rulesOf } from '../families/registry';
import { dateInWords, monthInWords } from './dates';
import { capitalize, type Language, WORDS } from './language';

const OBJECTS: Readonly<Record<Language, Readonly<Record<AssetKind, string>>>> = {
  EN: {
    FUTURE: 'the future',
    SECURITY: 'the security',
    INDEX: 'the index',
    COMMODITY: 'the commodity future',
  },
  RU: {
    FUTURE: 'фьючерс',
    SECURITY: 'ценную бумагу',
    INDEX: 'индекс',
    COMMODITY: 'товарный фьючерс',
  },
};

/** A contract in two sentences. */
export function describeContract(contract: Contract, language: Language = 'EN'): string {
  const { settlement, premiumStyle, style, type, strike, expiry } = contract;
  const words = WORDS[language];
  const kind = capitalize(`${words[settlement]} ${words[premiumStyle]} ${words[style]}`);
  const object = `${OBJECTS[language][rulesOf(contract.family).assetKind]} ${contract.underlying ?? contract.asset}`;
  return language === 'RU'
    ? `${kind} опцион ${words[type]} на ${object}, страйк ${strike}. ${expiryInRussian(expiry)}`
    : `${kind} ${words[type]} on ${object}, strike ${strike}. ${expiryInEnglish(expiry)}`;
}

function expiryInEnglish(expiry: Expiry): string {
  if (!expiry.date) {
    return `It is a series of ${monthInWords(expiry, 'EN')}, whose last trading day is not known.`;
  }
  const doubt = expiry.basis === 'ESTIMATED' ? ' (estimated)' : '';
  return `Last trading day: ${dateInWords(expiry.date, 'EN')}${doubt}.`;
}

function expiryInRussian(expiry: Expiry): string {
  if (!expiry.date) {
    return `Серия на ${monthInWords(expiry, 'RU')}, последний день торгов неизвестен.`;
  }
  const doubt = expiry.basis === 'ESTIMATED' ? ' (оценка)' : '';
  return `Последний день торгов: ${dateInWords(expiry.date, 'RU')}${doubt}.`;
}

import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const ONE_SUBJECT = definePhrase('BOOK_TERMS_SUBJECT', {
  EN: 'Terms are for an asset or for a code. Give one of the two.',
  RU: 'Условия задаются либо для базисного актива (asset), либо для кода (code). Укажите что-то одно.',
});

export const termsConflict = defineReason(
  'BOOK_TERMS_CONFLICT',
  { field: 'text' },
  {
    EN: ({ field }) => `Another row gives a different ${field} for the same contracts. Keep one.`,
    RU: ({ field }) =>
      `В другой строке для тех же контрактов задано иное значение ${field}. Оставьте одно.`,
  },
);

export const shortCodeAsAsset = defineReason(
  'BOOK_TERMS_SHORT_CODE',
  { name: 'text', asset: 'text' },
  {
    EN: ({ name, asset }) => `${name} is the short code of ${asset}. Give the asset's own code.`,
    RU: ({ name, asset }) => `${name} — краткий код актива ${asset}. Укажите его полный код.`,
  },
);

export const termsForNoAsset = defineReason(
  'BOOK_TERMS_UNKNOWN_ASSET',
  { name: 'text' },
  {
    EN: ({ name }) =>
      `The terms for ${name} were not used: no such asset is known or is in the book.`,
    RU: ({ name }) =>
      `Условия для ${name} не применены: такого актива нет ни в справочных данных, ни в портфеле.`,
  },
);

export const termsForTwin = defineReason(
  'BOOK_TERMS_OTHER_ASSET',
  { name: 'text', asset: 'text' },
  {
    EN: ({ name, asset }) =>
      `The terms for ${name} were not used: the book has no contract on it. If they are for its contracts on ${asset}, give that asset.`,
    RU: ({ name, asset }) =>
      `Условия для ${name} не применены: в портфеле нет контрактов на этот актив. Если они относятся к контрактам на ${asset}, укажите этот актив.`,
  },
);

export const termsForNoCode = defineReason(
  'BOOK_TERMS_UNUSED',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `The terms for ${code} were not used, as that contract is not in the book. Check the code.`,
    RU: ({ code }) =>
      `Условия для ${code} не применены: такого контракта в портфеле нет. Проверьте код.`,
  },
);

export const termsReachTwoFamilies = defineReason(
  'BOOK_TERMS_TWO_FAMILIES',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `The book has both upfront options on ${asset} and margined options on its future, and their terms differ. Give terms by code, or in reference data with the family.`,
    RU: ({ asset }) =>
      `В портфеле есть и премиальные опционы на ${asset}, и маржируемые опционы на одноимённый фьючерс, а условия у них разные. Задайте условия по кодам или в справочных данных с указанием семейства.`,
  },
);

export const termReachesMany = defineReason(
  'BOOK_TERM_TOO_WIDE',
  { field: 'text', asset: 'text', codes: 'texts' },
  {
    EN: ({ field, asset, codes }) =>
      `The ${field} given for all of ${asset} would reach both ${codes.join(' and ')}, which cannot share one. Give it by code.`,
    RU: ({ field, asset, codes }) =>
      `Значение ${field}, заданное для всего актива ${asset}, затронуло бы и ${codes.join(', и ')}, а общим для них оно быть не может. Задайте его по кодам.`,
  },
);

export const listedStepValue = defineReason(
  'LISTED_STEP_VALUE',
  { asset: 'text', stepValue: 'decimal' },
  {
    EN: ({ asset, stepValue }) =>
      `The step of ${asset} was taken to be worth ${stepValue} RUB on every day, as the listing has it. If its value follows a currency, give stepValue and stepValueCurrency in terms.`,
    RU: ({ asset, stepValue }) =>
      `Стоимость шага цены ${asset} принята равной ${stepValue} руб. для всех дней, как в биржевом списке. Если она зависит от курса валюты, укажите в условиях stepValue и stepValueCurrency.`,
  },
);

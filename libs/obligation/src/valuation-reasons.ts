import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const W_STEP = definePhrase('STEP_VALUE_IN_ROUBLES', {
  EN: 'W, the value of the step in roubles',
  RU: 'W, стоимость минимального шага цены в рублях',
});

export const K_STEP = definePhrase('POINT_VALUE', {
  EN: 'k, the value of one point',
  RU: 'k, стоимость одного пункта цены',
});

export const noRate = defineReason(
  'RATE_MISSING',
  { currency: 'text', date: 'date' },
  {
    EN: ({ currency, date }) =>
      `The step's value is in ${currency}, and there is no rate for ${date}. Give the exchange's ${currency} rate of that day.`,
    RU: ({ currency, date }) =>
      `Стоимость шага цены выражена в ${currency}, а курса на ${date} нет. Укажите биржевой курс ${currency} на этот день.`,
  },
);

export const noRateUndated = defineReason(
  'RATE_MISSING_UNDATED',
  { currency: 'text' },
  {
    EN: ({ currency }) =>
      `The step's value is in ${currency}, and there is no rate. Give the exchange's ${currency} rate of the day.`,
    RU: ({ currency }) =>
      `Стоимость шага цены выражена в ${currency}, а курса нет. Укажите биржевой курс ${currency} на день расчёта.`,
  },
);

export const noSuchRate = defineReason(
  'RATE_NOT_TAKEN',
  { asset: 'text', from: 'text', to: 'text' },
  {
    EN: ({ asset, from, to }) =>
      `The step of ${asset} is valued in ${from} and settled in ${to}, and no rate between the two can be given here. Give stepValue in ${to}.`,
    RU: ({ asset, from, to }) =>
      `Стоимость шага цены ${asset} выражена в ${from}, расчёты ведутся в ${to}, а такой курс здесь указать нельзя. Укажите stepValue в ${to}.`,
  },
);

import { countedEn, countedRu, definePhrase, defineReason } from 'kopeck/internal/outcome';

export const FINAL_PRICE_STEP = definePhrase('FINAL_PRICE', {
  EN: 'The price of a contract that ends',
  RU: 'Расчётная цена исполняемого контракта',
});

export const LAPSE_PRICE_STEP = definePhrase('LAPSE_PRICE', {
  EN: 'The price of an option that lapses, taken to be zero as at an exercise',
  RU: 'Цена неисполненного опциона: принята равной нулю, как при исполнении',
});

export const FLAT_PRICE_STEP = definePhrase('FLAT_PRICE', {
  EN: 'In place of the settlement price, which cancels out as nothing stays open',
  RU: 'Условная цена вместо расчётной: открытых позиций не остаётся, и на итог она не влияет',
});

export const PER_CONTRACT_STEP = definePhrase('MARGIN_PER_CONTRACT', {
  EN: 'Margin per contract',
  RU: 'Вариационная маржа по одному контракту',
});

export const DAY_STEP = definePhrase('MARGIN_OF_DAY', {
  EN: "The day's margin",
  RU: 'Вариационная маржа за день',
});

const LEG = { count: 'count', side: ['LONG', 'SHORT'] } as const;
const PRICED_LEG = { ...LEG, price: 'decimal' } as const;

const on = (count: number): string => `Margin on ${countedEn(count, 'contract')}`;
const po = (count: number): string =>
  `Вариационная маржа по ${countedRu(count, 'контракту', 'контрактам', 'контрактам')}`;

/** By where a leg's contracts came from. */
export const LEG_STEPS = {
  HELD: defineReason('MARGIN_ON_POSITION', LEG, {
    EN: ({ count, side }) => `${on(count)} ${side === 'LONG' ? 'held' : 'written'}`,
    RU: ({ count, side }) => `${po(count)} ${side === 'LONG' ? 'Держателя' : 'Подписчика'}`,
  }),
  CARRIED: defineReason('MARGIN_ON_CARRIED', PRICED_LEG, {
    EN: ({ count, side, price }) => `${on(count)} carried ${side.toLowerCase()} from ${price}`,
    RU: ({ count, side, price }) =>
      `${po(count)}: ${side === 'LONG' ? 'длинная' : 'короткая'} позиция перенесена по цене ${price}`,
  }),
  TRADED: defineReason('MARGIN_ON_TRADE', PRICED_LEG, {
    EN: ({ count, side, price }) =>
      `${on(count)} ${side === 'LONG' ? 'bought' : 'sold'} at ${price}`,
    RU: ({ count, side, price }) =>
      `${po(count)}: ${side === 'LONG' ? 'покупка' : 'продажа'} по цене ${price}`,
  }),
  DELIVERED: defineReason('MARGIN_ON_DELIVERY', PRICED_LEG, {
    EN: ({ count, side, price }) =>
      `${on(count)} ${side === 'LONG' ? 'bought' : 'sold'} at the strike ${price}, as an option was exercised`,
    RU: ({ count, side, price }) =>
      `${po(count)}: ${side === 'LONG' ? 'покупка' : 'продажа'} по цене исполнения опциона ${price}`,
  }),
  EXERCISED: defineReason('MARGIN_ON_EXERCISE', LEG, {
    EN: ({ count, side }) => `${on(count)} ${side === 'LONG' ? 'exercised' : 'assigned'}`,
    RU: ({ count, side }) =>
      `${po(count)} ${side === 'LONG' ? 'Держателя' : 'Подписчика'} при исполнении`,
  }),
};

export const editionBorrowed = defineReason(
  'EDITION_BORROWED',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `UNROUNDED_RATIO is the earlier wording of the specification of RTS options. It was applied to ${asset} as asked.`,
    RU: ({ asset }) =>
      `UNROUNDED_RATIO — прежняя редакция спецификации опционов на фьючерс на Индекс РТС. Она применена к ${asset}, как указано в запросе.`,
  },
);

export const EARLY_MARGIN = definePhrase('MARGIN_BEFORE_2012_CHANGE', {
  EN: 'The exchange changed its margin algorithm in October 2012. The later formula was applied to a day that may precede the change.',
  RU: 'В октябре 2012 года биржа изменила алгоритм расчёта вариационной маржи. Новая формула применена ко дню, который может предшествовать этому изменению.',
});

export const MIDDAY_STEP = definePhrase('MARGIN_PER_CONTRACT_AT_MIDDAY', {
  EN: 'Margin per contract at midday',
  RU: 'Вариационная маржа по одному контракту в дневном клиринге',
});

export const WHOLE_DAY_STEP = definePhrase('MARGIN_PER_CONTRACT_FOR_DAY', {
  EN: 'Margin per contract for the whole day',
  RU: 'Вариационная маржа по одному контракту за весь день',
});

export const EVENING_STEP = definePhrase('MARGIN_PER_CONTRACT_IN_EVENING', {
  EN: 'Margin per contract in the evening',
  RU: 'Вариационная маржа по одному контракту в вечернем клиринге',
});

export const noMargin = defineReason(
  'UPFRONT_HAS_NO_MARGIN',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} has an upfront premium and no variation margin. Compute its premium instead.`,
    RU: ({ code }) =>
      `${code} — премиальный опцион, вариационной маржи по нему нет. Рассчитайте премию.`,
  },
);

export const NOT_ZERO = definePhrase('LAST_PRICE_NOT_ZERO', {
  EN: 'On its last day an option that is still open is marked to zero. The settlement price was used as given; compute the exercise for the last margin.',
  RU: 'В день исполнения расчётная цена открытого опциона равна нулю. Указанная цена принята как есть; чтобы получить последнюю вариационную маржу, рассчитайте исполнение.',
});

export const noMidday = defineReason(
  'MIDDAY_CLEARING_ENDED',
  { since: 'date' },
  {
    EN: ({ since }) => `There has been no midday clearing since ${since}. Leave out dayClearing.`,
    RU: ({ since }) => `С ${since} дневной клиринг не проводится. Уберите dayClearing.`,
  },
);

export const MIDDAY_ASSUMED = definePhrase('MIDDAY_CLEARING_ASSUMED', {
  EN: "The specifications do not spell out a day with two clearings. The day was margined anew at the evening's rate, and the midday payment was deducted.",
  RU: 'День с двумя клирингами в спецификациях не описан. Маржа за весь день пересчитана по вечернему курсу, и из неё вычтена сумма дневного клиринга.',
});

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
  RU: 'Вместо расчётной цены: она сокращается, так как открытых позиций не остаётся',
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

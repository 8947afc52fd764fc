import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const notACount = defineReason(
  'NOT_A_COUNT_OF_CONTRACTS',
  { value: 'input' },
  {
    EN: ({ value }) => `${value} is not a number of contracts. Give a whole number with no sign.`,
    RU: ({ value }) => `${value} — недопустимое число контрактов. Укажите целое число без знака.`,
  },
);

export const noUnderlyingPrice = defineReason(
  'EXERCISE_NEEDS_UNDERLYING_PRICE',
  { code: 'text', underlying: 'text', date: 'date' },
  {
    EN: ({ code, underlying, date }) =>
      `Whether ${code} is exercised depends on the price of ${underlying} on ${date}. Give it.`,
    RU: ({ code, underlying, date }) =>
      `Исполнение ${code} зависит от цены ${underlying} на ${date}. Укажите её.`,
  },
);

export const noReferencePrice = defineReason(
  'EXERCISE_NEEDS_REFERENCE_PRICE',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `The last margin on ${code} starts from the previous settlement price, or from the price of that day's trade. Give it.`,
    RU: ({ code }) =>
      `Последняя вариационная маржа по ${code} считается от предыдущей расчётной цены или от цены сделки этого дня. Укажите её.`,
  },
);

export const earlyAtALoss = defineReason(
  'EARLY_EXERCISE_OUT_OF_THE_MONEY',
  { code: 'text', date: 'date' },
  {
    EN: ({ code, date }) =>
      `${code} is out of the money, and was exercised early on ${date}, as that date was given. For the expiry, leave out date.`,
    RU: ({ code, date }) =>
      `Опцион ${code} «вне денег», но исполнен досрочно ${date}, так как указана эта дата. Чтобы рассчитать экспирацию, не указывайте date.`,
  },
);

export const beforeMovedExecution = defineReason(
  'EXERCISE_BEFORE_MOVED_EXECUTION',
  { code: 'text', date: 'date', executionDate: 'date' },
  {
    EN: ({ code, date, executionDate }) =>
      `The execution of ${code} was moved to ${executionDate}, so on ${date} it was exercised early. For the expiry, leave out date.`,
    RU: ({ code, date, executionDate }) =>
      `Исполнение ${code} перенесено на ${executionDate}, поэтому ${date} опцион исполнен досрочно. Чтобы рассчитать экспирацию, не указывайте date.`,
  },
);

export const REFUSED_EARLY = definePhrase('REFUSED_EARLY', {
  EN: 'A holder can refuse only on the last trading day (energy specification, 2.2.7). Leave out refused.',
  RU: 'Держатель может отказаться от исполнения только в последний день заключения (спецификация опционов на энергоносители, п. 2.2.7). Уберите refused.',
});

export const holdersOnly = defineReason(
  'ELECTION_FOR_HOLDERS_ONLY',
  { field: ['refused', 'demanded'] },
  {
    EN: ({ field }) =>
      `Only a holder can ${field === 'refused' ? 'refuse' : 'demand an exercise'}, and the quantity is below zero. Give assigned instead.`,
    RU: ({ field }) =>
      `${field === 'refused' ? 'Отказаться от исполнения' : 'Потребовать исполнения'} может только Держатель, а количество отрицательное. Укажите assigned.`,
  },
);

export const WRITERS_ONLY = definePhrase('ASSIGNMENT_FOR_WRITERS_ONLY', {
  EN: 'Only a writer is assigned, and the quantity is above zero. Give refused or demanded instead.',
  RU: 'Поле assigned относится только к Подписчику, а количество положительное. Укажите refused или demanded.',
});

export const tooMany = defineReason(
  'ELECTION_EXCEEDS_POSITION',
  { fields: 'texts', count: 'count', size: 'count', side: ['HELD', 'WRITTEN'] },
  {
    EN: ({ fields, count, size, side }) =>
      `${count} contracts are ${fields.join(' or ')}, but only ${size} are ${side.toLowerCase()}.`,
    RU: ({ fields, count, size, side }) =>
      `Число контрактов в ${fields.join(' и ')} — ${count}, а позиция ${side === 'HELD' ? 'Держателя' : 'Подписчика'} — только ${size}.`,
  },
);

export const partEarly = defineReason(
  'EARLY_EXERCISE_OF_A_PART',
  { field: ['assigned', 'demanded'] },
  {
    EN: ({ field }) =>
      `Before the expiry the whole quantity is exercised. Give only the ${field} contracts as the quantity, and leave out ${field}.`,
    RU: ({ field }) =>
      `До экспирации исполняется всё указанное количество. Укажите в quantity только исполняемые контракты и уберите ${field}.`,
  },
);

export const farFromWorth = defineReason(
  'REFERENCE_PRICE_FAR_FROM_WORTH',
  { code: 'text', price: 'decimal', worth: 'decimal' },
  {
    EN: ({ code, price, worth }) =>
      `The last price of ${code}, ${price}, is far from its intrinsic value, ${worth}. It was used as given. Check that it is the option's own previous settlement price, and check the future's price.`,
    RU: ({ code, price, worth }) =>
      `Последняя цена ${code} (${price}) далека от его внутренней стоимости (${worth}). Она принята как указана. Проверьте, что это предыдущая расчётная цена самого опциона, и проверьте цену фьючерса.`,
  },
);

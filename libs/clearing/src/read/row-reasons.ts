import { countedRu, definePhrase, defineReason } from 'kopeck/internal/outcome';

export const notAName = defineReason(
  'NOT_A_NAME',
  { value: 'input', limit: 'count' },
  {
    EN: ({ value, limit }) => `${value} is no name: a name is text of at most ${limit} characters.`,
    RU: ({ value, limit }) =>
      `${value} не годится как имя: нужен текст не длиннее ${countedRu(limit, 'символа', 'символов', 'символов')}.`,
  },
);

export const endedBeforePeriod = defineReason(
  'POSITION_EXPIRED',
  { code: 'text', date: 'date' },
  {
    EN: ({ code, date }) =>
      `${code} had ended by ${date}, before the period. Remove the position, or start earlier.`,
    RU: ({ code, date }) =>
      `Контракт ${code} истёк не позднее ${date}, до начала периода. Уберите позицию или начните период раньше.`,
  },
);

export const twoOpeningPrices = defineReason(
  'OPENING_PRICES_CONFLICT',
  { code: 'text', price: 'decimal' },
  {
    EN: ({ code, price }) =>
      `Another position gives ${code} the settlement price ${price}, and a contract has one. Correct one of them.`,
    RU: ({ code, price }) =>
      `В другой позиции для ${code} указана расчётная цена ${price}, а она у контракта одна. Исправьте одну из строк.`,
  },
);

export const notACount = defineReason(
  'INSTRUCTION_QUANTITY',
  { value: 'input' },
  {
    EN: ({ value }) =>
      `${value} is not a number of contracts. Give a whole number above zero, for a writer too. Only an ASSIGN on the last day can be zero.`,
    RU: ({ value }) =>
      `${value} — не количество контрактов. Укажите целое число больше нуля, в том числе для Подписчика. Ноль допустим только для ASSIGN в последний день.`,
  },
);

export const outsidePeriod = defineReason(
  'ROW_OUTSIDE_PERIOD',
  { date: 'date', from: 'date', to: 'date' },
  {
    EN: ({ date, from, to }) =>
      `${date} is outside the period ${from} to ${to}. Remove the row, or widen the period.`,
    RU: ({ date, from, to }) =>
      `Дата ${date} не входит в период с ${from} по ${to}. Уберите строку или расширьте период.`,
  },
);

export const movedOutsidePeriod = defineReason(
  'TRADING_DAY_OUTSIDE_PERIOD',
  { date: 'date', tradingDay: 'date', from: 'date', to: 'date' },
  {
    EN: ({ date, tradingDay, from, to }) =>
      `${date} belongs to the trading day ${tradingDay}, which is outside the period ${from} to ${to}. Remove the row, or widen the period.`,
    RU: ({ date, tradingDay, from, to }) =>
      `Сделки за ${date} относятся к торговому дню ${tradingDay}, а он не входит в период с ${from} по ${to}. Уберите строку или расширьте период.`,
  },
);

export const futureTakesNoInstruction = defineReason(
  'INSTRUCTION_ON_FUTURE',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} is a future, which is not exercised, refused or assigned. Give the option's code.`,
    RU: ({ code }) =>
      `${code} — фьючерс, а требование об исполнении и отказ от него бывают только по опционам. Укажите код опциона.`,
  },
);

export const sameByEstimate = defineReason(
  'SAME_CONTRACT_BY_ESTIMATE',
  { code: 'text', longCode: 'text' },
  {
    EN: ({ code, longCode }) =>
      `${code} was taken to be ${longCode}, which the book also names and which ends on its estimated day. If they differ, give the lastTradingDay of ${code} in terms.`,
    RU: ({ code, longCode }) =>
      `Код ${code} принят за ${longCode}: этот контракт тоже есть в портфеле, и его дата совпадает с предполагаемой. Если это разные контракты, укажите в условиях lastTradingDay для ${code}.`,
  },
);

export const tradeAtZero = defineReason(
  'TRADE_AT_ZERO',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `A trade in an option on ${asset} has a price of zero, which was used. If the row stands for an expiry or an exercise, remove it: an expiry needs no row, and an exercise is an instruction.`,
    RU: ({ asset }) =>
      `Сделка с опционом на ${asset} учтена по указанной нулевой цене. Если строка означает экспирацию или исполнение, уберите её: для экспирации строка не нужна, а исполнение задаётся в instructions.`,
  },
);

export const rowTwice = defineReason(
  'ROW_REPEATED',
  { list: ['positions', 'instructions'], account: 'input', code: 'text' },
  {
    EN: ({ list, account, code }) =>
      `Two of the ${list} of ${account} in ${code} are the same, and were added up. If one row was sent twice, remove it.`,
    RU: ({ list, account, code }) =>
      `По счёту ${account} и контракту ${code} есть две одинаковые строки ${list === 'positions' ? 'позиций' : 'заявлений или уведомлений'}, и они сложены. Если одна строка указана дважды, уберите повтор.`,
  },
);

export const tradeTwice = defineReason(
  'TRADE_REPEATED',
  { id: 'input', code: 'text' },
  {
    EN: ({ id, code }) =>
      `The trade ${id} in ${code} is given twice, and was counted twice. Remove one row.`,
    RU: ({ id, code }) =>
      `Сделка ${id} по ${code} указана дважды и дважды учтена. Уберите одну из строк.`,
  },
);

export const TRADES_DOUBLED = definePhrase('TRADES_DOUBLED', {
  EN: 'The second half of the trades repeats the first, row for row, and both were counted. If the list was sent twice, remove one copy.',
  RU: 'Вторая половина сделок строка в строку повторяет первую, и учтены обе. Если список загружен дважды, уберите повтор.',
});

export const namesAlike = defineReason(
  'NAMES_ALIKE',
  { name: 'input', other: 'input' },
  {
    EN: ({ name, other }) =>
      `The names ${name} and ${other} differ only in spaces, case or alphabet, and were kept apart. If they mean one owner, spell them alike.`,
    RU: ({ name, other }) =>
      `Имена ${name} и ${other} различаются только пробелами, регистром или алфавитом и учтены порознь. Если владелец один, запишите их одинаково.`,
  },
);

export const futureNotAboveZero = defineReason(
  'FUTURE_PRICE_NOT_ABOVE_ZERO',
  { code: 'text', price: 'decimal' },
  {
    EN: ({ code, price }) =>
      `A price of ${code} is given as ${price}, and was used as given. Check its sign, and that it does not stand for a price that is missing.`,
    RU: ({ code, price }) =>
      `Для ${code} указана и учтена цена ${price}. Проверьте знак и убедитесь, что это число не стоит на месте отсутствующей цены.`,
  },
);

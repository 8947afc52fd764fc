import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const strikeMissing = defineReason(
  'ENCODE_STRIKE_MISSING',
  { format: 'text' },
  {
    EN: ({ format }) => `A ${format} code holds a strike. Give one.`,
    RU: ({ format }) => `В коде формата ${format} есть цена исполнения. Укажите strike.`,
  },
);

export const strikeUnlikely = defineReason(
  'ENCODE_STRIKE_UNLIKELY',
  { strike: 'decimal', asset: 'text' },
  {
    EN: ({ strike, asset }) =>
      `Options on ${asset} are struck above zero. The strike ${strike} was written as given.`,
    RU: ({ strike, asset }) =>
      `Цена исполнения опционов на ${asset} больше нуля. Значение ${strike} записано в код как указано.`,
  },
);

export const strikeOfFuture = defineReason(
  'ENCODE_STRIKE_OF_A_FUTURE',
  { strike: 'decimal', asset: 'text' },
  {
    EN: ({ strike, asset }) =>
      `With no month, ${asset} means upfront options on the exchange rate itself, for which ${strike} is no likely strike. A future is named with its month, as in ${asset}-12.26.`,
    RU: ({ strike, asset }) =>
      `Без месяца код ${asset} означает премиальные опционы на сам валютный курс, для которых цена исполнения ${strike} маловероятна. Фьючерс указывается с месяцем, например ${asset}-12.26.`,
  },
);

export const otherScheme = defineReason(
  'PREFIX_OF_OTHER_SCHEME',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} has the prefix of the other twelve-character scheme. Give its format to decode it.`,
    RU: ({ code }) =>
      `Код ${code} начинается как код другой 12-значной схемы. При его расшифровке указывайте format.`,
  },
);

export const notReadBack = defineReason(
  'CODE_NOT_READ_BACK',
  { code: 'text', problem: 'phrase' },
  {
    EN: ({ code, problem }) => `${code} would not read back. ${problem}`,
    RU: ({ code, problem }) => `Получившийся код ${code} не удаётся прочитать. ${problem}`,
  },
);

export const onlyOneChoice = defineReason(
  'FORMAT_HAS_ONE_CHOICE',
  { format: 'text', underlying: 'text', field: 'text', wanted: 'text', only: 'text' },
  {
    EN: ({ format, underlying, field, wanted, only }) =>
      `A ${format} code on ${underlying} can only be ${only}, so ${wanted} cannot be written. Change ${field} or leave it out.`,
    RU: ({ format, underlying, field, wanted, only }) =>
      `Код формата ${format} на ${underlying} может означать только ${only}, поэтому ${wanted} записать нельзя. Измените поле ${field} или не заполняйте его.`,
  },
);

export const noSuchField = defineReason(
  'FORMAT_LACKS_FIELD',
  { format: 'text', field: 'text', wanted: 'text' },
  {
    EN: ({ format, field, wanted }) =>
      `A ${format} code has no ${field}, so ${wanted} cannot be written. Leave it out.`,
    RU: ({ format, field, wanted }) =>
      `В коде формата ${format} нет поля ${field}, поэтому ${wanted} записать нельзя. Не заполняйте это поле.`,
  },
);

export const noShortCode = defineReason(
  'ASSET_HAS_NO_SHORT_CODE',
  { asset: 'text' },
  {
    EN: ({ asset }) =>
      `No short code is known for ${asset}. Use MOEX_LONG, or add the asset to the reference data. A future is named with its month, as in RTS-12.26.`,
    RU: ({ asset }) =>
      `Краткий код актива ${asset} неизвестен. Выберите формат MOEX_LONG или добавьте актив в справочные данные. Фьючерс указывается с месяцем, например RTS-12.26.`,
  },
);

export const noSeriesOnDay = defineReason(
  'NO_SERIES_ON_DAY',
  { asset: 'text', date: 'date' },
  {
    EN: ({ asset, date }) =>
      `No series of ${asset} is known to end on ${date}, and a short code names a series, not a date. Use MOEX_LONG, or add the date to the reference data.`,
    RU: ({ asset, date }) =>
      `Серия ${asset} с последним днём заключения ${date} неизвестна, а краткий код указывает на серию, но не на дату. Выберите формат MOEX_LONG или добавьте дату в справочные данные.`,
  },
);

export const unusualDay = defineReason(
  'ENCODE_DAY_UNUSUAL',
  { asset: 'text', date: 'date', usual: 'date' },
  {
    EN: ({ asset, date, usual }) =>
      `No series of ${asset} is known to end on ${date}; that week's ends on ${usual}. The code was written as asked.`,
    RU: ({ asset, date, usual }) =>
      `Серия ${asset} с последним днём заключения ${date} неизвестна; у серии этой недели он приходится на ${usual}. Код записан как запрошено.`,
  },
);

export const otherFuture = defineReason(
  'SERIES_ON_OTHER_FUTURE',
  { date: 'date', future: 'text' },
  {
    EN: ({ date, future }) =>
      `The short code of ${date} means an option on ${future}. Use MOEX_LONG for another future.`,
    RU: ({ date, future }) =>
      `Краткий код серии с последним днём заключения ${date} означает опцион на ${future}. Для другого фьючерса выберите формат MOEX_LONG.`,
  },
);

export const shortCodeOfOther = defineReason(
  'SHORT_CODE_OF_OTHER_ASSET',
  { year: 'count', shortCode: 'text', asset: 'text' },
  {
    EN: ({ year, shortCode, asset }) =>
      `In ${year} the short code ${shortCode} does not mean ${asset}. Use MOEX_LONG.`,
    RU: ({ year, shortCode, asset }) =>
      `В ${year} году краткий код ${shortCode} означает не ${asset}, а другой актив. Выберите формат MOEX_LONG.`,
  },
);

export const indexStrikeIsZero = definePhrase('INDEX_STRIKE_IS_ZERO', {
  EN: 'The strike of an IUSD2 option is zero (clause 2.2). Leave it out.',
  RU: 'Цена исполнения опциона на IUSD2 равна нулю (пункт 2.2). Не заполняйте strike.',
});

export const notFiveDigits = defineReason(
  'STRIKE_NOT_FIVE_DIGITS',
  { strike: 'decimal' },
  {
    EN: ({ strike }) =>
      `The code has five digits for its strike, so ${strike} cannot be written. Give a whole number from 0 to 99999.`,
    RU: ({ strike }) =>
      `Для цены исполнения в коде отведено пять цифр, поэтому ${strike} записать нельзя. Укажите целое число от 0 до 99999.`,
  },
);

export const dayClosed = defineReason(
  'ENCODE_DAY_CLOSED',
  { date: 'date' },
  {
    EN: ({ date }) => `${date} is not a trading day, and the code can name only those.`,
    RU: ({ date }) => `${date} — неторговый день, а код может указывать только на торговые дни.`,
  },
);

export const dayHasNoLetter = defineReason(
  'DAY_HAS_NO_LETTER',
  { date: 'date', day: 'count', week: 'count' },
  {
    EN: ({ date, day, week }) =>
      `${date} is trading day ${day} of week ${week}, and the code has letters for only five of each.`,
    RU: ({ date, day, week }) =>
      `${date} — это ${day}-й торговый день ${week}-й недели, а в коде есть буквы только для пяти дней и пяти недель.`,
  },
);

export const keepsItsCode = defineReason(
  'MOVED_SERIES_KEEPS_CODE',
  { date: 'date', listed: 'date', underlying: 'text' },
  {
    EN: ({ date, listed, underlying }) =>
      `The exchange changed the series that ends on ${date}. Its codes stay as they were listed: on ${underlying}, for ${listed}.`,
    RU: ({ date, listed, underlying }) =>
      `Биржа изменила условия серии с последним днём заключения ${date}. Её коды остались прежними: на ${underlying}, с датой ${listed}.`,
  },
);

export const twoSeriesOnDay = defineReason(
  'MOVED_SERIES_ON_SAME_DAY',
  { date: 'date', listed: 'date' },
  {
    EN: ({ date, listed }) =>
      `The series listed for ${listed} has been moved to ${date} too. For its codes, give ${listed}.`,
    RU: ({ date, listed }) =>
      `На ${date} перенесена и серия с первоначальной датой ${listed}. Чтобы получить её коды, укажите ${listed}.`,
  },
);

import { countedRu, defineReason } from 'kopeck/internal/outcome';

export const notANumber = defineReason(
  'NOT_A_NUMBER',
  { value: 'input' },
  {
    EN: ({ value }) => `${value} is not a decimal number. Write plain digits, such as "1490.5".`,
    RU: ({ value }) => `${value} — не число. Запишите его цифрами, например «1490,5».`,
  },
);

export const ambiguous = defineReason(
  'NUMBER_AMBIGUOUS',
  { value: 'input', asDecimals: 'text', asThousands: 'text' },
  {
    EN: ({ value, asDecimals, asThousands }) =>
      `${value} is ambiguous: the comma may mark decimals or thousands. Write ${asDecimals} or ${asThousands}.`,
    RU: ({ value, asDecimals, asThousands }) =>
      `Число ${value} читается двояко: запятая может отделять и дробную часть, и тысячи. Запишите ${asDecimals} или ${asThousands}.`,
  },
);

export const notAboveZero = defineReason(
  'NUMBER_NOT_ABOVE_ZERO',
  { value: 'input' },
  {
    EN: ({ value }) => `${value} must be above zero.`,
    RU: ({ value }) => `Значение ${value} должно быть больше нуля.`,
  },
);

export const notFinite = defineReason(
  'NUMBER_NOT_FINITE',
  { value: 'input' },
  {
    EN: ({ value }) => `${value} is not a finite number.`,
    RU: ({ value }) => `${value} — не конечное число.`,
  },
);

export const tooLong = defineReason(
  'NUMBER_TOO_LONG',
  { value: 'input', limit: 'count' },
  {
    EN: ({ value, limit }) => `${value} is longer than ${limit} characters.`,
    RU: ({ value, limit }) =>
      `Значение ${value} длиннее ${countedRu(limit, 'символа', 'символов', 'символов')}.`,
  },
);

export const tooManyDigits = defineReason(
  'NUMBER_HAS_TOO_MANY_DIGITS',
  { value: 'input', whole: 'count', places: 'count' },
  {
    EN: ({ value, whole, places }) =>
      `${value} has too many digits: at most ${whole} may stand before the point and ${places} after.`,
    RU: ({ value, whole, places }) =>
      `В числе ${value} слишком много цифр: допустимо не более ${whole} до запятой и ${places} после неё.`,
  },
);

export const inexact = defineReason(
  'NUMBER_INEXACT',
  { value: 'input', limit: 'count' },
  {
    EN: ({ value, limit }) =>
      `${value} has more than ${limit} significant digits, which a JSON number does not keep exactly. Send it as a string.`,
    RU: ({ value, limit }) =>
      `В числе ${value} значащих цифр больше, чем ${limit}, а число JSON не хранит столько точно. Передайте его строкой.`,
  },
);

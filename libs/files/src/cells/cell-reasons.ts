import { defineReason, type Phrase } from 'kopeck/internal/outcome';

const RETYPE = {
  EN: 'Format the column as Text and type the value again.',
  RU: 'Задайте столбцу текстовый формат и введите значение заново.',
};

/** A sentence that begins with the cell. */
function about(reason: string, rest: { EN: string; RU: string }): (value: string) => Phrase {
  const phrase = defineReason(
    reason,
    { value: 'input' },
    { EN: ({ value }) => `${value} ${rest.EN}`, RU: ({ value }) => `${value} ${rest.RU}` },
  );
  return (value) => phrase({ value });
}

export const failedFormula = about('CELL_FAILED_FORMULA', {
  EN: "is Excel's sign of a failed formula or a narrow column. Put the value in its place.",
  RU: '— так Excel показывает ошибку в формуле или слишком узкий столбец. Впишите само значение.',
});

export const roundedToExponent = about('CELL_EXPONENT', {
  EN: `has an exponent, to which Excel rounds small and large numbers. ${RETYPE.EN}`,
  RU: `— экспоненциальная запись, в которой Excel округляет малые и большие числа. ${RETYPE.RU}`,
});

export const numberMadeDate = about('CELL_NUMBER_MADE_DATE', {
  EN: `is a date, which Excel may have made of a number such as 1.5. ${RETYPE.EN}`,
  RU: `— это дата, в которую Excel мог превратить число вроде 1.5. ${RETYPE.RU}`,
});

export const dateMadeNumber = about('CELL_DATE_MADE_NUMBER', {
  EN: "looks like Excel's number for a date. Format the column as DD.MM.YYYY and save again.",
  RU: 'похоже на число, которым Excel хранит дату. Задайте столбцу формат ДД.ММ.ГГГГ и сохраните файл заново.',
});

export const pointInDoubt = about('CELL_POINT_AMBIGUOUS', {
  EN: "is ambiguous: the table's decimals follow a comma, so this point may mark thousands. Write a comma for decimals, and nothing for thousands.",
  RU: 'можно понять двояко: дробная часть в этой таблице отделена запятой, так что точка может разделять тысячи. Отделите дробную часть запятой, а тысячи не разделяйте.',
});

export const cyrillicWord = about('CELL_CYRILLIC', {
  EN: 'has Cyrillic letters. Write the value in Latin ones.',
  RU: 'содержит русские буквы. Напишите значение латиницей.',
});

export const damagedText = about('CELL_DAMAGED_TEXT', {
  EN: 'has a damaged character. Save the file again as "CSV UTF-8".',
  RU: 'содержит повреждённый символ. Сохраните файл заново как «CSV UTF-8».',
});

export const notWhole = about('CELL_NOT_WHOLE', {
  EN: 'is not a whole number of contracts.',
  RU: '— не целое число контрактов.',
});

export const notASide = about('CELL_NOT_A_SIDE', {
  EN: 'is no side of a trade. Write Buy, B, Купля or Покупка, or else Sell, S or Продажа.',
  RU: '— не направление сделки. Укажите «Купля», «Покупка», B или Buy либо «Продажа», S или Sell.',
});

export const notATime = about('CELL_NOT_A_TIME', {
  EN: 'is not a time of day in Moscow. Write it as 19:05:00.',
  RU: '— не московское время суток. Укажите его в виде 19:05:00.',
});

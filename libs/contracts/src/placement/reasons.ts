import { defineReason } from 'kopeck/internal/outcome';

export const readAs = defineReason(
  'CODE_TIDIED',
  { input: 'input', code: 'text' },
  {
    EN: ({ input, code }) => `${input} was read as ${code}.`,
    RU: ({ input, code }) => `Код ${input} прочитан как ${code}.`,
  },
);

export const shortCodeUnknown = defineReason(
  'SHORT_CODE_UNKNOWN',
  { shortCode: 'input', kind: ['FUTURE', 'SECURITY'] },
  {
    EN: ({ shortCode, kind }) =>
      `The code starts with ${shortCode}, which is the short code of no known ${kind.toLowerCase()}. Use the long code, or add the asset to the reference data.`,
    RU: ({ shortCode, kind }) =>
      `Код начинается с ${shortCode}, но среди базисных активов ${kind === 'FUTURE' ? 'фьючерсов' : 'премиальных опционов'} такого краткого кода нет. Укажите полный код или добавьте актив в справочные данные.`,
  },
);

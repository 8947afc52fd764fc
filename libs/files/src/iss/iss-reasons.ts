import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const notAReply = defineReason(
  'ISS_REPLY_UNREADABLE',
  { format: ['JSON', 'XML'] },
  {
    EN: ({ format }) =>
      `The file begins as ${format}, but is not a whole reply of the exchange's ISS. If it should be one, download it again. Save any other table as .xlsx or CSV.`,
    RU: ({ format }) =>
      `Файл начинается как ${format}, но это не полный ответ ИСС биржи. Если он взят из ИСС, загрузите его заново. Любую другую таблицу сохраните как .xlsx или CSV.`,
  },
);

export const noUsefulBlock = definePhrase('ISS_NO_USEFUL_BLOCK', {
  EN: "This is a reply of the exchange's ISS with no block that Kopeck uses. It reads the derivatives market's history (TRADEDATE, SECID, SETTLEPRICE), listings (SECID, LASTTRADEDATE) and indicative rates (tradedate, secid, rate, clearing).",
  RU: 'Это ответ ИСС биржи, но нужных блоков в нём нет. Kopeck читает историю срочного рынка (TRADEDATE, SECID, SETTLEPRICE), списки контрактов (SECID, LASTTRADEDATE) и индикативные курсы (tradedate, secid, rate, clearing).',
});

export const pageMissing = defineReason(
  'ISS_PAGE_MISSING',
  { total: 'count', start: 'count' },
  {
    EN: ({ total, start }) =>
      `This is one page of a reply of ${total} rows, and another is not among the files. Ask the same address with start=${start}.`,
    RU: ({ total, start }) =>
      `Это одна страница ответа (всего строк: ${total}), и другой его страницы нет среди файлов. Запросите тот же адрес с параметром start=${start}.`,
  },
);

export const pageFull = defineReason(
  'ISS_PAGE_FULL',
  { rows: 'count' },
  {
    EN: ({ rows }) =>
      `The table has exactly ${rows} rows, which is one page of ISS, so more may follow. Ask the same address with start=${rows}.`,
    RU: ({ rows }) =>
      `В таблице ровно ${rows} строк — одна страница ИСС, так что может быть и продолжение. Запросите тот же адрес с параметром start=${rows}.`,
  },
);

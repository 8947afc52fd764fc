import { countedEn, countedRu, definePhrase, defineReason } from 'kopeck/internal/outcome';

export const fetchFailed = defineReason(
  'ISS_FETCH_FAILED',
  { address: 'text', cause: 'phrase', attempts: 'count' },
  {
    EN: ({ address, cause, attempts }) =>
      `After ${countedEn(attempts, 'attempt')}, ${address} could not be fetched: ${cause}. Try later, or save it from a browser among your files.`,
    RU: ({ address, cause, attempts }) =>
      `Не удалось загрузить ${address} за ${countedRu(attempts, 'попытку', 'попытки', 'попыток')}: ${cause}. Повторите позже или сохраните ответ из браузера рядом со своими файлами.`,
  },
);

export const badStatus = defineReason(
  'ISS_BAD_STATUS',
  { status: 'count' },
  {
    EN: ({ status }) => `the server answered with status ${status}`,
    RU: ({ status }) => `сервер ответил кодом ${status}`,
  },
);

export const longWait = defineReason(
  'ISS_LONG_WAIT',
  { seconds: 'count' },
  {
    EN: ({ seconds }) => `the server asks for a wait of ${seconds} s`,
    RU: ({ seconds }) => `сервер просит подождать ${seconds} с`,
  },
);

export const timedOut = defineReason(
  'ISS_TIMED_OUT',
  { seconds: 'decimal' },
  {
    EN: ({ seconds }) => `no whole reply came in ${seconds} s`,
    RU: ({ seconds }) => `ответ не получен за ${seconds} с`,
  },
);

export const unreachable = defineReason(
  'ISS_UNREACHABLE',
  { systemCode: 'text' },
  {
    EN: ({ systemCode }) => `the connection failed (${systemCode})`,
    RU: ({ systemCode }) => `ошибка соединения (${systemCode})`,
  },
);

export const foreignReply = definePhrase('ISS_FOREIGN_REPLY', {
  EN: 'the reply is not what ISS sends, and may come from a proxy',
  RU: 'ответ не похож на ответ ИСС и, возможно, пришёл от прокси-сервера',
});

export const endlessReply = definePhrase('ISS_ENDLESS_REPLY', {
  EN: 'the reply is far longer than one contract can need',
  RU: 'ответ намного длиннее, чем бывает для одного контракта',
});

export const repliesNotSaved = defineReason(
  'ISS_FOLDER_NOT_MADE',
  { folder: 'text', systemCode: 'text' },
  {
    EN: ({ folder, systemCode }) =>
      `The folder ${folder} for the replies cannot be made (${systemCode}). Choose another with --iss-dir.`,
    RU: ({ folder, systemCode }) =>
      `Не удалось создать папку ${folder} для ответов (${systemCode}). Укажите другую в --iss-dir.`,
  },
);

export const nothingAtIss = defineReason(
  'ISS_HAS_NO_ROWS',
  { address: 'text' },
  {
    EN: ({ address }) => `ISS has no rows at ${address}`,
    RU: ({ address }) => `В ИСС нет данных по адресу ${address}`,
  },
);

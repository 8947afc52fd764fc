import { defineReason } from 'kopeck/internal/outcome';
import type { TableFormat, TableKind } from '../reading';

const KINDS: Record<TableKind, [string, string]> = {
  POSITIONS: ['positions', 'позиции'],
  TRADES: ['trades', 'сделки'],
  SETTLEMENT_PRICES: ['settlement prices', 'расчётные цены'],
  UNDERLYING_PRICES: ['underlying prices', 'цены базисных активов'],
  RATES: ['rates', 'курсы валют'],
  INSTRUCTIONS: ['instructions', 'заявления и уведомления об исполнении'],
  TERMS: ['terms', 'параметры контрактов'],
  REPORTED: ['reported figures', 'суммы из отчёта'],
  LISTING: ['a listing', 'список контрактов'],
  OUTPUT: ["Kopeck's own output, passed over", 'результат работы Kopeck, пропущен'],
  EMPTY: ['an empty table', 'пустая таблица'],
};

const FORMATS: Record<TableFormat, [string, string]> = {
  KOPECK: ['', ''],
  RUSSIAN: [' from QUIK or a broker', ' (QUIK или брокер)'],
  ISS: [" from the exchange's ISS", ' (ИСС биржи)'],
};

export const takenFor = defineReason(
  'TABLE_TAKEN_FOR',
  { kind: Object.keys(KINDS) as TableKind[], format: Object.keys(FORMATS) as TableFormat[] },
  {
    EN: ({ kind, format }) => KINDS[kind][0] + FORMATS[format][0],
    RU: ({ kind, format }) => KINDS[kind][1] + FORMATS[format][1],
  },
);

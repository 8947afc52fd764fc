import type { Column } from '../output/table';
import type { Owner } from './amounts';

/** The titles that several tables share. */
export const TITLES = {
  date: { EN: 'Date', RU: 'Дата' },
  dueDate: { EN: 'Due', RU: 'Срок оплаты' },
  contract: { EN: 'Contract', RU: 'Контракт' },
  quantity: { EN: 'Quantity', RU: 'Кол-во' },
};

export const OWNER: readonly Column<Owner>[] = [
  { title: { EN: 'Account', RU: 'Счёт' }, of: ({ account }) => account },
  { title: { EN: 'Client', RU: 'Клиент' }, of: ({ client }) => client },
];

export const MONEY: readonly Column<{ amount: string; currency: string }>[] = [
  { title: { EN: 'Amount', RU: 'Сумма' }, kind: 'number', of: ({ amount }) => amount },
  { title: { EN: 'Currency', RU: 'Валюта' }, of: ({ currency }) => currency },
];

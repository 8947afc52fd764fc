import type { InstructionKind } from 'kopeck/clearing';
import { CURRENCIES } from 'kopeck/internal/contracts';
import { parseChoice } from 'kopeck/outcome';
import { noLastDay, noPosition } from '../batches/omissions';
import type { Rows } from '../batches/rows';

import type { RowReader, Values } from '../tables/row-reader';
import type { Row } from '../tables/table';
import { readSavedName } from '../writing/saved-name';
import { headerOf, MARGIN } from './headers';
import type { BookTableKind } from './recognise';
import { checked, quantityOf, type RowContext, type RowMaker } from './row-context';
import { tradeMaker } from './trades';

type MakerOf<Made> = (context: RowContext<Made>) => RowMaker;

const INSTRUCTION_KINDS: readonly InstructionKind[] = ['EXERCISE', 'REFUSE', 'ASSIGN'];

/** For a table whose rows do not depend on one another. */
function eachRow<Made>(
  make: (values: Values, row: Row, context: RowContext<Made>) => Made | undefined,
): MakerOf<Made> {
  return (context) => ({
    add(values, row) {
      const made = make(values, row, context);
      if (made) context.batch.add(made, row.line);
    },
  });
}

/** The API has an enum for a currency, so a wrong one must not get as far as the book. */
function isCurrency(values: Values, field: string, row: Row, reader: RowReader): boolean {
  const value = values[field];
  return !value || checked(parseChoice(value, CURRENCIES), field, row, reader) !== undefined;
}

export const ROW_MAKERS: { readonly [Kind in BookTableKind]: MakerOf<Rows[Kind]> } = {
  TRADES: tradeMaker,

  POSITIONS: eachRow((values, row, { reader, batch }) => {
    const { account = '', client, code, settlementPrice, closingDate } = values;
    if (values['quantity'] === undefined) return { closingDate };
    if (values['quantity'] === '0') {
      batch.leaveOut(noPosition);
      return closingDate ? { closingDate } : undefined;
    }
    const quantity = quantityOf(values, row, reader);
    if (quantity === undefined) return undefined;
    const owner = closingDate
      ? { account: readSavedName(account), client: client && readSavedName(client) }
      : { account, client };
    return { ...owner, code, quantity, settlementPrice, closingDate };
  }),

  SETTLEMENT_PRICES: eachRow<Rows['SETTLEMENT_PRICES']>(({ code = '', date = '', price = '' }) => ({
    code,
    date,
    price,
  })),

  UNDERLYING_PRICES: eachRow<Rows['UNDERLYING_PRICES']>(
    ({ underlying = '', date = '', price = '' }) => {
      return { underlying, date, price };
    },
  ),

  RATES: eachRow((values, row, { reader }) => {
    const { currency = 'USD', date = '', rate = '' } = values;
    return isCurrency(values, 'currency', row, reader) ? { currency, date, rate } : undefined;
  }),

  INSTRUCTIONS: eachRow((values, row, { reader }) => {
    const { account = '', client, code = '', date = '' } = values;
    const kind = checked(parseChoice(values['kind'], INSTRUCTION_KINDS), 'kind', row, reader);
    const quantity = quantityOf(values, row, reader);
    return kind && quantity ? { account, client, code, date, kind, quantity } : undefined;
  }),

  TERMS: eachRow((values, row, { reader }) => {
    const { asset, code, from, positionFactor, ...terms } = values;
    const fields = ['stepValueCurrency', 'settlementCurrency'];
    if (!fields.every((field) => isCurrency(values, field, row, reader))) return undefined;
    return { asset, code, from, positionFactor, terms };
  }),

  REPORTED: eachRow((values, row, { reader, batch }) => {
    const { account = '', client, code, date = '', amount = '', marginOnly = 'FALSE' } = values;
    const flag = checked(parseChoice(marginOnly, ['TRUE', 'FALSE']), 'marginOnly', row, reader);
    const isMargin = flag === 'TRUE' || headerOf(batch.headers['amount'] ?? '')?.name === MARGIN;
    return { account, client, code, date, amount, ...(isMargin && { marginOnly: true }) };
  }),

  LISTING: eachRow(({ code = '', lastTradingDay, underlying, minStep }, _, { batch }) =>
    lastTradingDay
      ? { code, terms: { lastTradingDay, underlying, minStep } }
      : batch.leaveOut(noLastDay),
  ),
};

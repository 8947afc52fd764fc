import { listDays } from 'kopeck/calendar';
import { decode, listSeries } from 'kopeck/contracts';
import { unwrap } from 'kopeck/outcome';
import { computeVariationMargin } from 'kopeck/premium';
import { todayInMoscow } from '../schema/context';
import { RTS_DAY } from './operations';

const years = { from: '2010-01-01', to: '2027-12-31' };
console.log(
  JSON.stringify({
    offset: new Date('2026-01-01T00:00:00Z').getTimezoneOffset(),
    today: todayInMoscow(Date.parse('2026-12-31T21:30:00Z')),
    expiry: unwrap(decode('UR200000I5JH', { asOf: '2025-09-01' })).expiry.date,
    dueDate: unwrap(computeVariationMargin(RTS_DAY)).obligations[0].dueDate,
    days: unwrap(listDays(years))
      .map(({ isTradingDay }) => Number(isTradingDay))
      .join(''),
    series: unwrap(listSeries({ asset: 'RTS', ...years })).map(({ expiry }) => expiry.date),
  }),
);

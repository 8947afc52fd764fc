import { describeContract } from '..';
import { read } from '../testing/helpers';

test.each([
  [
    'UR200000I5JH',
    'Cash-settled upfront European call on the index IUSD2, strike 0. Last trading day: 29 September 2025.',
    'Расчётный премиальный европейский опцион колл на индекс IUSD2, страйк 0. Последний день торгов: 29 сентября 2025 года.',
  ],
  [
    'GCM00000C4TO',
    'Deliverable upfront European call on the commodity future GCM, strike 0. Last trading day: 25 March 2024.',
    'Поставочный премиальный европейский опцион колл на товарный фьючерс GCM, страйк 0. Последний день торгов: 25 марта 2024 года.',
  ],
  [
    'SBERP050423PE140',
    'Cash-settled upfront European put on the security SBER, strike 140. Last trading day: 5 April 2023.',
    'Расчётный премиальный европейский опцион пут на ценную бумагу SBER, страйк 140. Последний день торгов: 5 апреля 2023 года.',
  ],
  [
    'BR50BF1',
    'Deliverable margined American call on the future BR-7.21, strike 50. Last trading day: 25 June 2021 (estimated).',
    'Поставочный маржируемый американский опцион колл на фьючерс BR-7.21, страйк 50. Последний день торгов: 25 июня 2021 года (оценка).',
  ],
  [
    'NG3.5BW7',
    'Deliverable margined American put on the future NG, strike 3.5. It is a series of November 2027, whose last trading day is not known.',
    'Поставочный маржируемый американский опцион пут на фьючерс NG, страйк 3,5. Серия на ноябрь 2027 года, последний день торгов неизвестен.',
  ],
])('%s is described in English and Russian', (code, english, russian) => {
  const contract = read(code, '2025-01-01');
  expect([describeContract(contract), describeContract(contract, 'RU')]).toEqual([
    english,
    russian,
  ]);
});

test('every Russian month is declined after a day', () => {
  const months =
    'января февраля марта апреля мая июня июля августа сентября октября ноября декабря';
  months.split(' ').forEach((month, index) => {
    const contract = read(`SBERP15${String(index + 1).padStart(2, '0')}23CE1`);
    expect(describeContract(contract, 'RU')).toContain(`15 ${month} 2023 года`);
  });
});

import { decodeFuture } from '..';
import { describeFuture, segmentsOfFuture, shortSegmentsOfFuture } from './future-words';

test.each([
  [
    'Si-12.26',
    'The future on Si for December 2026. Last trading day: 17 December 2026.',
    'Фьючерс на Si, месяц исполнения — декабрь 2026 года. Последний день торгов: 17 декабря 2026 года.',
  ],
  [
    'RUON-5.20',
    'The future on RUON for May 2020. Last trading day is not known.',
    'Фьючерс на RUON, месяц исполнения — май 2020 года. Последний день торгов неизвестен.',
  ],
])('%s is described in English and Russian', (code, english, russian) => {
  const { value } = decodeFuture(code);
  expect([describeFuture(value), describeFuture(value, 'RU')]).toEqual([english, russian]);
});

test("a future's segments make up its long code", () => {
  expect(segmentsOfFuture(decodeFuture('RIH2026').value)).toMatchObject([
    { text: 'RTS', field: 'asset' },
    { text: '-3', meaning: { EN: 'March', RU: 'Март' } },
    { text: '.26', meaning: { EN: 'Year 2026', RU: '2026 год' } },
  ]);
});

test.each([
  ['RTS-3.26', ['RI', 'H', '6']],
  ['NEWA-3.26', []],
])('the short code of %s has the segments %j', (code, texts) => {
  expect(shortSegmentsOfFuture(decodeFuture(code).value).map(({ text }) => text)).toEqual(texts);
});

import { segmentsOf } from '..';
import { read } from '../testing/helpers';

test.each([
  [
    'GCM00000C4TO',
    [
      'GCM | asset | Asset GCM | Базисный актив GCM',
      '00000 | strike | Strike 0 | Страйк 0',
      'C | month | March, call | Март, колл',
      '4 | year | Year 2024 | 2024 год',
      'T | week | Week 5 of the month; deliverable, upfront | 5-я неделя месяца; поставочный, премиальный',
      'O | day | Trading day 1 of the week; European, negotiated trading | 1-й торговый день недели; европейский, режим переговорных сделок',
    ],
  ],
  [
    'UR200000I5JH',
    [
      'UR2 | asset | Asset UR2 | Базисный актив UR2',
      '00000 | strike | Strike 0 | Страйк 0',
      'I | month | September, call | Сентябрь, колл',
      '5 | year | Year 2025 | 2025 год',
      'J | week | Week 5 of the month | 5-я неделя месяца',
      'H | day | Trading day 1 of the week; European | 1-й торговый день недели; европейский',
    ],
  ],
  [
    'RTS-6.12M150612PA 175000',
    [
      'RTS-6.12 | underlying | The future RTS-6.12 | Фьючерс RTS-6.12',
      'M | premium | Margined | Маржируемый',
      '150612 | date | Last trading day: 15 June 2012 | Последний день торгов: 15 июня 2012 года',
      'P | type | Put | Пут',
      'A | style | American | Американский',
      '  | separator | A space, dropped in November 2016 | Пробел, отменён в ноябре 2016 года',
      '175000 | strike | Strike 175000 | Страйк 175000',
    ],
  ],
  [
    'SBERPP170523CE130',
    [
      'SBERP | underlying | The security SBERP | Ценная бумага SBERP',
      'P | premium | Upfront | Премиальный',
      '170523 | date | Last trading day: 17 May 2023 | Последний день торгов: 17 мая 2023 года',
      'C | type | Call | Колл',
      'E | style | European | Европейский',
      '130 | strike | Strike 130 | Страйк 130',
    ],
  ],
  [
    'RI90000BV6D',
    [
      'RI | asset | Asset RTS | Базисный актив RTS',
      '90000 | strike | Strike 90000 | Страйк 90000',
      'B | kind | Margined, American | Маржируемый, американский',
      'V | month | October, put | Октябрь, пут',
      '6 | year | Year 2026 | 2026 год',
      "D | week | The week of the month's fourth Thursday | Неделя 4-го четверга месяца",
    ],
  ],
])('%s is explained field by field, in English and Russian', (code, lines) => {
  const segments = segmentsOf(read(code, '2025-01-01'));
  expect(
    segments.map(({ text, field, meaning }) => [text, field, meaning.EN, meaning.RU].join(' | ')),
  ).toEqual(lines);
});

test('segments tell what is written, whatever was decided later', () => {
  const terms = { strike: 65, lastTradingDay: '2023-05-18', underlying: 'GAZP' };
  expect(segmentsOf(read('SBERP170523CE130', null, { terms }))).toEqual(
    segmentsOf(read('SBERP170523CE130')),
  );
});

import { listDays } from '.';

test('a period lists closed days too, and warns once of a projected year', () => {
  expect(listDays({ from: '30.12.2026', to: '2027-01-02' })).toMatchObject({
    ok: true,
    value: [
      { date: '2026-12-30', isTradingDay: true, isProjected: false },
      { date: '2026-12-31', isTradingDay: false, isProjected: false },
      { date: '2027-01-01', isTradingDay: false, isProjected: true },
      { date: '2027-01-02', isTradingDay: false, isProjected: true },
    ],
    warnings: [{ code: 'CALENDAR_PROJECTED', message: expect.stringContaining('2027') }],
  });
});

test('a period that starts before 2010 is refused', () => {
  expect(listDays({ from: '2009-12-31', to: '2010-01-31' })).toMatchObject({
    errors: [{ code: 'INVALID_INPUT', path: ['from'] }],
  });
});

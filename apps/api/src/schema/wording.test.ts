// The sentences are tested in the libs. These tests are of how the API hands them over.
import { useServer } from '../testing/client';
import { EXECUTORS } from '../testing/operations';

const RTS = 'series(input: { asset: "RTS", from: "2026-12-17", to: "2026-12-17" })';

describe.each(EXECUTORS)('under %s', (executor) => {
  const { send } = useServer({ executor });

  test('a board pairs calls and puts, and a bad one spares its siblings', async () => {
    const { data, errors } = await send(`query ($language: Language) { ${RTS} { series {
      good: chain(strikes: { from: 100000, to: 102500, step: 2500 }) { rows { strike call { shortCode } put { shortCode } } }
      bad: chain(strikes: { from: 0.5, to: 3000, step: 1 }) {
        rows { strike }
        errors { code path reason details { name value } en: message(language: $language) ru: message(language: RU) }
      }
    } } }`);
    expect(errors).toBeUndefined();
    const [{ good, bad }] = data.series.series;
    expect(good.rows).toEqual([
      { strike: '100000', call: { shortCode: 'RI100000BL6' }, put: { shortCode: 'RI100000BX6' } },
      { strike: '102500', call: { shortCode: 'RI102500BL6' }, put: { shortCode: 'RI102500BX6' } },
    ]);
    expect(bad).toEqual({
      rows: [],
      errors: [
        {
          code: 'LIMIT_EXCEEDED',
          path: ['strikes', 'step'],
          reason: 'TOO_MANY_STRIKES',
          details: [
            { name: 'count', value: '3000' },
            { name: 'limit', value: '2000' },
          ],
          en: expect.stringContaining('The range has 3000 strikes'),
          ru: expect.stringContaining('Число страйков в диапазоне — 3000'),
        },
      ],
    });
  });
});

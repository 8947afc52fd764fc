import fc from 'fast-check';
import { failure, success } from 'kopeck/outcome';
import { fuzz } from './fuzz';
import { loadExample, TARGETS } from './targets';

beforeAll(loadExample);

test.each(Object.keys(TARGETS))('%s gives a value or typed errors for any input', async (name) => {
  const { values, refusals, fault } = await fuzz(TARGETS[name], { runs: 100 });
  expect(fault).toBeNull();
  expect(values).toBeGreaterThan(0);
  expect(refusals).toBeGreaterThan(0);
});

test.each([
  ['a throw', () => JSON.parse('{'), 'SyntaxError'],
  ['a huge echo', () => failure('INVALID_INPUT', 'x'.repeat(5000)), 'not one short line'],
  ['an unknown code', () => failure('OOPS', 'Oops.'), 'not typed'],
  ['a refusal with no cause', () => ({ ok: false, errors: [], warnings: [] }), 'neither'],
  ['a broken amount', () => success([{ amount: '-0.00' }]), 'amount is -0.00'],
])('%s is found', async (_, call, fault) => {
  expect((await fuzz({ inputs: fc.constant(1), call }, { runs: 1 })).fault).toContain(fault);
});

test('a hang is stopped and found', async () => {
  const call = () => {
    for (;;);
  };
  const { fault } = await fuzz({ inputs: fc.constant(1), call }, { runs: 1, hangMs: 50 });
  expect(fault).toContain('timed out');
});

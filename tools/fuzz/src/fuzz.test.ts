import fc from 'fast-check';
import { failure, success } from 'kopeck/outcome';
import { fuzz } from './fuzz';
import { TARGETS } from './targets';

test.each(Object.keys(TARGETS))('%s gives a value or typed errors for any input', (name) => {
  const { values, refusals, fault } = fuzz(TARGETS[name], { runs: 200 });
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
])('%s is found', (_, call, fault) => {
  expect(fuzz({ inputs: fc.constant(1), call }, { runs: 1 }).fault).toContain(fault);
});

test('a hang is stopped and found', () => {
  const call = () => {
    for (;;);
  };
  const { fault } = fuzz({ inputs: fc.constant(1), call }, { runs: 1, hangMs: 50 });
  expect(fault).toContain('timed out');
});

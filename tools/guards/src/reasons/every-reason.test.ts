import { faultsOf } from './faults';
import { loadReasons } from './load-reasons';

const reasons = loadReasons(`${__dirname}/../../../..`);
const names = reasons.map(({ reason }) => reason);

test('the reasons are found', () => {
  expect(names).toEqual(expect.arrayContaining(['NOT_A_CHOICE', 'MORE_PROBLEMS']));
});

test('no two reasons share a name', () => {
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('every reason reads well in both languages', () => {
  const faults = reasons.flatMap((one) => faultsOf(one).map((fault) => `${one.reason}: ${fault}`));
  expect(faults).toEqual([]);
});

import { breakingChanges } from './breaking-changes';

const RELEASED = `
  type Query { price(input: Input!, places: Int! = 2): String! }
  input Input { code: String!, edition: Edition! = CURRENT }
  enum Edition { CURRENT EARLIER }`;

test.each([
  ['a renamed field', 'price(', 'cost(', 'Query.price was removed'],
  ['a removed enum value', ' EARLIER', '', 'EARLIER was removed'],
  ['a result that may now be null', '): String!', '): String', 'changed type'],
  ['a new required input', 'code: String!', 'code: String!, date: String!', 'required field date'],
  ["an argument's new default", '= 2', '= 5', 'has changed defaultValue'],
  ["an input field's new default", '= CURRENT', '= EARLIER', 'Input.edition'],
])('%s breaks', (_, before, after, message) => {
  expect(breakingChanges(RELEASED, RELEASED.replace(before, after))).toEqual([
    expect.stringContaining(message),
  ]);
});

test('additions and deprecations do not break', () => {
  const next = RELEASED.replace('): String!', '): String! @deprecated, cost: String!').replace(
    'code: String!',
    'code: String!, date: String',
  );
  expect(breakingChanges(RELEASED, next)).toEqual([]);
});

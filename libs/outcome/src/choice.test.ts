import { failure, parseChoice, success } from '.';

test('a listed value passes', () => {
  expect(parseChoice('PUT', ['CALL', 'PUT'])).toEqual(success('PUT'));
});

test.each(['put', 'constructor', 'length', null, 0])('%p is refused, with the choices', (value) => {
  expect(parseChoice(value, ['CALL', 'PUT'])).toMatchObject(
    failure('INVALID_INPUT', `"${value}" is not one of CALL, PUT.`),
  );
});

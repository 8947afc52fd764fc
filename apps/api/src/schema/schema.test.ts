import {
  buildClientSchema,
  getIntrospectionQuery,
  isSpecifiedScalarType,
  printSchema,
  validateSchema,
} from 'graphql';
import { useServer } from '../testing/client';
import { buildSchema } from './build-schema';
import { todayInMoscow } from './context';

const schema = buildSchema();
const { send } = useServer();

test('every type, field, argument and enum value has a description', () => {
  const elements = Object.values(schema.getTypeMap())
    .filter((type) => !type.name.startsWith('__') && !isSpecifiedScalarType(type))
    .flatMap((type) => [
      [type.name, type],
      ...(type.getValues?.() ?? []).map((value) => [`${type.name}.${value.name}`, value]),
      ...Object.values(type.getFields?.() ?? {}).flatMap((field) => [
        [`${type.name}.${field.name}`, field],
        ...(field.args ?? []).map((arg) => [`${type.name}.${field.name}(${arg.name})`, arg]),
      ]),
    ]);
  expect(elements.map(([name]) => name)).toEqual(
    expect.arrayContaining(['Query.decode(asOf)', 'Cycle.DAILY', 'TradeInput.account']),
  );
  expect(elements.filter(([, { description }]) => !description).map(([name]) => name)).toEqual([]);
});

test('the schema is valid, and introspection serves all of it', async () => {
  expect(validateSchema(schema)).toEqual([]);
  const { data } = await send(getIntrospectionQuery());
  expect(printSchema(buildClientSchema(data))).toBe(printSchema(schema));
});

test("the day turns at Moscow's midnight", () => {
  expect(todayInMoscow(Date.parse('2026-12-31T20:59:59Z'))).toBe('2026-12-31');
  expect(todayInMoscow(Date.parse('2026-12-31T21:00:00Z'))).toBe('2027-01-01');
});

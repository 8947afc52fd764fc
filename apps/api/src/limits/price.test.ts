import fc from 'fast-check';
import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
} from 'graphql';
import { createEngine } from '../execution/engine';
import { storeOf } from '../execution/text-store';
import { buildSchema } from '../schema/build-schema';
import { ARGUMENTS, argumentsOf, operationsOn } from '../testing/generated-queries';
import { chainQuery, times } from '../testing/operations';
import { TARIFFS } from './tariffs';

/** The most JSON that one unit may stand for: a field's name and a short value. */
const CHARACTERS = 64;

const schema = buildSchema();
const [QUERY, MUTATION] = [schema.getQueryType(), schema.getMutationType()];
const rootFields = [QUERY, MUTATION].flatMap((root) =>
  Object.values(root.getFields()).map((field) => [root, field]),
);

const engine = createEngine({
  referenceRows: {},
  executor: 'graphql-js',
  persistedQueries: storeOf(1, String),
  isLightOnly: false,
});

async function ask(query, variables = {}) {
  const body = Buffer.from(JSON.stringify({ query, variables }));
  const headers = { 'content-type': 'application/json' };
  const answer = await (
    await engine
  )({ method: 'POST', search: '', headers, body, today: '2026-12-21' });
  return { cost: answer.notes.cost, ...JSON.parse(answer.body.toString()) };
}

/** Every field of the answer, and every item of a list that has no fields. */
function valuesIn(value) {
  if (typeof value !== 'object' || value === null) return 0;
  const own = (part) => (Array.isArray(value) ? Math.max(1, valuesIn(part)) : 1 + valuesIn(part));
  return Object.values(value).reduce((sum, part) => sum + own(part), 0);
}

/**
 * What `bare` costs beyond its own answer is the charge for the work. It is left out, as it must
 * not cover for a field that is too cheap: aliases repeat a field, and not the work.
 */
async function expectPriced(query, bare) {
  const { cost, data, errors } = await ask(query);
  fc.pre(!errors?.[0].message.includes('introspection depth'));
  expect(errors).toBeUndefined();
  const least = await ask(bare);
  // An item with no field selected is `{}`, which the work on it pays for.
  const price = Math.min(cost, cost - least.cost + 2 * valuesIn(least.data));
  expect(price).toBeGreaterThanOrEqual(valuesIn(data));
  expect(price).toBeGreaterThanOrEqual(JSON.stringify(data).length / CHARACTERS);
}

test.each(
  [...rootFields, [QUERY, SchemaMetaFieldDef], [QUERY, TypeMetaFieldDef]].map((pair) => [
    pair[1].name,
    ...pair,
  ]),
)("the price of %s is never below the answer's real size", async (_, root, field) => {
  await fc.assert(
    fc.asyncProperty(operationsOn(root, field), ({ query, bare }) => expectPriced(query, bare)),
    { numRuns: 60 },
  );
});

test.each(['obligations', 'futureMargins'])('the steps of %s are priced in full', async (list) => {
  const step = `reason details { name value } ${times(20, (n) => `f${n}: formula`).join(' ')}`;
  for (const values of ARGUMENTS['Mutation.clearBook']) {
    const asking = (selection) => `mutation { clearBook${argumentsOf(values)} { ${selection} } }`;
    await expectPriced(asking(`${list} { steps { ${step} } }`), asking('__typename'));
  }
});

test('every resolver has a tariff, and so has every list that cannot be counted', () => {
  const missing = new Set();
  const visited = new Set();
  const walk = (type, isCounted) => {
    if (!isObjectType(type) || visited.has(`${type} ${isCounted}`)) return;
    visited.add(`${type} ${isCounted}`);
    for (const field of Object.values(type.getFields())) {
      const key = `${type}.${field.name}`;
      const isRoot = type === QUERY || type === MUTATION;
      const isSeen = isRoot || (isCounted && (!field.resolve || TARIFFS.get(key)?.isProperty));
      const needsTariff = field.resolve || (!isSeen && isListType(getNullableType(field.type)));
      if (needsTariff && !TARIFFS.has(key)) missing.add(key);
      walk(getNamedType(field.type), Boolean(isSeen));
    }
  };
  for (const root of [QUERY, MUTATION]) walk(root, true);
  expect([...missing]).toEqual([]);
});

test('every tariff names a field', () => {
  const isField = ([type, name]) => schema.getType(type)?.getFields()[name];
  expect([...TARIFFS.keys()].filter((key) => !isField(key.split('.')))).toEqual([]);
});

test.each([
  ['a field', 'description @skip(if: $yes)'],
  ['an inline fragment', '... @include(if: false) { description }'],
  ['a named fragment', '...Words @skip(if: $yes)'],
])('%s that is skipped is not charged', async (_, selection) => {
  const fragment = selection.includes('Words') ? 'fragment Words on Contract { description }' : '';
  const head = selection.includes('$yes') ? 'query ($yes: Boolean!)' : '';
  const skipping = await ask(`${head} ${chainQuery(2, `code ${selection}`)} ${fragment}`, {
    yes: true,
  });
  expect(skipping).toEqual(await ask(chainQuery(2, 'code')));
});

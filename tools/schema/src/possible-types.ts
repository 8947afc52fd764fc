import { buildSchema, isAbstractType } from 'graphql';

/** The text of `possible-types.json`: the types of each interface, as Apollo Client's cache takes them. */
export function possibleTypesOf(schemaText: string): string {
  const schema = buildSchema(schemaText);
  const entries = Object.values(schema.getTypeMap())
    .filter(isAbstractType)
    .map((type) => [
      type.name,
      schema
        .getPossibleTypes(type)
        .map(({ name }) => name)
        .sort(),
    ]);
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}

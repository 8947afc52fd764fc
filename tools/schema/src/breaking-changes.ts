import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  type GraphQLSchema,
  isInputObjectType,
} from 'graphql';

/** What would stop an operation written against `released` from working, or change its meaning. */
export function breakingChanges(released: string, current: string): string[] {
  const [before, after] = [buildSchema(released), buildSchema(current)];
  const changedDefaults = findDangerousChanges(before, after).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  const defaultsAfter = inputDefaults(after);
  return [
    ...[...findBreakingChanges(before, after), ...changedDefaults].map(
      ({ description }) => description,
    ),
    ...[...inputDefaults(before)]
      .filter(([field, value]) => defaultsAfter.get(field) !== value)
      .map(([field]) => `${field} has lost or changed its default.`),
  ];
}

/** graphql-js compares the defaults of arguments, but not those of input fields. */
function inputDefaults(schema: GraphQLSchema): Map<string, string> {
  return new Map(
    Object.values(schema.getTypeMap())
      .filter(isInputObjectType)
      .flatMap((type) =>
        Object.values(type.getFields())
          .filter(({ defaultValue }) => defaultValue !== undefined)
          .map(
            ({ name, defaultValue }) =>
              [`${type.name}.${name}`, JSON.stringify(defaultValue)] as const,
          ),
      ),
  );
}

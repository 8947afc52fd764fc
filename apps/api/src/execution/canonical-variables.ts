import {
  type GraphQLInputField,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredInputField,
} from 'graphql';

/** A default that is yet to be put in place. */
export type Omission = readonly [input: Record<string, unknown>, field: GraphQLInputField];

type Check = (value: unknown, omissions: Omission[]) => boolean;

const isText = (value: unknown): boolean => typeof value === 'string';

const SCALARS: Readonly<Record<string, Check>> = {
  String: isText,
  Date: isText,
  Boolean: (value) => typeof value === 'boolean',
  Decimal: (value) => isText(value) || Number.isFinite(value),
  Int: (value) => typeof value === 'number' && value === (value | 0),
};

/**
 * Makes a quick test that a variable is valid and needs no coercion. What passes goes to the
 * resolvers as it came. Anything else is left to graphql-js.
 */
export function canonicalCheck(type: GraphQLInputType): Check {
  const check = presentCheck(isNonNullType(type) ? type.ofType : type);
  return isNonNullType(type)
    ? check
    : (value, omissions) => value == null || check(value, omissions);
}

function presentCheck(type: GraphQLInputType): Check {
  if (isListType(type)) {
    const item = canonicalCheck(type.ofType);
    return (value, omissions) =>
      Array.isArray(value) && value.every((each) => item(each, omissions));
  }
  if (isEnumType(type)) return (value) => typeof value === 'string' && type.getValue(value) != null;
  if (!isInputObjectType(type)) return SCALARS[String(type)] ?? (() => false);

  const fields = Object.values(type.getFields());
  const checks = new Map(fields.map((field) => [field.name, canonicalCheck(field.type)]));
  const required = fields.filter(isRequiredInputField).map(({ name }) => name);
  const withDefaults = fields.filter(({ defaultValue }) => defaultValue !== undefined);
  return (value, omissions) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
    const record = value as Record<string, unknown>;
    for (const key in record) if (!checks.get(key)?.(record[key], omissions)) return false;
    for (const field of withDefaults) if (!(field.name in record)) omissions.push([record, field]);
    return required.every((name) => record[name] !== undefined);
  };
}

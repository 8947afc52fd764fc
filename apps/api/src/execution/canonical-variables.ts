import {
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredInputField,
} from 'graphql';

export type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';

const SCALARS: Readonly<Record<string, Check>> = {
  String: isText,
  Date: isText,
  Decimal: (value) => isText(value) || Number.isFinite(value),
  Int: (value) => typeof value === 'number' && value === (value | 0),
};

/**
 * Makes a quick test that a variable is valid and needs no coercion. graphql-jit is laxer than
 * graphql-js, taking `[]` for an input object, so it is given only what passes.
 */
export function canonicalCheck(type: GraphQLInputType): Check {
  const check = presentCheck(isNonNullType(type) ? type.ofType : type);
  return isNonNullType(type) ? check : (value) => value == null || check(value);
}

function presentCheck(type: GraphQLInputType): Check {
  if (isListType(type)) {
    const item = canonicalCheck(type.ofType);
    return (value) => Array.isArray(value) && value.every(item);
  }
  if (isEnumType(type)) return (value) => typeof value === 'string' && type.getValue(value) != null;
  if (!isInputObjectType(type)) return SCALARS[String(type)] ?? (() => false);

  const fields = Object.values(type.getFields());
  const checks = new Map(fields.map((field) => [field.name, canonicalCheck(field.type)]));
  const required = fields.filter(isRequiredInputField).map(({ name }) => name);
  return (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
    const record = value as Record<string, unknown>;
    for (const key in record) if (!checks.get(key)?.(record[key])) return false;
    return required.every((name) => record[name] !== undefined);
  };
}

import {
  getVariableValues,
  type GraphQLInputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  typeFromAST,
  valueFromAST,
} from 'graphql';
import type { Variables } from '../limits/skipped';
import { canonicalCheck, type Omission } from './canonical-variables';

export interface ReadVariables {
  /** As the resolvers will see them, with their defaults. */
  readonly values: Variables;
  /** Whether they came in that very form, which graphql-jit can be trusted with. */
  readonly isCanonical: boolean;
}

interface Definition {
  readonly name: string;
  readonly fallback: unknown;
  readonly check: ReturnType<typeof canonicalCheck>;
}

const known = new WeakMap<OperationDefinitionNode, readonly Definition[]>();

/** Gives nothing if a variable is invalid: execution will then report that, and run no field. */
export function readVariables(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
  given: Variables = {},
): ReadVariables | undefined {
  const values: Record<string, unknown> = Object.create(null);
  const omissions: Omission[] = [];
  const isCanonical = definitionsOf(schema, operation).every(({ name, fallback, check }) => {
    const isGiven = Object.hasOwn(given, name);
    if (isGiven || fallback !== undefined) values[name] = isGiven ? given[name] : fallback;
    return check(values[name], omissions);
  });
  if (isCanonical) {
    for (const [input, { name, defaultValue }] of omissions) input[name] = defaultValue;
    return { values, isCanonical };
  }
  const definitions = operation.variableDefinitions ?? [];
  const { coerced } = getVariableValues(schema, definitions, given, { maxErrors: 1 });
  return coerced && { values: coerced, isCanonical };
}

function definitionsOf(
  schema: GraphQLSchema,
  operation: OperationDefinitionNode,
): readonly Definition[] {
  const definitions =
    known.get(operation) ??
    (operation.variableDefinitions ?? []).map(({ variable, type: node, defaultValue }) => {
      const type = typeFromAST(schema, node) as GraphQLInputType;
      const fallback = valueFromAST(defaultValue, type);
      return { name: variable.name.value, fallback, check: canonicalCheck(type) };
    });
  known.set(operation, definitions);
  return definitions;
}

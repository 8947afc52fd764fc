import {
  type DocumentNode,
  type GraphQLSchema,
  isNonNullType,
  type OperationDefinitionNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import { partOf } from '../limits/skipped';

const known = new WeakMap<OperationDefinitionNode, ReadonlySet<string>>();

/** The variables that stand where null is not allowed. A default lets a nullable one stand there. */
export function neverNullOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): ReadonlySet<string> {
  const earlier = known.get(operation);
  if (earlier) return earlier;

  const names = new Set<string>();
  const types = new TypeInfo(schema);
  visit(
    partOf(document, operation),
    visitWithTypeInfo(types, {
      VariableDefinition: () => false,
      Variable({ name }) {
        if (isNonNullType(types.getInputType())) names.add(name.value);
      },
    }),
  );
  known.set(operation, names);
  return names;
}

import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
} from 'graphql';
import { fragmentsOf } from './fragments';

/** A selected field, with what its cost depends on. */
export interface Selection {
  readonly node: FieldNode;
  /** Its name in the answer. */
  readonly alias: string;
  /** `Type.field`. */
  readonly key: string;
  readonly isList: boolean;
  readonly children: readonly Selection[];
}

/** The root fields of a valid operation, with every fragment spread out. */
export function planOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Selection[] {
  const fragments = fragmentsOf(document);

  const select = (
    set: SelectionSetNode | undefined,
    parent?: GraphQLNamedType | null,
  ): Selection[] =>
    (set?.selections ?? []).flatMap((node) => {
      if (node.kind === Kind.INLINE_FRAGMENT) return select(node.selectionSet, parent);
      const name = node.name.value;
      if (node.kind === Kind.FRAGMENT_SPREAD)
        return select(fragments.get(name)?.selectionSet, parent);
      const type = fieldOf(parent, name)?.type;
      return {
        node,
        alias: node.alias?.value ?? name,
        key: `${parent?.name}.${name}`,
        isList: isListType(getNullableType(type)),
        children: select(node.selectionSet, getNamedType(type)),
      };
    });
  return select(operation.selectionSet, schema.getRootType(operation.operation));
}

function fieldOf(parent: unknown, name: string): GraphQLField<unknown, unknown> | undefined {
  if (name === SchemaMetaFieldDef.name) return SchemaMetaFieldDef;
  if (name === TypeMetaFieldDef.name) return TypeMetaFieldDef;
  return isObjectType(parent) ? parent.getFields()[name] : undefined;
}

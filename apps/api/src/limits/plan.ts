import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  isListType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
} from 'graphql';
import { fragmentsOf } from './fragments';
import type { Skipped } from './skipped';

type Field = GraphQLField<unknown, unknown>;

/** A selected field, with what its cost depends on. */
export interface Selection {
  readonly node: FieldNode;
  readonly field: Field;
  /** Its name in the answer. */
  readonly alias: string;
  /** `Type.field`. */
  readonly key: string;
  readonly isList: boolean;
  /** Whether it is a list, or has one among the fields selected below it. */
  readonly hasLists: boolean;
  readonly children: readonly Selection[];
}

const META_FIELDS = [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef];

/** A plan lives as long as Apollo's bounded cache keeps its document. */
const wholePlans = new WeakMap<OperationDefinitionNode, readonly Selection[]>();

/** The root fields of a valid operation, with fragments spread out and skipped fields left out. */
export function planOf(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  skipped: Skipped,
): readonly Selection[] {
  const earlier = skipped.length === 0 && wholePlans.get(operation);
  if (earlier) return earlier;
  const fragments = fragmentsOf(document);

  // No field is of an interface or a union, so every fragment applies to its parent.
  const select = (set: SelectionSetNode | undefined, parent: GraphQLObjectType): Selection[] =>
    (set?.selections ?? []).flatMap((node) => {
      if (skipped.includes(node)) return [];
      if (node.kind === Kind.INLINE_FRAGMENT) return select(node.selectionSet, parent);
      const name = node.name.value;
      if (node.kind === Kind.FRAGMENT_SPREAD)
        return select(fragments.get(name)?.selectionSet, parent);

      const field = (META_FIELDS.find((it) => it.name === name) ??
        parent.getFields()[name]) as Field;
      const isList = isListType(getNullableType(field.type));
      const children = select(node.selectionSet, getNamedType(field.type) as GraphQLObjectType);
      return {
        node,
        field,
        alias: node.alias?.value ?? name,
        key: `${parent.name}.${name}`,
        isList,
        hasLists: isList || children.some((child) => child.hasLists),
        children,
      };
    });

  const roots = select(
    operation.selectionSet,
    schema.getRootType(operation.operation) as GraphQLObjectType,
  );
  if (skipped.length === 0) wholePlans.set(operation, roots);
  return roots;
}

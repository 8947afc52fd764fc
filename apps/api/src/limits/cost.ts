import {
  type FieldNode,
  type FragmentDefinitionNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  isListType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  type SelectionSetNode,
  TypeMetaFieldDef,
  valueFromASTUntyped,
} from 'graphql';
import { type Arguments, type Sizes, TARIFFS } from './tariffs';

export type Fragments = Readonly<Record<string, FragmentDefinitionNode | undefined>>;

/** What an operation's cost depends on. */
export interface Scope {
  readonly fragments: Fragments;
  readonly variables: Readonly<Record<string, unknown>>;
}

const USUAL_LIST_LENGTH = 10;
const CHARACTERS_PER_UNIT = 24;

/** The fields of a selection set, with its fragments spread out. */
export function fieldsOf(set: SelectionSetNode | undefined, fragments: Fragments): FieldNode[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FIELD) return [node];
    const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value];
    return fieldsOf(fragment?.selectionSet, fragments);
  });
}

/**
 * A field's cost: its own work, and its selection times the length of its list. One unit is about
 * one short field of the answer. The document must be valid, but its variables need not be.
 */
export function costOf(
  node: FieldNode,
  parent: GraphQLNamedType,
  scope: Scope,
  known: Sizes,
): number {
  const name = node.name.value;
  const naming = 1 + Math.floor((node.alias?.value ?? name).length / CHARACTERS_PER_UNIT);
  const field = fieldOf(parent, name);
  if (!field) return naming;

  const key = `${parent.name}.${name}`;
  const tariff = TARIFFS[key] ?? {};
  const sizes = tariff.sizes ? { ...tariff.sizes(argumentsOf(node, scope)), ...known } : known;
  const length = isListType(getNullableType(field.type))
    ? (sizes[key] ?? tariff.length ?? USUAL_LIST_LENGTH)
    : 1;

  const item = getNamedType(field.type);
  let each = tariff.each ?? 0;
  for (const child of fieldsOf(node.selectionSet, scope.fragments)) {
    each += costOf(child, item, scope, sizes);
  }
  return naming + (tariff.work?.(sizes) ?? 0) + length * each;
}

function fieldOf(
  parent: GraphQLNamedType,
  name: string,
): GraphQLField<unknown, unknown> | undefined {
  if (name === SchemaMetaFieldDef.name) return SchemaMetaFieldDef;
  if (name === TypeMetaFieldDef.name) return TypeMetaFieldDef;
  return isObjectType(parent) ? parent.getFields()[name] : undefined;
}

function argumentsOf({ arguments: nodes = [] }: FieldNode, { variables }: Scope): Arguments {
  return Object.fromEntries(
    nodes.map(({ name, value }) => [name.value, valueFromASTUntyped(value, variables)]),
  );
}

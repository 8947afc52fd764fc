import { getArgumentValues, type GraphQLResolveInfo, type GraphQLSchema } from 'graphql';
import type { Selection } from './plan';
import type { Variables } from './skipped';
import type { Sizes } from './sizes';
import { CHARACTERS_PER_UNIT, TARIFFS, UNPRICED } from './tariffs';

/** What a price is read against. */
export interface Scope {
  readonly schema: GraphQLSchema;
  /** As execution will see them. */
  readonly variables: Variables;
}

/**
 * Every value that a field has in the answer. They are `pending` until the root resolver returns
 * them, and `unseen` for good if they come from a resolver further down.
 */
type Values = readonly unknown[] | 'pending' | 'unseen';

/**
 * A root field's cost: the work of each field below it, and one unit for each short value of the
 * answer. Lists that `returned` holds are counted, and the others are taken from sizes and tariffs.
 */
export function costOf(
  root: Selection,
  scope: Scope,
  sizes: Sizes,
  returned?: { readonly value: unknown },
): number {
  if (isIntrospection(root)) return totalOf(root, 1, valuesOf(root, [undefined], scope), {}, scope);
  const unpriced = TARIFFS.has(root.key) ? 0 : UNPRICED.work;
  return unpriced + totalOf(root, 1, returned ? [returned.value] : 'pending', sizes, scope);
}

/** The cost of a field that occurs `count` times. */
function totalOf(
  selection: Selection,
  count: number,
  values: Values,
  known: Sizes,
  scope: Scope,
): number {
  const { alias, key, isList, children } = selection;
  const tariff = TARIFFS.get(key);
  const sizes = tariff?.sizes
    ? { ...tariff.sizes(argumentsOf(selection, scope)), ...known }
    : known;

  const items = typeof values === 'string' ? values : itemsOf(values, isList);
  const fallback = values === 'pending' ? 0 : UNPRICED.length;
  const length = isList ? (sizes[key] ?? tariff?.length ?? fallback) : 1;
  const further = count > 0 ? (tariff?.further?.(sizes) ?? 0) : 0;
  const itemCount = typeof items === 'string' ? count * length + further : items.length;

  const naming = 1 + Math.floor(alias.length / CHARACTERS_PER_UNIT);
  const each = Math.max(tariff?.each ?? 0, isList && children.length === 0 ? 1 : 0);
  let total = count * (naming + (tariff?.work?.(sizes) ?? 0)) + itemCount * each;
  for (const child of children) {
    total += totalOf(child, itemCount, valuesOf(child, items, scope), sizes, scope);
  }
  return total;
}

function itemsOf(values: readonly unknown[], isList: boolean): unknown[] {
  const items: unknown[] = [];
  for (const value of values) {
    if (value == null) continue;
    if (isList) for (const item of value as Iterable<unknown>) items.push(item);
    else items.push(value);
  }
  return items;
}

/** Values are gathered only on the way to a list, and only where that takes no work. */
function valuesOf(selection: Selection, parents: Values, scope: Scope): Values {
  const { field, key, hasLists } = selection;
  if (!hasLists) return 'unseen';
  if (isIntrospection(selection) && typeof parents !== 'string') {
    const [args, info] = [argumentsOf(selection, scope), { schema: scope.schema }];
    return parents.map((it) => field.resolve?.(it, args, undefined, info as GraphQLResolveInfo));
  }
  if (field.resolve && !TARIFFS.get(key)?.isProperty) return 'unseen';
  if (typeof parents === 'string') return parents;
  const values = parents.map((parent) => (parent as Record<string, unknown>)[field.name]);
  return values.some((value) => typeof value === 'function') ? 'unseen' : values;
}

function isIntrospection({ key, field }: Selection): boolean {
  return key.startsWith('__') || field.name.startsWith('__');
}

function argumentsOf({ field, node }: Selection, { variables }: Scope): Record<string, unknown> {
  return getArgumentValues(field, node, variables);
}

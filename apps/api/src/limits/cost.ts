import { valueFromASTUntyped } from 'graphql';
import type { Selection } from './plan';
import { type Arguments, CHARACTERS_PER_UNIT, type Sizes, TARIFFS } from './tariffs';

const USUAL_LIST_LENGTH = 10;

/**
 * A field's cost: its own work, and its selection times the length of its list. One unit is about
 * one short field of the answer. The variables need not be valid.
 */
export function costOf(selection: Selection, variables: Arguments, known: Sizes): number {
  const { alias, key, isList, children } = selection;
  const tariff = TARIFFS.get(key);
  const sizes = tariff?.sizes
    ? { ...tariff.sizes(argumentsOf(selection, variables)), ...known }
    : known;
  const length = isList ? (sizes[key] ?? tariff?.length ?? USUAL_LIST_LENGTH) : 1;

  let each = tariff?.each ?? 0;
  for (const child of children) each += costOf(child, variables, sizes);
  const naming = 1 + Math.floor(alias.length / CHARACTERS_PER_UNIT);
  return naming + (tariff?.work?.(sizes) ?? 0) + length * each;
}

function argumentsOf({ node }: Selection, variables: Arguments): Arguments {
  return Object.fromEntries(
    (node.arguments ?? []).map(({ name, value }) => [
      name.value,
      valueFromASTUntyped(value, variables),
    ]),
  );
}

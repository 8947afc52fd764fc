import type ts from 'typescript';
import type { Comparison, Pair } from './comparison';
import {
  isBuiltIn,
  isOptional,
  isPrivate,
  isReadonly,
  nameOf,
  parametersOf,
  requiredCountOf,
  signaturesOf,
} from './type-facts';

/** Compares two objects, functions or collections, member by member. */
export function compareObjects(comparison: Comparison, pair: Pair): string[] {
  const isCollection = (type: ts.Type): boolean =>
    isBuiltIn(type) || comparison.checker.isTupleType(type);
  if (isCollection(pair.old) && isCollection(pair.now)) return compareCollections(comparison, pair);
  if (isCollection(pair.old)) return comparison.changed(pair);
  return [
    ...compareFields(comparison, pair),
    ...compareIndexes(comparison, pair),
    ...compareOverloads(comparison, pair, 'call'),
    ...compareOverloads(comparison, pair, 'new'),
  ];
}

function compareCollections(comparison: Comparison, pair: Pair): string[] {
  const { checker } = comparison;
  const { old, now, use, place } = pair;
  const kindOf = (type: ts.Type): string =>
    checker.isTupleType(type)
      ? `${type.getProperty('push') ? '' : 'Readonly'}Tuple`
      : type.symbol.name;
  const [source, target] = use === 'given' ? [old, now] : [now, old];
  const olds = checker.getTypeArguments(old as ts.TypeReference);
  const nows = checker.getTypeArguments(now as ts.TypeReference);
  const fits =
    [kindOf(source), `Readonly${kindOf(source)}`].includes(kindOf(target)) &&
    (use === 'given' ? nows.length === olds.length : nows.length >= olds.length);
  if (!fits) return checker.isTypeAssignableTo(source, target) ? [] : comparison.changed(pair);
  return olds.flatMap((item, index) =>
    comparison.breaks({ old: item, now: nows[index] as ts.Type, use, place: `${place}[]` }),
  );
}

function compareFields(comparison: Comparison, { old, now, use, place }: Pair): string[] {
  const { checker } = comparison;
  const fields = old.getProperties().filter((field) => !isPrivate(field));
  // A function that took a whole result may ask for a part of it. Any other argument is written
  // out, and the compiler refuses a field that it does not know.
  const mayAskLess = use === 'given' && comparison.isResult(old) && nameOf(old) !== nameOf(now);
  const ofOld = fields.flatMap((was) => {
    const here = `${place}.${was.name}`;
    const is = now.getProperty(was.name);
    if (!is || isPrivate(is)) return mayAskLess ? [] : [`${here} is gone.`];
    if (use === 'given' && isOptional(was) && !isOptional(is)) return [`${here} is required.`];
    if (isReadonly(is) && !isReadonly(was)) return [`${here} is read-only.`];
    const types = { old: checker.getTypeOfSymbol(was), now: checker.getTypeOfSymbol(is) };
    return comparison.breaks({ ...types, use, place: here });
  });
  const demanded = now
    .getProperties()
    .filter((field) => use === 'given' && !isOptional(field) && !old.getProperty(field.name))
    .map(({ name }) => `${place}.${name} is new and required, in a type that is an argument.`);
  return [...ofOld, ...demanded];
}

function compareIndexes(comparison: Comparison, pair: Pair): string[] {
  const [old, now] = [pair.old.getStringIndexType(), pair.now.getStringIndexType()];
  if (!old) return [];
  if (!now) return comparison.changed(pair);
  return comparison.breaks({ ...pair, old, now, place: `${pair.place}[]` });
}

/** Each old signature needs one among the present overloads that can stand for it. */
function compareOverloads(comparison: Comparison, pair: Pair, kind: 'call' | 'new'): string[] {
  return signaturesOf(pair.old, kind).flatMap(
    (old) =>
      signaturesOf(pair.now, kind)
        .map((now) => compareSignatures(comparison, old, now, pair))
        .sort((one, other) => one.length - other.length)[0] ?? [
        `${pair.place} cannot be ${kind === 'call' ? 'called' : 'constructed'}.`,
      ],
  );
}

function compareSignatures(
  comparison: Comparison,
  old: ts.Signature,
  now: ts.Signature,
  { use, place }: Pair,
): string[] {
  // A program that reads a function gives its arguments, and one that gives a callback reads them.
  const useOfArguments = use === 'read' ? 'given' : 'read';
  const ofArguments = old.parameters.flatMap(({ name }, index) => {
    const here = `${place}(${name})`;
    const [was, is] = [parametersOf(old)[index], parametersOf(now)[index]];
    if (!is || (was?.dotDotDotToken && !is.dotDotDotToken)) return [`${here} is gone.`];
    return comparison.breaks({
      old: old.getTypeParameterAtPosition(index),
      now: now.getTypeParameterAtPosition(index),
      use: useOfArguments,
      place: here,
    });
  });
  const needsMore = use === 'read' && requiredCountOf(now) > requiredCountOf(old);
  const results = { old: old.getReturnType(), now: now.getReturnType() };
  return [
    ...ofArguments,
    ...(needsMore ? [`${place} needs more arguments.`] : []),
    ...comparison.breaks({ ...results, use, place: `${place}()` }),
  ];
}

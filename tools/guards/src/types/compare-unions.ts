import ts from 'typescript';
import type { Comparison, Pair } from './comparison';
import { isObject, membersOf, nameOf } from './type-facts';

/** How many fields only one of the two has. */
function distanceOf({ old, now }: Pair): number {
  const names = [...old.getProperties(), ...now.getProperties()].map(({ name }) => name);
  return 2 * new Set(names).size - names.length;
}

/** An argument must take every old member. A result may gain members of the kind that it has. */
export function compareUnions(comparison: Comparison, pair: Pair): string[] {
  const { checker } = comparison;
  const { use } = pair;
  const place = nameOf(pair.old) ?? pair.place;
  const [olds, nows] = [membersOf(pair.old), membersOf(pair.now)];

  /** Nothing if any of the pairs is sound, or else the breaks of the likeliest. */
  const best = (pairs: Pair[], otherwise: string): string[] => {
    const tried = pairs.map((one) => ({ ...one, breaks: comparison.breaks(one) }));
    if (tried.some(({ breaks }) => breaks.length === 0)) return [];
    const objects = tried.filter(({ old, now }) => isObject(old) && isObject(now));
    return (
      objects.sort((one, other) => distanceOf(one) - distanceOf(other))[0]?.breaks ?? [otherwise]
    );
  };

  const kept = (old: ts.Type): string[] =>
    best(
      nows.map((now) => ({ ...pair, old, now, place })),
      `${place} ${use === 'given' ? 'does not take' : 'has lost'} ${comparison.print(old)}.`,
    );
  if (use === 'given') return olds.flatMap(kept);

  const variants = olds.filter(isObject);
  const isNewMember = (now: ts.Type): boolean => {
    if (now.isLiteral()) return olds.some((old) => old.flags === now.flags);
    if (!isObject(now) || variants.length < 2) return false;
    // A program may read what all the old variants have without telling them apart.
    return checker.getPropertiesOfType(checker.getNonNullableType(pair.old)).every((field) => {
      const counterpart = now.getProperty(field.name);
      if (!counterpart) return false;
      const [was, is] = [checker.getTypeOfSymbol(field), checker.getTypeOfSymbol(counterpart)];
      return membersOf(is).every(
        (member) =>
          (member.isLiteral() && membersOf(was).some((old) => old.flags === member.flags)) ||
          membersOf(was).some(
            (old) => comparison.breaks({ ...pair, old, now: member }).length === 0,
          ),
      );
    });
  };
  const expected = (now: ts.Type): string[] =>
    best(
      olds.map((old) => ({ ...pair, old, now, place })),
      `${place} can be ${comparison.print(now)}, which it could not.`,
    );

  // A program may name any old member, but loses nothing when a result stops being absent.
  const named = olds.filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)));
  return [...named.flatMap(kept), ...nows.filter((now) => !isNewMember(now)).flatMap(expected)];
}

import ts from 'typescript';
import { compareObjects } from './compare-objects';
import { compareUnions } from './compare-unions';
import { isNominal, isObject, nameOf } from './type-facts';

/** Whether a program gives the value to a lib, or reads it from one. */
export type Use = 'given' | 'read';

/** A released type, what stands in its place, and how and where a program meets it. */
export interface Pair {
  readonly old: ts.Type;
  readonly now: ts.Type;
  readonly use: Use;
  readonly place: string;
}

/**
 * Finds what would stop a program from compiling. Assignability alone cannot: it refuses a new
 * member of a union and any class with private members, and it misses a lost optional field.
 */
export class Comparison {
  private readonly found = new Map<ts.Type, Record<Use, Map<ts.Type, string[]>>>();

  /**
   * @param successors For each released type, the type that is exported under its name.
   * @param isResult Whether a program can get a value of a released type from a lib.
   */
  constructor(
    readonly checker: ts.TypeChecker,
    private readonly successors: ReadonlyMap<ts.Type, ts.Type>,
    readonly isResult: (old: ts.Type) => boolean = () => false,
  ) {}

  /** The ways in which the comparisons so far have met a released type. */
  usesOf(old: ts.Type): Use[] {
    return (['given', 'read'] as const).filter((use) => this.found.get(old)?.[use].size);
  }

  breaks(pair: Pair): string[] {
    const { old, now, use } = pair;
    const byUse = this.found.get(old) ?? { given: new Map(), read: new Map() };
    this.found.set(old, byUse);
    const known = byUse[use].get(now);
    if (known && isObject(old)) return known;
    // A type that contains itself is taken to be sound while it is being compared.
    byUse[use].set(now, []);
    const breaks = old === now ? [] : this.compare(pair);
    byUse[use].set(now, breaks);
    return breaks;
  }

  changed({ old, now, place }: Pair): string[] {
    return [`${place} was ${this.print(old)} and is ${this.print(now)}.`];
  }

  print(type: ts.Type): string {
    return this.checker.typeToString(type);
  }

  private compare(pair: Pair): string[] {
    const { old, now, use } = pair;
    const [source, target] = use === 'given' ? [old, now] : [now, old];
    if (target.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Void)) return [];
    if (old.isUnion() || now.isUnion()) return compareUnions(this, pair);
    if (old.isTypeParameter() && now.isTypeParameter()) {
      const [was, is] = [old, now].map((type) => this.constraintOf(type)) as [ts.Type, ts.Type];
      return this.breaks({ ...pair, old: was, now: is, use: 'given' });
    }
    if (!isObject(old) || !isObject(now)) {
      const fits =
        this.checker.isTypeAssignableTo(source, target) ||
        (old.flags === now.flags && this.print(old) === this.print(now));
      return fits ? [] : this.changed(pair);
    }
    if (use === 'given' && isNominal(old)) {
      // A program can only pass on an instance that a lib made.
      const successor = this.successors.get(old);
      const fits = successor
        ? this.checker.isTypeAssignableTo(successor, now)
        : nameOf(old) === nameOf(now);
      return fits ? [] : this.changed(pair);
    }
    return compareObjects(this, { ...pair, place: nameOf(old) ?? pair.place });
  }

  private constraintOf(parameter: ts.Type): ts.Type {
    return parameter.getConstraint() ?? this.checker.getUnknownType();
  }
}

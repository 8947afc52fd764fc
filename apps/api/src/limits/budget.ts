import type { GraphQLError, GraphQLResolveInfo } from 'graphql';
import { defineReason } from 'kopeck/internal/outcome';
import { costOf, type Scope } from './cost';
import { ASK_FOR_LESS } from './limit-reasons';
import { LIGHT, LIMITS } from './limits';
import type { Selection } from './plan';
import { HEAVY, overLimit } from './refusal';
import type { Sizes } from './sizes';

const tooCostly = defineReason(
  'ANSWER_TOO_COSTLY',
  { cost: 'count', limit: 'count' },
  {
    EN: ({ cost, limit }) =>
      `The answer would cost at least ${cost} units, and the limit is ${limit}. ${ASK_FOR_LESS.EN}`,
    RU: ({ cost, limit }) =>
      `Ответ слишком велик: его стоимость в условных единицах — не менее ${cost} при пределе ${limit}. ${ASK_FOR_LESS.RU}`,
  },
);

interface Entry {
  readonly root: Selection;
  sizes: Sizes;
  cost: number;
}

/**
 * The price of one operation. Each root field is priced three times, always ahead of the work: by
 * its arguments before anything runs, by its sizes once its resolver knows them, and by what the
 * resolver returned before that is made into an answer. Each step throws if the price is too high.
 */
export class Budget {
  cost = 0;
  /** What stopped the operation while it ran. */
  overdraft?: GraphQLError;
  private readonly entries: readonly Entry[];

  constructor(
    roots: readonly Selection[],
    private readonly scope: Scope,
    private readonly isLightOnly: boolean,
  ) {
    this.entries = roots.map((root) => ({ root, sizes: {}, cost: 0 }));
    for (const entry of this.entries) this.price(entry);
    this.check(400);
  }

  /** For a resolver to call before its heavy work. `sizes` has lengths of lists by `Type.field`. */
  charge({ path }: GraphQLResolveInfo, sizes: Sizes): void {
    for (const entry of this.entries) {
      if (entry.root.alias !== path.key) continue;
      entry.sizes = { ...entry.sizes, ...sizes };
      this.price(entry);
    }
    this.check();
  }

  settle({ path }: GraphQLResolveInfo, value: unknown): void {
    for (const entry of this.entries)
      if (entry.root.alias === path.key) this.price(entry, { value });
    this.check();
  }

  private price(entry: Entry, returned?: { value: unknown }): void {
    const cost = Math.ceil(costOf(entry.root, this.scope, entry.sizes, returned));
    this.cost += cost - entry.cost;
    entry.cost = cost;
  }

  private check(status?: number): void {
    const { cost } = this;
    if (cost > LIMITS.cost)
      this.overdraft ??= overLimit(tooCostly({ cost, limit: LIMITS.cost }), status);
    if (this.isLightOnly && cost > LIGHT.cost) this.overdraft ??= HEAVY;
    if (this.overdraft) throw this.overdraft;
  }
}

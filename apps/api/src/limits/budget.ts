import {
  type DocumentNode,
  type GraphQLError,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  type OperationDefinitionNode,
  valueFromASTUntyped,
} from 'graphql';
import { isTooLong, TOO_LONG } from './answer-size';
import { costOf } from './cost';
import { LIMITS } from './limits';
import { planOf, type Selection } from './plan';
import { overLimit } from './refusal';
import type { Arguments, Sizes } from './tariffs';

/** The root fields whose size only their resolvers can tell. */
const SIZED_LATER = new Set(['Query.series', 'Mutation.clearBook']);

/** A plan lives as long as Apollo's bounded cache keeps its document. */
const plans = new WeakMap<OperationDefinitionNode, readonly Selection[]>();

/**
 * What one operation may cost. All that its text and variables tell is charged before it runs. The
 * rest is shared equally among its series and books, so that the first cannot run for long only to
 * see the second refused.
 */
export class Budget {
  private readonly roots: readonly Selection[];
  private readonly variables: Record<string, unknown> = Object.create(null);
  private readonly left: number;
  private spent: number;
  private overdraft?: GraphQLError;

  /** Throws if the operation already costs too much. */
  constructor(
    schema: GraphQLSchema,
    document: DocumentNode,
    operation: OperationDefinitionNode,
    given: Arguments = {},
  ) {
    let roots = plans.get(operation);
    if (!roots) plans.set(operation, (roots = planOf(schema, document, operation)));
    this.roots = roots;
    for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
      const name = variable.name.value;
      this.variables[name] = Object.hasOwn(given, name)
        ? given[name]
        : defaultValue && valueFromASTUntyped(defaultValue);
    }

    let cost = 0;
    for (const root of roots) {
      cost += costOf(root, this.variables, {});
      if (cost > LIMITS.cost) throw overLimit(tooCostly(cost, LIMITS.cost), 400);
    }
    this.left = LIMITS.cost - cost;
    this.spent = cost;
  }

  get rootFields(): string[] {
    return this.roots.map(({ node }) => node.name.value);
  }

  /** Throws if a root field, now that its sizes are known, costs more than its share. */
  charge({ path }: GraphQLResolveInfo, sizes: Sizes): void {
    const sharers = this.roots.filter(({ key }) => SIZED_LATER.has(key));
    const share = this.left / new Set(sharers.map(({ alias }) => alias)).size;
    let extra = 0;
    for (const root of sharers.filter(({ alias }) => alias === path.key)) {
      extra += costOf(root, this.variables, sizes) - costOf(root, this.variables, {});
    }
    if (extra > share) throw (this.overdraft = overLimit(tooCostly(extra, share)));
    this.spent += extra;
  }

  get isOverdrawn(): boolean {
    return this.overdraft !== undefined;
  }

  /** Why an answer must not be sent, if it must not. Only a costly one is worth measuring. */
  refusalOf(answer: unknown): GraphQLError | undefined {
    if (this.overdraft) return this.overdraft;
    return this.spent > LIMITS.cost / 8 && isTooLong(answer) ? TOO_LONG : undefined;
  }
}

function tooCostly(cost: number, allowed: number): string {
  return `The answer would cost at least ${Math.ceil(cost)} units, and the limit leaves ${Math.floor(allowed)}. Select fewer fields, or ask for fewer rows, strikes or days at a time.`;
}

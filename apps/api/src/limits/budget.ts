import {
  type DocumentNode,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  valueFromASTUntyped,
} from 'graphql';
import { costOf, fieldsOf, type Scope } from './cost';
import { LIMITS } from './limits';
import { overLimit } from './refusal';
import type { Sizes } from './tariffs';

/** The root fields whose size only their resolvers can tell. */
const SIZED_LATER = new Set(['series', 'clearBook']);

/**
 * What one operation may cost. All that its text and variables tell is charged before it runs. The
 * rest is shared equally among its series and books, so that the first cannot run for long only to
 * see the second refused.
 */
export class Budget {
  readonly rootFields: readonly string[];
  private readonly scope: Scope;
  private readonly share: number;

  /** Throws if the operation already costs too much. */
  constructor(
    schema: GraphQLSchema,
    document: DocumentNode,
    operation: OperationDefinitionNode,
    given: Readonly<Record<string, unknown>> = {},
  ) {
    const fragments: Record<string, Scope['fragments'][string]> = Object.create(null);
    for (const node of document.definitions) {
      if (node.kind === Kind.FRAGMENT_DEFINITION) fragments[node.name.value] = node;
    }
    const variables: Record<string, unknown> = Object.create(null);
    for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
      const name = variable.name.value;
      variables[name] = Object.hasOwn(given, name)
        ? given[name]
        : defaultValue && valueFromASTUntyped(defaultValue);
    }
    this.scope = { fragments, variables };

    const root = schema.getRootType(operation.operation);
    const fields = root ? fieldsOf(operation.selectionSet, fragments) : [];
    let cost = 0;
    for (const field of fields) {
      cost += root ? costOf(field, root, this.scope, {}) : 0;
      if (cost > LIMITS.cost) throw overLimit(tooCostly(cost, LIMITS.cost), 400);
    }
    this.rootFields = fields.map(({ name }) => name.value);
    const sharers = fields.filter(({ name }) => SIZED_LATER.has(name.value));
    this.share =
      (LIMITS.cost - cost) / new Set(sharers.map(({ alias, name }) => (alias ?? name).value)).size;
  }

  /** Throws if a root field, now that its sizes are known, costs more than its share. */
  charge({ fieldNodes, parentType }: GraphQLResolveInfo, sizes: Sizes): void {
    let extra = 0;
    for (const node of fieldNodes) {
      extra +=
        costOf(node, parentType, this.scope, sizes) - costOf(node, parentType, this.scope, {});
    }
    if (extra > this.share) throw overLimit(tooCostly(extra, this.share));
  }
}

function tooCostly(cost: number, allowed: number): string {
  return `The answer would cost at least ${Math.ceil(cost)} units, and the limit leaves ${Math.floor(allowed)}. Select fewer fields, or ask for fewer rows, strikes or days at a time.`;
}

import type { GraphQLFieldResolver, GraphQLSchema } from 'graphql';
import type { RequestContext } from '../schema/context';

type Resolver = GraphQLFieldResolver<unknown, RequestContext>;

/** Makes every root field of a schema, whoever adds it, show the budget what it returns. */
export function meter(schema: GraphQLSchema): GraphQLSchema {
  for (const type of [schema.getQueryType(), schema.getMutationType()]) {
    for (const field of Object.values(type?.getFields() ?? {})) {
      field.resolve = metered(field.resolve as Resolver);
    }
  }
  return schema;
}

function metered(resolve: Resolver): Resolver {
  return (source, args, context, info) => {
    const { budget } = context;
    if (budget?.overdraft) throw budget.overdraft;
    const settle = (value: unknown): unknown => {
      budget?.settle(info, value);
      return value;
    };
    const result = resolve(source, args, context, info);
    return result instanceof Promise ? result.then(settle) : settle(result);
  };
}

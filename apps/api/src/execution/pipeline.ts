import { type ApolloServerPlugin, type GraphQLRequestListener, HeaderMap } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import { Budget } from '../limits/budget';
import { planOf } from '../limits/plan';
import { queryShapeCheck } from '../limits/query-shape';
import { skippedOf } from '../limits/skipped';
import type { RequestContext } from '../schema/context';
import { checkOperation, tidyPersistedQuery } from './check-operation';
import { type Fault, faultOf } from './format-error';
import { jitExecutor, type Priced } from './jit';
import { readVariables } from './variables';

export type Executor = 'graphql-jit' | 'graphql-js';

/** What the pipeline learns of a request, for whoever handed it to Apollo. */
export interface Trace {
  /** The root fields that it selected. */
  fields?: readonly string[];
  cost?: number;
  fault?: Fault;
  /** What stopped it, to be answered in place of whatever Apollo made of that. */
  stop?: unknown;
}

export interface PipelineContext extends RequestContext {
  readonly trace: Trace;
  /** Set if graphql-jit may run the operation. */
  priced?: Priced;
}

/**
 * Kopeck's checks, price and executor. They stand inside Apollo's pipeline, and so read the very
 * text and variables that it goes on to run, whether those came in a body, a URL or a cache.
 */
export function pipeline(
  schema: GraphQLSchema,
  executor: Executor,
  isLightOnly: boolean,
): ApolloServerPlugin<PipelineContext> {
  const checkShape = queryShapeCheck(schema, isLightOnly);
  const execute = executor === 'graphql-jit' ? jitExecutor(schema) : undefined;

  const listener: GraphQLRequestListener<PipelineContext> = {
    async didResolveSource({ source }) {
      checkShape(source);
    },
    async didResolveOperation(call) {
      const { document, operation, request, contextValue: context } = call;
      if (!operation) return;
      checkOperation(call);
      const variables = readVariables(schema, operation, request.variables);
      const skipped = variables ? skippedOf(document, operation, variables.values) : [];
      const roots = planOf(schema, document, operation, skipped);
      context.trace.fields = [...new Set(roots.map(({ field }) => field.name))];
      if (!variables) return;
      try {
        context.budget = new Budget(roots, { schema, variables: variables.values }, isLightOnly);
      } catch (error) {
        throw (context.trace.stop = error);
      }
      if (variables.isCanonical) context.priced = { roots, skipped, variables: variables.values };
    },
    async responseForOperation(call) {
      const { priced, budget } = call.contextValue;
      const data = priced && (await execute?.(call, priced));
      // Null hands over to graphql-js, which need not repeat the work only to be stopped again.
      if (!data && !budget?.overdraft) return null;
      return {
        http: { headers: new HeaderMap() },
        body: { kind: 'single', singleResult: { data } },
      };
    },
    async willSendResponse({ contextValue: { budget, trace } }) {
      trace.cost = budget?.cost;
      trace.stop ??= budget?.overdraft;
    },
    async didEncounterErrors({ errors, contextValue: { trace } }) {
      // One bug can fail every item of a list, and the first tells as much as all of them.
      for (const error of errors) trace.fault ??= faultOf(error);
    },
  };

  return {
    async requestDidStart(call) {
      tidyPersistedQuery(call);
      return listener;
    },
    // Apollo has no hook that may refuse a text before it is parsed, and sends such a throw here.
    async unexpectedErrorProcessingRequest({ requestContext, error }) {
      requestContext.contextValue.trace.stop = error;
    },
  };
}

import {
  ApolloServer,
  type ApolloServerPlugin,
  type GraphQLRequestListener,
  HeaderMap,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { Budget } from '../limits/budget';
import { LIMITS } from '../limits/limits';
import type { RequestContext } from '../schema/context';
import { checkOperation, tidyPersistedQuery } from './check-operation';
import { faultOf, formatError } from './format-error';
import { jitExecutor } from './jit';

export type Executor = 'graphql-jit' | 'graphql-js';

interface Store<Value> {
  get(key: string): Promise<Value | undefined>;
  set(key: string, value: Value): Promise<void>;
  delete(key: string): Promise<boolean>;
}

/** A cache for Apollo that holds at most `characters` of query text. */
function storeOf<Value extends object | string>(
  characters: number,
  textOf: (value: Value) => string,
): Store<Value> {
  const cache = new LRUCache<string, Value>({
    max: 1000,
    maxSize: characters,
    sizeCalculation: (value) => textOf(value).length + 1,
  });
  return {
    get: async (key) => cache.get(key),
    set: async (key, value) => void cache.set(key, value),
    delete: async (key) => cache.delete(key),
  };
}

function pricingAndExecution(executor: Executor): ApolloServerPlugin<RequestContext> {
  const execute = executor === 'graphql-jit' ? jitExecutor() : undefined;
  const listener: GraphQLRequestListener<RequestContext> = {
    async didResolveOperation(call) {
      const { schema, document, operation, request, contextValue } = call;
      if (!operation) return;
      checkOperation(call);
      contextValue.budget = new Budget(schema, document, operation, request.variables);
      contextValue.observer?.operation(contextValue.budget.rootFields);
    },
    async responseForOperation(request) {
      const data = await execute?.(request);
      // Null hands over to graphql-js, which need not repeat the work only to be refused again.
      if (!data && !request.contextValue.budget?.isOverdrawn) return null;
      return {
        http: { headers: new HeaderMap() },
        body: { kind: 'single', singleResult: { data } },
      };
    },
    async willSendResponse({ response, contextValue }) {
      const refusal = contextValue.budget?.refusalOf(response.body);
      if (!refusal) return;
      response.body = { kind: 'single', singleResult: { data: null, errors: [refusal.toJSON()] } };
    },
    async didEncounterErrors({ errors, contextValue }) {
      for (const fault of errors.map(faultOf)) {
        if (fault) contextValue.observer?.fault(fault);
      }
    },
  };
  return {
    async requestDidStart(call) {
      tidyPersistedQuery(call);
      return listener;
    },
  };
}

export function createApollo(
  schema: GraphQLSchema,
  executor: Executor,
): ApolloServer<RequestContext> {
  return new ApolloServer<RequestContext>({
    schema,
    introspection: true,
    csrfPrevention: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    parseOptions: { maxTokens: LIMITS.queryTokens },
    validationOptions: { maxErrors: LIMITS.errors },
    executionOptions: { maxCoercionErrors: LIMITS.errors },
    // A parsed document takes some hundred times the memory of its text.
    documentStore: storeOf<DocumentNode>(500_000, ({ loc }) => loc?.source.body ?? ''),
    persistedQueries: { cache: storeOf<string>(10_000_000, (query) => query) },
    formatError,
    // Apollo's own adds a line break, which copies the whole answer.
    stringifyResult: (result) => JSON.stringify(result),
    plugins: [
      pricingAndExecution(executor),
      ApolloServerPluginCacheControlDisabled(),
      // These would load a page from a CDN, or send operations to Apollo if APOLLO_KEY were set.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

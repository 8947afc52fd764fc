import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { LIMITS } from '../limits/limits';
import { formatError } from './format-error';
import type { PipelineContext } from './pipeline';
import { type Store, storeOf } from './text-store';

const ignore = (): void => undefined;

/** Its answers' bodies are results that are yet to be written as JSON. */
export function createApollo(
  schema: GraphQLSchema,
  pipeline: ApolloServerPlugin<PipelineContext>,
  persistedQueries: Store<string>,
): ApolloServer<PipelineContext> {
  return new ApolloServer<PipelineContext>({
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
    persistedQueries: { cache: persistedQueries },
    formatError,
    // Apollo only passes this on, and would have it be one string, however long.
    stringifyResult: (result) => result as unknown as string,
    // Its messages can quote the input. Faults reach the server's own log through the trace.
    logger: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    plugins: [
      pipeline,
      ApolloServerPluginCacheControlDisabled(),
      // These would load a page from a CDN, or send operations to Apollo if APOLLO_KEY were set.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
}

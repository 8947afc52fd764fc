import type { GraphQLRequestContext } from '@apollo/server';
import {
  type DocumentNode,
  type GraphQLInputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  typeFromAST,
  visit,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { RequestContext } from '../schema/context';
import { canonicalCheck, type Omission } from './canonical-variables';
import { neverNullOf } from './never-null';

type Data = Record<string, unknown>;
type Runner = (variables: Data, context: RequestContext) => Promise<Data | undefined>;

const MAX_COMPILED = 200;
/** A longer query holds its data inline, and will hardly come again. */
const MAX_SOURCE_LENGTH = 10_000;
/** The libs' values are already what the scalars and enums would make of them. */
const OPTIONS = { disableLeafSerialization: true };
const DECLINE: Runner = async () => undefined;

/**
 * Makes an executor on graphql-jit. It answers only when all goes well. Whatever is unusual or ends
 * in an error it leaves to graphql-js, so errors are the reference implementation's own. Resolvers
 * are pure, and running one twice does no harm.
 */
export function jitExecutor(): (
  request: GraphQLRequestContext<RequestContext>,
) => Promise<Data | undefined> | undefined {
  const runners = new LRUCache<string, Runner>({ max: MAX_COMPILED });
  return ({ schema, document, operation, source = '', queryHash, request, contextValue }) => {
    if (!document || !operation || source.length > MAX_SOURCE_LENGTH) return undefined;
    const key = `${queryHash} ${operation.name?.value}`;
    let runner = runners.get(key);
    if (!runner) runners.set(key, (runner = compile(schema, document, operation)));
    return runner(request.variables ?? {}, contextValue);
  };
}

function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Runner {
  const neverNull = neverNullOf(schema, document, operation);
  const compiled = isUsual(document)
    ? compileQuery(schema, document, operation.name?.value, OPTIONS)
    : undefined;
  if (!compiled || !isCompiledQuery(compiled)) return DECLINE;

  const checks = (operation.variableDefinitions ?? []).map(({ variable, type }) => {
    const name = variable.name.value;
    const isCanonical = canonicalCheck(typeFromAST(schema, type) as GraphQLInputType);
    // graphql-jit turns an omitted variable into null, where an argument's default should apply.
    return (variables: Data, omissions: Omission[]) =>
      isCanonical(variables[name], omissions) && !(neverNull.has(name) && variables[name] == null);
  });
  return async (variables, context) => {
    const omissions: Omission[] = [];
    if (!checks.every((check) => check(variables, omissions))) return undefined;
    for (const [input, { name, defaultValue }] of omissions) input[name] = defaultValue;
    const { data, errors } = await compiled.query(undefined, context, variables);
    return errors || !data ? undefined : data;
  };
}

/** graphql-jit writes names into JavaScript, where `__proto__` and `constructor` are not plain. */
function isUsual(document: DocumentNode): boolean {
  let isPlain = true;
  visit(document, {
    Name({ value }) {
      isPlain &&=
        !(value in Object.prototype) && (!value.startsWith('__') || value === '__typename');
    },
    Directive() {
      isPlain = false;
    },
  });
  return isPlain;
}

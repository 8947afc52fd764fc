import type { GraphQLRequestContext } from '@apollo/server';
import {
  type ASTNode,
  type DocumentNode,
  GraphQLScalarType,
  GraphQLSchema,
  Kind,
  type OperationDefinitionNode,
  parseType,
  visit,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Selection } from '../limits/plan';
import type { Skipped, Variables } from '../limits/skipped';
import type { RequestContext } from '../schema/context';
import { neverNullOf } from './never-null';

type Data = Record<string, unknown>;
type Runner = (variables: Variables, context: RequestContext) => Promise<Data | undefined>;
type Request = Omit<GraphQLRequestContext<RequestContext>, 'response'>;

/** What was worked out to price an operation, and is the same for running it. */
export interface Priced {
  readonly roots: readonly Selection[];
  readonly skipped: Skipped;
  /** Valid, and with their defaults in place. */
  readonly variables: Variables;
}

const CACHE_BYTES = 16 * 2 ** 20;
/** Roughly what a compiled operation keeps: code for each field, and the parsed text. */
const BYTES = { operation: 20_000, field: 2000, character: 100 };
/** A longer query holds its data inline, and will hardly come again. */
const MAX_SOURCE_LENGTH = 10_000;
/** The libs' values are already what the scalars and enums would make of them. */
const OPTIONS = { disableLeafSerialization: true };
/** Every variable is declared to graphql-jit as this, or it would check and copy each row again. */
const CHECKED = new GraphQLScalarType({ name: 'Checked' });
const DECLINE: Runner = async () => undefined;

const fieldsIn = (selections: readonly Selection[]): number =>
  selections.reduce((sum, { children }) => sum + 1 + fieldsIn(children), 0);

/**
 * Makes an executor on graphql-jit, for canonical variables. It answers only when all goes well.
 * Whatever is unusual or ends in an error it leaves to graphql-js, so errors are the reference
 * implementation's own. Resolvers are pure, and running one twice does no harm.
 */
export function jitExecutor(
  schema: GraphQLSchema,
): (request: Request, priced: Priced) => Promise<Data | undefined> | undefined {
  const config = schema.toConfig();
  const jitSchema = new GraphQLSchema({ ...config, types: [...config.types, CHECKED] });
  const runners = new LRUCache<string, Runner>({ maxSize: CACHE_BYTES });
  return (call, { roots, skipped, variables }) => {
    const { document, operation, source = '', queryHash, contextValue } = call;
    if (!document || !operation || source.length > MAX_SOURCE_LENGTH) return undefined;
    const key = `${queryHash} ${operation.name?.value} ${skipped.map(({ loc }) => loc?.start)}`;
    let runner = runners.get(key);
    if (!runner) {
      runner = compile(jitSchema, document, operation, skipped);
      const size =
        BYTES.operation + BYTES.field * fieldsIn(roots) + BYTES.character * source.length;
      runners.set(key, runner, { size });
    }
    return runner(variables, contextValue);
  };
}

function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  skipped: Skipped,
): Runner {
  if (!hasPlainNames(document)) return DECLINE;
  const name = operation.name?.value;
  const compiled = compileQuery(schema, asPriced(document, skipped), name, OPTIONS);
  if (!isCompiledQuery(compiled)) return DECLINE;

  const neverNull = [...neverNullOf(schema, document, operation)];
  return async (variables, context) => {
    // graphql-jit turns an omitted variable into null, where an argument's default should apply.
    if (neverNull.some((it) => variables[it] == null)) return undefined;
    const { data, errors } = await compiled.query(undefined, context, variables);
    return errors || !data ? undefined : data;
  };
}

/** So graphql-jit runs the very fields and values that were priced, and reads nothing its own way. */
function asPriced(document: DocumentNode, skipped: readonly ASTNode[]): DocumentNode {
  const type = parseType(CHECKED.name);
  return visit(document, {
    enter: (node) => (node.kind === Kind.DIRECTIVE || skipped.includes(node) ? null : undefined),
    leave: (node) =>
      node.kind === Kind.VARIABLE_DEFINITION
        ? { ...node, type, defaultValue: undefined }
        : undefined,
  });
}

/** graphql-jit writes names into JavaScript, where `__proto__` and `constructor` are not plain. */
function hasPlainNames(document: DocumentNode): boolean {
  let isPlain = true;
  visit(document, {
    Name({ value }) {
      isPlain &&=
        !(value in Object.prototype) && (!value.startsWith('__') || value === '__typename');
    },
  });
  return isPlain;
}

import {
  type DocumentNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  Lexer,
  parse,
  type SelectionSetNode,
  Source,
  TokenKind,
  validate,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { fragmentsOf } from './fragments';
import { LIMITS } from './limits';
import { enforce } from './refusal';

const MAX_NAME_LENGTH = 200;
const MAX_DEFINITIONS = 200;
const HARMLESS_LENGTH = 1000;
const MAX_CHARACTERS_TO_LOCATE = 5_000_000;
const SIMPLIFY = 'Simplify the query.';
const USE_VARIABLES = 'Pass long lists as variables.';

/**
 * Makes a check of a query's text and shape. It runs before Apollo sees the query, because parsing
 * recurses and validation takes quadratic time. A syntax error is left for Apollo to report.
 */
export function queryShapeCheck(schema: GraphQLSchema): (query: string) => void {
  const admitted = new LRUCache<string, true>({
    max: 1000,
    maxSize: 2_000_000,
    sizeCalculation: (_, query) => query.length + 1,
  });
  return (query) => {
    if (admitted.get(query)) return;
    enforce(query.length, LIMITS.queryCharacters, 'characters of query', USE_VARIABLES);
    try {
      checkTokens(query);
      const document = parse(query, { noLocation: true });
      checkSelections(document);
      if (query.length > HARMLESS_LENGTH) checkErrors(schema, document, query.length);
    } catch (error) {
      if (!(error instanceof GraphQLError) || error.extensions['code']) throw error;
    }
    admitted.set(query, true);
  };
}

function checkTokens(query: string): void {
  const lexer = new Lexer(new Source(query));
  let depth = 0;
  for (let count = 1; lexer.advance().kind !== TokenKind.EOF; count++) {
    const { kind, value } = lexer.token;
    enforce(count, LIMITS.queryTokens, 'query tokens', USE_VARIABLES);
    if (kind === TokenKind.NAME)
      enforce(value.length, MAX_NAME_LENGTH, 'characters in a name', SIMPLIFY);
    if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) depth++;
    if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) depth--;
    enforce(depth, LIMITS.queryDepth, 'levels of depth', SIMPLIFY);
  }
}

/** To locate an error, graphql-js reads the text once for each of its nodes, which can be thousands. */
function checkErrors(schema: GraphQLSchema, document: DocumentNode, length: number): void {
  const errors = validate(schema, document, undefined, { maxErrors: LIMITS.errors });
  const nodes = errors.reduce((count, error) => count + (error.nodes?.length ?? 0), 0);
  if (errors[0] && nodes * length > MAX_CHARACTERS_TO_LOCATE) {
    throw new GraphQLError(errors[0].message, {
      extensions: { code: 'GRAPHQL_VALIDATION_FAILED' },
    });
  }
}

function checkSelections(document: DocumentNode): void {
  const { definitions } = document;
  enforce(definitions.length, MAX_DEFINITIONS, 'operations and fragments', SIMPLIFY);
  const fragments = fragmentsOf(document);

  let [selections, aliases] = [0, 0];
  const repeats = new Map<string, number>();
  const walked = new Set<SelectionSetNode>();
  const spreading = new Set<FragmentDefinitionNode>();

  const walk = (set: SelectionSetNode, path: string, depth: number): void => {
    walked.add(set);
    enforce(depth, LIMITS.queryDepth, 'levels of depth', SIMPLIFY);
    for (const node of set.selections) {
      enforce(++selections, LIMITS.selections, 'selections, with fragments spread out', SIMPLIFY);
      if (node.kind === Kind.FIELD) {
        if (node.alias)
          enforce(
            ++aliases,
            LIMITS.aliases,
            'aliases',
            'Use decodeAll or clearBook for many rows.',
          );
        const own = `${path}.${(node.alias ?? node.name).value}`;
        const count = (repeats.get(own) ?? 0) + 1;
        repeats.set(own, count);
        enforce(count, LIMITS.repeats, 'repeats of one field', SIMPLIFY);
        if (node.selectionSet) walk(node.selectionSet, own, depth + 1);
      } else if (node.kind === Kind.INLINE_FRAGMENT) {
        walk(node.selectionSet, path, depth);
      } else {
        const fragment = fragments.get(node.name.value);
        // An unknown or circular fragment is validation's to report.
        if (!fragment || spreading.has(fragment)) continue;
        spreading.add(fragment);
        walk(fragment.selectionSet, path, depth);
        spreading.delete(fragment);
      }
    }
  };

  // Operations first, so that a fragment is walked by itself only if none of them uses it.
  for (const kind of [Kind.OPERATION_DEFINITION, Kind.FRAGMENT_DEFINITION]) {
    definitions.forEach((node, index) => {
      if (node.kind !== kind || !('selectionSet' in node) || walked.has(node.selectionSet)) return;
      walk(node.selectionSet, String(index), 1);
    });
  }
}

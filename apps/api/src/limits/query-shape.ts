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
import { LIGHT, LIMITS } from './limits';
import { enforce, HEAVY } from './refusal';

const HARMLESS_LENGTH = 1000;
const MAX_CHARACTERS_TO_LOCATE = 5_000_000;

/**
 * Makes a check of a query's text and shape. It runs before Apollo parses the query, because
 * parsing recurses and validation takes quadratic time. A syntax error is left for Apollo to report.
 */
export function queryShapeCheck(
  schema: GraphQLSchema,
  isLightOnly: boolean,
): (query: string) => void {
  const admitted = new LRUCache<string, true>({
    max: 1000,
    maxSize: 2_000_000,
    sizeCalculation: (_, query) => query.length + 1,
  });
  return (query) => {
    if (admitted.get(query)) return;
    enforce(query.length, 'queryCharacters');
    if (isLightOnly && query.length > LIGHT.queryCharacters) throw HEAVY;
    try {
      checkTokens(query);
      const document = parse(query, { noLocation: true });
      const isLight = checkSelections(document);
      if (isLightOnly && !isLight) throw HEAVY;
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
    enforce(count, 'queryTokens');
    if (kind === TokenKind.NAME) enforce(value.length, 'nameCharacters');
    if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) depth++;
    if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) depth--;
    enforce(depth, 'queryDepth');
  }
}

/** To locate an error, graphql-js reads the text once for each of its nodes, which can be thousands. */
function checkErrors(schema: GraphQLSchema, document: DocumentNode, length: number): void {
  const errors = validate(schema, document, undefined, { maxErrors: LIMITS.errors });
  const nodes = errors.reduce((count, error) => count + (error.nodes?.length ?? 0), 0);
  if (errors[0] && nodes * length > MAX_CHARACTERS_TO_LOCATE) {
    throw new GraphQLError(errors[0].message, {
      extensions: { code: 'GRAPHQL_VALIDATION_FAILED', http: { status: 400 } },
    });
  }
}

/** Returns whether they are few enough to validate and compile on the main thread. */
function checkSelections(document: DocumentNode): boolean {
  const { definitions } = document;
  enforce(definitions.length, 'definitions');
  const fragments = fragmentsOf(document);

  let [selections, aliases] = [0, 0];
  const repeats = new Map<string, number>();
  const walked = new Set<SelectionSetNode>();
  const spreading = new Set<FragmentDefinitionNode>();

  const walk = (set: SelectionSetNode, path: string, depth: number): void => {
    walked.add(set);
    enforce(depth, 'queryDepth');
    for (const node of set.selections) {
      enforce(++selections, 'selections');
      if (node.kind === Kind.FIELD) {
        if (node.alias) enforce(++aliases, 'aliases');
        const own = `${path}.${(node.alias ?? node.name).value}`;
        const count = (repeats.get(own) ?? 0) + 1;
        repeats.set(own, count);
        enforce(count, 'repeats');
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
  return selections <= LIGHT.selections && Math.max(...repeats.values()) <= LIGHT.repeats;
}

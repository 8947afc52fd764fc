import {
  type DocumentNode,
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isSelectionNode,
  type OperationDefinitionNode,
  type SelectionNode,
  separateOperations,
  visit,
} from 'graphql';

export type Variables = Readonly<Record<string, unknown>>;
export type Skipped = readonly SelectionNode[];

const conditionals = new WeakMap<OperationDefinitionNode, readonly SelectionNode[]>();

/** The part of a document that one operation uses. */
export function partOf(document: DocumentNode, { name }: OperationDefinitionNode): DocumentNode {
  return separateOperations(document)[name?.value ?? ''] ?? document;
}

/** The fields and fragments that `@skip` and `@include` leave out, given these variables. */
export function skippedOf(
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Variables,
): Skipped {
  let nodes = conditionals.get(operation);
  if (!nodes) conditionals.set(operation, (nodes = withDirectives(partOf(document, operation))));
  return nodes.filter(
    (node) =>
      getDirectiveValues(GraphQLSkipDirective, node, variables)?.['if'] === true ||
      getDirectiveValues(GraphQLIncludeDirective, node, variables)?.['if'] === false,
  );
}

function withDirectives(document: DocumentNode): SelectionNode[] {
  const nodes: SelectionNode[] = [];
  visit(document, {
    enter(node) {
      if (isSelectionNode(node) && node.directives?.length) nodes.push(node);
    },
  });
  return nodes;
}

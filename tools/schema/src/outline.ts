import { parse, print, visit } from 'graphql';

/** A schema without its descriptions, which are free to change. */
export function outlineOf(schema: string): string {
  const bare = visit(parse(schema), {
    leave: (node) => ('description' in node ? { ...node, description: undefined } : undefined),
  });
  return `${print(bare)}\n`;
}

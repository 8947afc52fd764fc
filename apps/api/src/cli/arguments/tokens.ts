import { parseArgs } from 'node:util';
import { FLAG_NAMES, FLAGS } from './flags';

export type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number];

/** Cuts the arguments up and judges none, so that each refusal can be ours and in either language. */
export function tokensOf(args: readonly string[]): Token[] {
  const options = Object.fromEntries(
    FLAG_NAMES.map((name) => {
      const { value, short } = FLAGS[name];
      return [name, { type: value ? 'string' : 'boolean', ...(short && { short }) } as const];
    }),
  );
  return parseArgs({ args: [...args], options, strict: false, tokens: true }).tokens;
}

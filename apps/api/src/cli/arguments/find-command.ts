import { isFlagName } from './flags';
import { tokensOf } from './tokens';

/**
 * The word that stands where a subcommand would, or nothing if the arguments are the server's. After
 * a flag of the server's a word may be its value, as in `--host check`.
 */
export function findCommand(args: readonly string[]): string | undefined {
  const names: string[] = [];
  for (const token of tokensOf(args)) {
    if (token.kind === 'positional') return token.value;
    if (token.kind !== 'option' || !isFlagName(token.name)) return undefined;
    names.push(token.name);
  }
  return names.includes('help') && names.includes('language') ? 'help' : undefined;
}

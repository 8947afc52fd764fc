import { nearestName } from 'kopeck/internal/files';
import type { Phrase } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import { type Command, type FlagName, FLAGS, flagsOf, isFlagName } from './flags';
import { flagRepeated, mistyped, unknownFlag, valueMissing, valueUnwanted } from './reasons';
import type { Token } from './tokens';

/** A flag cut short is likelier than a slip: `--form` is `--format`, not `--from`. */
const meantBy = (name: string, known: readonly string[]): string | undefined =>
  known.find((flag) => name.length > 1 && flag.startsWith(name)) ?? nearestName(name, known);

/** The flags of a command, each with its text. A switch has an empty one. */
export function readFlags(
  tokens: readonly Token[],
  command: Command,
  report: Report,
): Map<FlagName, string> {
  const known = flagsOf(command);
  const flags = new Map<FlagName, string>();

  const read = (
    name: string,
    flag: string,
    value?: string,
    isJoined = false,
  ): Phrase | undefined => {
    if (!isFlagName(name) || !known.includes(name)) {
      const meant = isFlagName(name) ? undefined : meantBy(name, known);
      return meant ? mistyped({ word: flag, meant: `--${meant}` }) : unknownFlag({ flag, command });
    }
    if (!FLAGS[name].value) {
      if (value !== undefined) return valueUnwanted({ flag });
    } else if (!value?.trim() || (!isJoined && value.startsWith('--'))) {
      return valueMissing({ flag });
    }
    if (flags.has(name) && flags.get(name) !== (value ?? '')) return flagRepeated({ flag });
    flags.set(name, value ?? '');
    return undefined;
  };

  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const refusal = read(token.name, token.rawName, token.value, token.inlineValue);
    if (refusal) report.error('INVALID_INPUT', [], refusal);
  }
  return flags;
}

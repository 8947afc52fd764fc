import type { ReasonDefinition } from 'kopeck/internal/outcome';
import type { Changes } from '../changes';

/** One line for each reason: its name, and then each of its details with its kind. */
export function outlineOfReasons(definitions: readonly ReasonDefinition[]): string {
  const lines = definitions.map(({ reason, shape }) => {
    const details = Object.entries(shape).map(
      ([name, kind]) => `${name}:${typeof kind === 'string' ? kind : kind.join('|')}`,
    );
    return `${[reason, ...details].join('\t')}\n`;
  });
  return lines.sort().join('');
}

/** For each reason, its promises: a detail with its kind, or with one of its words. */
function promisesOf(outline: string): Map<string, string[]> {
  const lines = outline.split(/\r?\n/).filter((line) => line !== '');
  return new Map(
    lines.map((line) => {
      const [reason = '', ...details] = line.split('\t');
      const promises = details.flatMap((detail) => {
        const [name, kinds = ''] = detail.split(/:(.*)/);
        return kinds.split('|').map((kind) => `${name} (${kind})`);
      });
      return [reason, promises];
    }),
  );
}

/** What has changed between two outlines of the reasons. */
export function compareReasons(releasedOutline: string, currentOutline: string): Changes {
  const [released, current] = [promisesOf(releasedOutline), promisesOf(currentOutline)];
  const breaks = [...released].flatMap(([reason, details]) => {
    const kept = current.get(reason);
    if (!kept) return [`The reason ${reason} is gone.`];
    return details
      .filter((detail) => !kept.includes(detail))
      .map((detail) => `The reason ${reason} has lost the detail ${detail}.`);
  });
  return { breaks, added: [...current.keys()].filter((reason) => !released.has(reason)) };
}

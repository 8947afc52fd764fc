/** What is left of a name without its case and separators: `Min Step` and `min_step` are one. */
export const keyOfName = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_\p{Pd}\p{Cf}\u2212]/gu, '')
    .replaceAll('ё', 'е');

/** The known name that was most likely meant: one a slip or two away, or one that it begins. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const key = keyOfName(name);
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    const other = keyOfName(candidate);
    const allowed = other.length > 5 ? 2 : 1;
    const gap = Math.abs(key.length - other.length);
    const slips = gap > allowed ? Infinity : distance(key, other);
    // A name cut short is likelier than one run on: `step_value_cur` is not `step_value`.
    const isCut = key.length > 2 && other.startsWith(key);
    const partRank = isCut ? 3 : key.startsWith(other) ? 3 + gap : Infinity;
    const rank = slips <= allowed ? slips : partRank;
    if (rank < least) [nearest, least] = [candidate, rank];
  }
  return nearest;
}

/** Whether a name is another with one letter wrong, missing, extra or out of place. */
export function isSlipOf(name: string, known: string): boolean {
  const [key, other] = [keyOfName(name), keyOfName(known)];
  return other.length > 3 && Math.abs(key.length - other.length) < 2 && distance(key, other) === 1;
}

/** How many letters must be added, dropped, changed or swapped with a neighbour. */
function distance(a: string, b: string): number {
  const table: number[][] = [];
  const at = (i: number, j: number): number => table[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    table.push(row);
    for (let j = 1; j <= b.length; j++) {
      const changed = at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swapped = isSwap ? at(i - 2, j - 2) + 1 : Infinity;
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, changed, swapped));
    }
  }
  return at(a.length, b.length);
}

/** A Cyrillic С looks like a Latin C, so that a refusal of it would seem to make no sense. */
export const hasCyrillic = (text: string): boolean => /\p{Script=Cyrillic}/u.test(text);

/** A field of the API as a header of reference data spells it: `min_step`. */
export const snakeCaseOf = (field: string): string =>
  field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

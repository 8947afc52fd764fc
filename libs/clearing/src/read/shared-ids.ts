/** 53 bits of two multiplicative hashes, which a double holds exactly. */
function fingerprintOf(id: string): number {
  let [high, low] = [0, 0];
  for (let index = 0; index < id.length; index++) {
    const unit = id.charCodeAt(index);
    high = Math.imul(high ^ (high >>> 13) ^ unit, 0x85ebca6b);
    low = Math.imul(low ^ (low >>> 15) ^ unit, 0x9e3779b1);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

/**
 * False when no two trades have the same number, as is usual. Sorting a million fingerprints is many
 * times quicker than filling a set with the numbers, so it goes before any exact search for repeats.
 */
export function mayShareIds(trades: readonly { readonly id?: string | null }[]): boolean {
  const prints = new Float64Array(trades.length);
  let count = 0;
  for (const { id } of trades) if (id) prints[count++] = fingerprintOf(String(id));
  const sorted = prints.subarray(0, count).sort();
  return sorted.some((print, index) => index > 0 && print === sorted[index - 1]);
}

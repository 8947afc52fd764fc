/** The memory to hand to another thread with no copy. Small buffers share theirs, and are copied. */
export function transferListOf(bytes: string | Uint8Array | undefined): ArrayBuffer[] {
  if (typeof bytes !== 'object' || bytes.length <= Buffer.poolSize * 8) return [];
  return [bytes.buffer as ArrayBuffer];
}

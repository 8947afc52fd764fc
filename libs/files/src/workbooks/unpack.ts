import { Unzip, UnzipInflate } from 'fflate';

/** Deflate shrinks by a thousand times at most, so one push cannot overshoot a limit by much. */
const PUSH_BYTES = 8192;
const MAX_PARTS = 10_000;
const XML_PART = /\.(?:xml|rels)$/;

/**
 * The XML parts of an archive, as text. Undefined once they pass `limit` bytes: the sizes that an
 * archive declares can be false, so it is what comes out that counts. Throws on a damaged archive.
 */
export function unpack(bytes: Uint8Array, limit: number): Map<string, string> | undefined {
  const parts = new Map<string, string>();
  let [size, count] = [0, 0];
  const archive = new Unzip((file) => {
    count++;
    if (!XML_PART.test(file.name)) return;
    const decoder = new TextDecoder();
    let text = '';
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      text += decoder.decode(chunk, { stream: !isLast });
      if (isLast) parts.set(file.name, text);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += PUSH_BYTES) {
    const end = start + PUSH_BYTES;
    archive.push(bytes.subarray(start, end), end >= bytes.length);
    if (size > limit || count > MAX_PARTS) return undefined;
  }
  return parts;
}

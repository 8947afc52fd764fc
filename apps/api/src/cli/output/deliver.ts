import { createWriteStream, existsSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { defineReason } from 'kopeck/internal/outcome';
import { failure, type Result, success } from 'kopeck/outcome';

const CHUNK_LENGTH = 65_536;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const notWritten = defineReason(
  'OUTPUT_NOT_WRITTEN',
  { file: 'text', systemCode: 'text' },
  {
    EN: ({ file, systemCode }) =>
      `${file} cannot be written (${systemCode}). Check that its folder exists, that you may write there, that the disk has room, and that Excel does not have it open.`,
    RU: ({ file, systemCode }) =>
      `Не удалось записать ${file} (${systemCode}). Проверьте, что папка существует, что у вас есть право записи, на диске есть место, а файл не открыт в Excel.`,
  },
);

/** Text in pieces, or bytes. With no path it is for standard output. */
export interface Document {
  readonly path?: string;
  readonly content: Iterable<string> | Uint8Array;
}

function* chunksOf(content: Document['content']): Generator<string | Uint8Array> {
  if (content instanceof Uint8Array) return yield content;
  let chunk = '';
  for (const piece of content) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** A reader that has had enough, as `head` has, is no fault. */
async function print(content: Document['content'], stream: Writable): Promise<void> {
  for (const chunk of chunksOf(content)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
      stream.write(chunk, resolve),
    );
    if (error?.code === 'EPIPE') return;
    if (error) throw error;
  }
}

/**
 * Writes each file beside its place, and moves them in only once all are whole. A failure or a signal
 * leaves what was there before.
 */
export async function deliver(
  documents: readonly Document[],
  stdout: Writable,
): Promise<Result<null>> {
  const drafts = new Map<string, string>();
  const discard = (): void => drafts.forEach((draft) => existsSync(draft) && rmSync(draft));
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);

  let file = '';
  try {
    for (const { path, content } of documents) {
      if (path === undefined) continue;
      file = path;
      const before = statSync(path, { throwIfNoEntry: false });
      // A device or a pipe, such as /dev/null, is written to and never replaced.
      let draft = path;
      if (before?.isFile() ?? true) {
        const place = existsSync(path) ? realpathSync(path) : path;
        draft = join(dirname(place), `.${basename(place)}.${process.pid}.tmp`);
        drafts.set(place, draft);
      }
      await pipeline(chunksOf(content), createWriteStream(draft, { mode: before?.mode }));
    }
    for (const [place, draft] of drafts) renameSync(draft, (file = place));
    file = 'stdout';
    for (const { path, content } of documents) if (path === undefined) await print(content, stdout);
    return success(null);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === undefined || syscall === undefined) throw error;
    return failure('INVALID_INPUT', notWritten({ file, systemCode: code }));
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    discard();
  }
}

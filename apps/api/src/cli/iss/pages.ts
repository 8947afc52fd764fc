import { setTimeout as sleep } from 'node:timers/promises';
import type { Phrase } from 'kopeck/internal/outcome';
import { type Failure, failure, type Result, success } from 'kopeck/outcome';
import type { Address } from './addresses';
import { type Connection, download } from './download';
import { endlessReply, fetchFailed, foreignReply } from './reasons';

const PAUSE_MS = 100;
/** Twenty years of rates, two to a day and a hundred to a page, take half as many. */
const MAX_PAGES = 200;

export interface Page {
  /** The number of its first row, from 0. */
  readonly start: number;
  /** Just as they came. */
  readonly bytes: Buffer;
}

type Reply = Record<string, { columns?: string[]; data?: unknown[][] } | undefined>;

/** The rows are only counted here. `kopeck/files` reads them later, with each number's own digits. */
function outlineOf(bytes: Buffer, block: string): { rows: unknown[]; total?: number } | undefined {
  try {
    const reply = JSON.parse(new TextDecoder().decode(bytes)) as Reply;
    const [rows, cursor] = [reply[block]?.data, reply[`${block}.cursor`]];
    const total = cursor?.data?.[0]?.[cursor.columns?.indexOf('TOTAL') ?? -1];
    if (!Array.isArray(rows)) return undefined;
    return typeof total === 'number' ? { rows, total } : { rows };
  } catch {
    return undefined;
  }
}

/**
 * Every page of an address that has rows. A cursor tells where they end, but some replies have none
 * and some overstate the total, so an empty or a repeated page ends them too.
 */
export async function fetchPages(
  base: string,
  { path, block, isPaged }: Address,
  connection: Connection,
): Promise<Result<Page[]>> {
  const refuse = (cause: Phrase): Failure =>
    failure('INVALID_INPUT', fetchFailed({ address: base + path, cause, attempts: 1 }));
  const pages: Page[] = [];
  let start = 0;
  let previousRows = '';

  while (pages.length < MAX_PAGES) {
    await (connection.wait ?? sleep)(PAUSE_MS);
    const reply = await download(`${base}${path}${isPaged ? `&start=${start}` : ''}`, connection);
    if (!reply.ok) return reply;
    if (reply.value === null) return success(pages);
    const outline = outlineOf(reply.value, block);
    if (!outline) return refuse(foreignReply);

    const rows = JSON.stringify(outline.rows);
    if (outline.rows.length === 0 || rows === previousRows) return success(pages);
    pages.push({ start, bytes: reply.value });
    previousRows = rows;
    start += outline.rows.length;
    if (!isPaged || start >= (outline.total ?? Infinity)) return success(pages);
  }
  return refuse(endlessReply);
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Phrase } from 'kopeck/internal/outcome';
import { failure, type Result, success } from 'kopeck/outcome';
import { version } from '../../../../../package.json';
import { readUpTo } from '../inputs/read-up-to';
import { badStatus, endlessReply, fetchFailed, longWait, timedOut, unreachable } from './reasons';

const ATTEMPTS = 4;
const FIRST_RETRY_MS = 500;
const LONGEST_WAIT_MS = 60_000;
const MAX_REPLY_BYTES = 16 * 2 ** 20;

export interface Connection {
  readonly timeoutMs: number;
  readonly wait?: (ms: number) => Promise<unknown>;
}

interface Setback {
  readonly cause: Phrase;
  /** The least wait before another attempt. Without it, another would fare no better. */
  readonly waitMs?: number;
}

/** `Retry-After` is a number of seconds or a moment. */
function askedWaitMs(header: string | null): number {
  if (header === null) return 0;
  return (/^\d+$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now()) || 0;
}

function setbackOf({ status, headers }: Response): Setback {
  const cause = badStatus({ status });
  if (status < 500 && status !== 408 && status !== 429) return { cause };
  const waitMs = askedWaitMs(headers.get('retry-after'));
  return waitMs > LONGEST_WAIT_MS
    ? { cause: longWait({ seconds: Math.ceil(waitMs / 1000) }) }
    : { cause, waitMs };
}

async function attempt(address: string, timeoutMs: number): Promise<Buffer | null | Setback> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    // A redirect is not followed, so that no host is asked but the one that the user chose.
    const headers = { 'user-agent': `kopeck/${version}` };
    const response = await fetch(address, { signal, headers, redirect: 'manual' });
    if (response.ok && response.body) {
      return (await readUpTo(response.body, MAX_REPLY_BYTES)) ?? { cause: endlessReply };
    }
    await response.body?.cancel();
    return response.status === 404 ? null : setbackOf(response);
  } catch (error) {
    if (signal.aborted) return { cause: timedOut({ seconds: timeoutMs / 1000 }), waitMs: 0 };
    const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
    return { cause: unreachable({ systemCode: code ?? message }), waitMs: 0 };
  }
}

/** An address's bytes, or null if it has none. A passing fault is tried again, ever more slowly. */
export async function download(
  address: string,
  { timeoutMs, wait = sleep }: Connection,
): Promise<Result<Buffer | null>> {
  for (let attempts = 1; ; attempts++) {
    const reply = await attempt(address, timeoutMs);
    if (reply === null || !('cause' in reply)) return success(reply);
    if (reply.waitMs === undefined || attempts === ATTEMPTS) {
      return failure('INVALID_INPUT', fetchFailed({ address, cause: reply.cause, attempts }));
    }
    await wait(Math.max(reply.waitMs, FIRST_RETRY_MS * 2 ** (attempts - 1)));
  }
}

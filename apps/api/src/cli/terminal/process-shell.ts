import { todayInMoscow } from '../../schema/context';
import type { Shell } from './shell';

export function processShell(): Shell {
  const { stdout, stderr, env } = process;
  // A failed write is met where it is awaited. With no listener it would also end the process.
  for (const stream of [stdout, stderr]) stream.on('error', () => undefined);
  return {
    get stdin() {
      return process.stdin;
    },
    stdout,
    stderr,
    env,
    today: todayInMoscow(),
  };
}

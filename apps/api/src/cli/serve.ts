import { constants } from 'node:os';
import type { FastifyInstance } from 'fastify';
import { failure, type Result, success } from 'kopeck/outcome';
import { createServer } from '../http/server';
import { whyNotListening } from './serve-reasons';
import type { Settings } from './settings';

const SHUTDOWN_GRACE_MS = 25_000;
/** npm passes on a signal that its whole process group has already had, so one can come twice. */
const ECHO_MS = 500;
const PARENT_POLL_MS = 200;

/** Starts the server, and returns its address. */
export async function serve(settings: Settings): Promise<Result<string>> {
  const { port, host, data, corsOrigins, logLevel, workers } = settings;
  const folder =
    data === undefined
      ? undefined
      : await (await import('../reference-data/load-folder')).loadFolder(data);
  if (folder && !folder.ok) return folder;

  const app = await createServer({
    referenceRows: folder?.value.rows,
    corsOrigins,
    log: { level: logLevel },
    capacity: workers === undefined ? {} : { workers },
  });
  for (const { code, reason, message } of folder?.warnings ?? []) {
    app.log.warn({ code, reason }, message);
  }

  try {
    const bound = await app.connections.listen(host, port);
    stopOnSignal(app);
    return success(`http://${host.includes(':') ? `[${host}]` : host}:${bound}`);
  } catch (error) {
    await app.close();
    return failure('INVALID_INPUT', whyNotListening(error as Error, host, port));
  }
}

/** Requests in flight are finished, unless they outlast the grace or a second signal comes. */
function stopOnSignal(app: FastifyInstance): void {
  let since: number | undefined;
  const stop = (signal: string): void => {
    if (since !== undefined) return;
    since = performance.now();
    app.log.info({ signal }, 'stopping');
    setTimeout(() => app.connections.dropAll(), SHUTDOWN_GRACE_MS).unref();
    void app.close();
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    if (since === undefined || performance.now() - since < ECHO_MS) return stop(signal);
    process.exitCode = 128 + constants.signals[signal];
    app.connections.dropAll();
  };
  process.on('SIGTERM', onSignal).on('SIGINT', onSignal);

  // npm signals only the shell that it runs a script in, and some shells end without passing that on.
  if (process.env['npm_lifecycle_event'] !== 'start') return;
  const shell = process.ppid;
  setInterval(() => process.ppid === shell || stop('npm has ended'), PARENT_POLL_MS).unref();
}

import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { createReferenceData } from 'kopeck/contracts';
import { failure, type Result, success } from 'kopeck/outcome';
import { createServer } from '../http/server';
import type { Settings } from './settings';

const SHUTDOWN_GRACE_MS = 25_000;
const PARENT_POLL_MS = 200;

/** Starts the server, and returns its address. */
export async function serve({
  port,
  host,
  data,
  corsOrigins,
  logLevel,
}: Settings): Promise<Result<string>> {
  const referenceData =
    data === undefined
      ? createReferenceData()
      : (await import('../reference-data/load-folder')).loadFolder(data);
  if (!referenceData.ok) return referenceData;

  const app = await createServer({
    referenceData: referenceData.value,
    corsOrigins,
    log: { level: logLevel },
  });
  try {
    await app.listen({ port, host });
  } catch (error) {
    await app.close();
    return failure('INVALID_INPUT', whyNotListening(error as NodeJS.ErrnoException, host, port));
  }
  stopOnSignal(app);
  const bound = app.server.address() as AddressInfo;
  return success(`http://${host.includes(':') ? `[${host}]` : host}:${bound.port}`);
}

function whyNotListening({ code }: NodeJS.ErrnoException, host: string, port: number): string {
  if (code === 'EADDRINUSE')
    return `Port ${port} on ${host} is in use. Choose another with --port or PORT.`;
  if (code === 'EACCES')
    return `Port ${port} needs privileges. Choose one above 1023 with --port or PORT.`;
  return `Cannot listen on ${host} (${code}). Give an address of this machine with --host or HOST.`;
}

/** Requests in flight are finished, unless a stalled client outlasts the grace. */
function stopOnSignal(app: FastifyInstance): void {
  let isStopping = false;
  // npm passes on a signal that its whole process group has already had, so one can come twice.
  const stop = (signal: string): void => {
    if (isStopping) return;
    isStopping = true;
    app.log.info({ signal }, 'stopping');
    setTimeout(() => app.server.closeAllConnections(), SHUTDOWN_GRACE_MS).unref();
    void app.close();
  };
  process.on('SIGTERM', stop).on('SIGINT', stop);

  // npm signals only the shell that it runs a script in, and some shells end without passing that on.
  if (process.env['npm_lifecycle_event'] !== 'start') return;
  const shell = process.ppid;
  setInterval(() => process.ppid === shell || stop('npm has ended'), PARENT_POLL_MS).unref();
}

import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { FastifyReply } from 'fastify';
import type { Answer } from '../execution/exchange';
import { varyByEncoding } from './compression';
import { note, REQUEST_ID } from './observability';

export function sendAnswer(reply: FastifyReply, answer: Answer): FastifyReply {
  const { status, headers, body, notes } = answer;
  const { raw } = reply.request;
  note(reply.request, notes);
  reply.code(status).header('cache-control', 'no-store');
  // A page on another origin can read only the headers that are named to it.
  if (status === 503) reply.header('access-control-expose-headers', `${REQUEST_ID}, retry-after`);
  for (const [name, value] of Object.entries(headers)) {
    if (name === 'vary') varyByEncoding(reply);
    else reply.header(name, value);
  }

  if (status === 408) return reply.header('connection', 'close').send(body);
  const hasBody = raw.headers['content-length'] ?? raw.headers['transfer-encoding'];
  if (!hasBody || raw.complete !== false) return reply.send(body);
  reply.header('content-length', Buffer.byteLength(body));
  return reply.send(Readable.from(untilRead(body, raw)));
}

/**
 * An early refusal is sent at once, but ends only when the rest of the body has been thrown away.
 * To close with bytes unread would reset the connection, and the client would never see why.
 */
async function* untilRead(body: Answer['body'], request: Readable): AsyncGenerator<Answer['body']> {
  yield body;
  await finished(request.resume()).catch(() => undefined);
}

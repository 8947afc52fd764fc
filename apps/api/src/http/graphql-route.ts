import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import { definePhrase } from 'kopeck/internal/outcome';
import { type Answer, answerToError, type Call } from '../execution/exchange';
import type { Quota, Share } from '../limits/quota';
import { busy } from '../limits/refusal';
import { todayInMoscow } from '../schema/context';
import type { Pool } from '../workers/pool';
import type { Backend } from './backend';
import { note } from './observability';
import { receiveBody } from './receive-body';
import { sendAnswer } from './send-answer';
import { whenOver } from './when-over';

/** The system's own buffers take this much at once, so it is not held for a slow reader. */
const SMALL_ANSWER = 64 * 1024;
/** A reader that never quite stalls must not keep its share for ever. */
const SENDING_MS = 600_000;

const TOO_MANY_ANSWERS = definePhrase('SERVER_SENDING_TOO_MUCH', {
  EN: 'The server is still sending other large answers. Send this request again shortly.',
  RU: 'Сервер ещё отправляет другие большие ответы. Повторите запрос немного позже.',
});

/** It only unwinds the handler, and nobody reads it. */
const GONE = new GraphQLError('The client has gone.');

/** Adds `/graphql`. A request starts on the main thread, and moves to a worker if it is heavy. */
export function serveGraphql(app: FastifyInstance, backend: Backend): void {
  app.removeAllContentTypeParsers();
  // The handler reads the body, and a thread parses it.
  app.addContentTypeParser('application/json', (_, stream, done) => done(null, stream));

  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    async handler(request, reply) {
      const share = backend.bodies.share();
      let answer: Answer;
      try {
        const call = await callOf(request, share);
        answer = (await backend.engine(call)) ?? (await inWorker(backend.pool, call, reply));
        holdUntilSent(answer, backend.answers, reply);
      } catch (error) {
        answer = answerToError(error, request.headers);
      } finally {
        share.release();
      }
      return sendAnswer(reply, answer);
    },
  });
}

async function callOf(
  { method, url, headers, body, raw }: FastifyRequest,
  share: Share,
): Promise<Call> {
  const mark = url.indexOf('?');
  return {
    method,
    search: mark < 0 ? '' : url.slice(mark),
    headers,
    today: todayInMoscow(),
    body: body ? await receiveBody(raw, share) : undefined,
  };
}

async function inWorker(pool: Pool, call: Call, reply: FastifyReply): Promise<Answer> {
  note(reply.request, { worker: true });
  const gone = new AbortController();
  whenOver(reply, (isWhole) => isWhole || gone.abort(GONE));
  // The silence is the server's own, and a listener keeps Node from dropping the client for it.
  const wait = (): void => undefined;
  reply.raw.on('timeout', wait);
  try {
    return await pool.answer(call, gone.signal);
  } finally {
    reply.raw.off('timeout', wait);
  }
}

function holdUntilSent({ body, notes }: Answer, answers: Quota, reply: FastifyReply): void {
  if (body.length <= SMALL_ANSWER) return;
  const { request, server } = reply;
  const share = answers.share();
  if (!share.grow(Buffer.byteLength(body))) {
    note(request, notes);
    throw busy(TOO_MANY_ANSWERS);
  }
  const deadline = setTimeout(() => server.connections.dropAsSlow(request.raw.socket), SENDING_MS);
  whenOver(reply, () => {
    clearTimeout(deadline);
    share.release();
  });
}

import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import { answerToError } from '../execution/exchange';
import { badRequest, refusal } from '../limits/refusal';
import { sendAnswer } from './send-answer';

// Whatever is refused before Apollo sees it is answered in the shape of a GraphQL error too.

const NOT_JSON = definePhrase('BODY_TYPE_NOT_JSON', {
  EN: 'The body must be JSON. Send it as application/json.',
  RU: 'Тело запроса должно быть в формате JSON. Отправьте его как application/json.',
});

const MALFORMED = definePhrase('REQUEST_MALFORMED', {
  EN: 'The URL, a header or the body is malformed.',
  RU: 'Адрес, заголовок или тело запроса составлены неверно.',
});

const NO_ROUTE = definePhrase('ROUTE_NOT_FOUND', {
  EN: 'There is no such route. The API is at /graphql, and the playground at /.',
  RU: 'Такого адреса нет. API находится по адресу /graphql, а песочница — по адресу /.',
});

const wrongMethod = defineReason(
  'METHOD_NOT_ALLOWED',
  { methods: 'texts' },
  {
    EN: ({ methods }) => `This route takes only ${methods.join(' and ')}.`,
    RU: ({ methods }) => `Этот адрес принимает только ${methods.join(' и ')}.`,
  },
);

export function handleError(
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const { statusCode: status = 500 } = error;
  const cause = status < 500 ? badRequest(status === 415 ? NOT_JSON : MALFORMED, status) : error;
  sendAnswer(reply, answerToError(cause, request.headers));
}

export function handleNotFound(
  { server, url, headers }: FastifyRequest,
  reply: FastifyReply,
): void {
  const [path = ''] = url.split('?');
  const methods = ['GET', 'POST'].filter((method) => server.hasRoute({ method, url: path }));
  if (methods.length > 0) reply.header('allow', methods.join(', '));
  const error =
    methods.length > 0
      ? badRequest(wrongMethod({ methods }), 405)
      : refusal('NOT_FOUND', NO_ROUTE, 404);
  sendAnswer(reply, answerToError(error, headers));
}

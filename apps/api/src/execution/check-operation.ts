import type { GraphQLRequestContext } from '@apollo/server';
import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import { badRequest, refusal } from '../limits/refusal';
import { neverNullOf } from './never-null';

type Request = GraphQLRequestContext<object>;

const NO_SUBSCRIPTIONS = definePhrase('NO_SUBSCRIPTIONS', {
  EN: 'There are no subscriptions.',
  RU: 'Подписки (subscription) не поддерживаются.',
});

const nullVariable = defineReason(
  'VARIABLE_IS_NULL',
  { name: 'text' },
  {
    EN: ({ name }) =>
      `Variable "$${name}" must not be null where it is used. Give a value, or leave it out to get the default.`,
    RU: ({ name }) =>
      `Переменная $${name} здесь не может быть null. Укажите значение или не передавайте её, чтобы действовало значение по умолчанию.`,
  },
);

/** Apollo makes a cache key of a persisted query's hash without checking that it is text. */
export function tidyPersistedQuery({ request }: Request): void {
  const persisted = request.extensions?.['persistedQuery'];
  if (typeof persisted === 'object' && persisted && typeof persisted.sha256Hash !== 'string') {
    persisted.sha256Hash = '';
  }
}

/** Refuses what passes validation but cannot run. */
export function checkOperation({ schema, document, operation, request }: Request): void {
  if (!document || !operation) return;
  if (operation.operation === 'subscription') throw badRequest(NO_SUBSCRIPTIONS);
  // graphql-js would fail on such a null once for each item of a list, and locate every failure.
  for (const name of neverNullOf(schema, document, operation)) {
    if (request.variables?.[name] !== null) continue;
    throw refusal('BAD_USER_INPUT', nullVariable({ name }), 400);
  }
}

import type { ApolloClient, OperationVariables, TypedDocumentNode } from '@apollo/client';

/** Runs a mutation. Its answer can have 100,000 lines and is read once, so it is not cached. */
export async function send<Data, Variables extends OperationVariables>(
  client: ApolloClient,
  mutation: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const { data } = await client.mutate({ mutation, variables, fetchPolicy: 'no-cache' });
  return data as Data;
}

import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import possibleTypes from 'kopeck/possible-types.json';
import { fetchOrThrow } from './trouble';

/** A client of the server that served this page, under whatever path prefix. */
export function createClient(): ApolloClient {
  return new ApolloClient({
    // Without `possibleTypes` the cache would drop every field of a fragment on `Outcome`.
    cache: new InMemoryCache({ possibleTypes }),
    link: new HttpLink({ uri: new URL('../graphql', location.href).href, fetch: fetchOrThrow }),
    devtools: { enabled: false },
  });
}

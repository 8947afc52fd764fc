import { serverAudits } from 'graphql-http';
import { useListeningServer } from './testing/listening';

const server = useListeningServer();

const musts = serverAudits({ url: () => server.url }).filter(({ name }) => name.startsWith('MUST'));

test.each(musts)('$id $name', async ({ fn }) => {
  const { status, reason } = await fn();
  expect({ status, reason }).toEqual({ status: 'ok' });
});

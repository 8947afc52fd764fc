// The limit: node:http reads each request and sends an answer that was stored beforehand, by PUT.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const answers = new Map<unknown, Buffer>();

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  request.on('data', (chunk: Buffer) => chunks.push(chunk));
  request.on('end', () => {
    const key = request.headers['x-case'];
    if (request.method === 'PUT') answers.set(key, Buffer.concat(chunks));
    response.setHeader('content-type', 'application/json');
    response.end(request.method === 'PUT' ? '' : answers.get(key));
  });
}).listen(0, '127.0.0.1', () => {
  console.error(`http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`);
});

import { negotiate } from '@fastify/accept-negotiator';
import type { FastifyReply } from 'fastify';

/** Anything shorter goes in a packet or two as it is. */
export const WORTH_COMPRESSING_BYTES = 2048;

/** Whether a request's `Accept-Encoding` admits gzip. */
export function acceptsGzip(header: string | undefined): boolean {
  return header !== undefined && negotiate(header.toLowerCase(), ['gzip', 'identity']) === 'gzip';
}

/** Adds to the `Vary` that CORS may have set. */
export function varyByEncoding(reply: FastifyReply): void {
  const earlier = reply.getHeader('vary');
  reply.header('vary', earlier ? `${earlier}, Accept-Encoding` : 'Accept-Encoding');
}

import type { FastifyReply } from 'fastify';

/** Calls back once, when an answer has been handed to the system whole or its connection is lost. */
export function whenOver({ raw, request }: FastifyReply, then: (isWhole: boolean) => void): void {
  const { socket } = request.raw;
  if (socket.destroyed) return then(false);

  let isOver = false;
  const end = (isWhole: boolean): void => {
    if (isOver) return;
    isOver = true;
    if (isQueued) socket.off('close', lose);
    then(isWhole);
  };
  const lose = (): void => end(false);
  // Node tells an answer nothing while it waits behind another on the same connection.
  const isQueued = !raw.socket;
  if (isQueued) socket.setMaxListeners(0).on('close', lose);
  raw.on('finish', () => end(!socket.destroyed && !socket.errored)).on('close', lose);
}

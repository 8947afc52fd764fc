import type { IncomingMessage } from 'node:http';
import { definePhrase } from 'kopeck/internal/outcome';
import { LIGHT, LIMITS } from '../limits/limits';
import type { Share } from '../limits/quota';
import { badRequest, bodyTooLarge, busy, overLimit } from '../limits/refusal';

const TOO_MANY_BODIES = definePhrase('SERVER_RECEIVING_TOO_MUCH', {
  EN: 'The server is busy with other large requests. Send this one again shortly.',
  RU: 'Сервер занят другими большими запросами. Повторите запрос немного позже.',
});

const STALLED = definePhrase('BODY_STALLED', {
  EN: 'The body stopped coming before its end. Check its Content-Length, and send it again.',
  RU: 'Тело запроса перестало поступать, не дойдя до конца. Проверьте Content-Length и повторите запрос.',
});

/**
 * Reads a body into one buffer. A large one counts against `share` by the bytes that have come, so
 * a client cannot take the room merely by announcing a length.
 */
export function receiveBody(request: IncomingMessage, share: Share): Promise<Uint8Array> {
  const declared = Number(request.headers['content-length'] ?? NaN);
  if (declared > LIMITS.bodyBytes) return Promise.reject(bodyTooLarge());

  return new Promise((resolve, reject) => {
    let bytes: Buffer | undefined;
    let length = 0;
    const refuse = (refusal: Error): void => {
      request.off('data', take).off('timeout', giveUp);
      bytes = undefined;
      reject(refusal);
    };
    const giveUp = (): void => refuse(overLimit(STALLED, 408));
    const take = (chunk: Buffer): void => {
      const total = length + chunk.length;
      if (total > LIMITS.bodyBytes) return refuse(bodyTooLarge());
      if (total > LIGHT.bodyBytes && !share.grow(chunk.length))
        return refuse(busy(TOO_MANY_BODIES));
      if (!bytes || total > bytes.length) {
        const larger = Buffer.allocUnsafe(
          Math.max(total, Math.min(4 * total, declared || LIMITS.bodyBytes)),
        );
        bytes?.copy(larger, 0, 0, length);
        bytes = larger;
      }
      length += chunk.copy(bytes, length);
    };
    request.on('data', take);
    request.on('end', () => resolve(bytes?.subarray(0, length) ?? Buffer.alloc(0)));
    request.on('error', () => refuse(badRequest(STALLED)));
    request.on('timeout', giveUp);
  });
}

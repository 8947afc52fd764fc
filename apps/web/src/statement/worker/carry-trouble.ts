// Both threads load this. A thrown error would otherwise leave the worker as a bare message.
import { type TransferHandler, transferHandlers } from 'comlink';
import { type Trouble, TroubleError, troubleOf } from '../../api/trouble';

const usual = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, unknown>;

transferHandlers.set('throw', {
  canHandle: usual.canHandle,
  serialize: (thrown) => [troubleOf((thrown as { value: unknown }).value), []],
  deserialize(trouble) {
    throw new TroubleError(trouble as Trouble);
  },
});

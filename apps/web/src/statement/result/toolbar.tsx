import type { ReactNode } from 'react';
import { useWords } from '../../language/language';
import { Day } from '../../ui/values';
import type { Cleared } from '../worker/book-worker';
import type { RemoteWorker } from '../worker/start-worker';
import { SaveButton } from './save-button';

/** A browser is slow to draw a longer list. The filter of the amounts still finds any account. */
const MOST_CHOICES = 5000;

const WORDS = {
  account: { EN: 'Account', RU: 'Счёт' },
  all: { EN: 'All accounts', RU: 'Все счета' },
  save: { EN: 'Save the statement as CSV', RU: 'Сохранить выписку в CSV' },
};

interface Props {
  readonly worker: RemoteWorker;
  readonly cleared: Cleared;
  readonly account: string | undefined;
  readonly onAccount: (account: string | undefined) => void;
}

/** Whose statement this is, and for what days. */
export function Toolbar({ worker, cleared, account, onAccount }: Props): ReactNode {
  const words = useWords(WORDS);
  const { from, to, accounts = [] } = cleared;
  return (
    <div className="inline toolbar">
      {accounts.length === 1 && (
        <strong>
          {words.account} {accounts[0]}
        </strong>
      )}
      {accounts.length > 1 && accounts.length <= MOST_CHOICES && (
        <select
          aria-label={words.account}
          value={account ?? ''}
          onChange={({ target }) => onAccount(target.value || undefined)}
        >
          <option value="">{words.all}</option>
          {accounts.map((each) => (
            <option key={each} value={each}>
              {each}
            </option>
          ))}
        </select>
      )}
      <span className="muted">
        <Day value={from} /> – <Day value={to} />
      </span>
      <SaveButton className="tools" worker={worker} table="statement" account={account}>
        {words.save}
      </SaveButton>
    </div>
  );
}

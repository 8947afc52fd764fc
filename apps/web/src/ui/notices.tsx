import './notices.css';
import { type ReactNode, useState } from 'react';
import { formatNumber } from '../language/format';
import { type Both, useLanguage, useWords } from '../language/language';

const FIRST_SHOWN = 6;

const WORDS = {
  problem: { EN: 'Problem', RU: 'Ошибка' },
  warning: { EN: 'Warning', RU: 'Предупреждение' },
  all: { EN: 'Show all', RU: 'Показать все' },
};

interface Props {
  readonly kind: 'problem' | 'warning';
  readonly notices: readonly Both[];
}

export function Notices({ kind, notices }: Props): ReactNode {
  const language = useLanguage();
  const words = useWords(WORDS);
  const [showsAll, setShowsAll] = useState(false);
  if (notices.length === 0) return null;

  const shown = showsAll ? notices : notices.slice(0, FIRST_SHOWN);
  return (
    <div className={`notice ${kind}`} role={kind === 'problem' ? 'alert' : undefined}>
      <ul>
        {shown.map((notice, index) => (
          <li key={index}>
            <span className="unseen">{words[kind]}: </span>
            {notice[language]}
          </li>
        ))}
      </ul>
      {shown.length < notices.length && (
        <button onClick={() => setShowsAll(true)}>
          {words.all} ({formatNumber(notices.length, language)})
        </button>
      )}
    </div>
  );
}

interface OutcomeProps {
  readonly of: { readonly errors: readonly Both[]; readonly warnings: readonly Both[] };
}

/** Everything that an answer says beside its data. */
export function OutcomeNotices({ of: { errors, warnings } }: OutcomeProps): ReactNode {
  return (
    <>
      <Notices kind="problem" notices={errors} />
      <Notices kind="warning" notices={warnings} />
    </>
  );
}

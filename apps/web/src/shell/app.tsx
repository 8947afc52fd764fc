import './shell.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { CodeView } from '../code/code-view';
import { ExpiriesView } from '../expiries/expiries-view';
import { useLanguageChoice, useWords } from '../language/language';
import { StatementView } from '../statement/statement-view';
import { linkTo, useAddress, type View, VIEWS } from './address';

const WORDS = {
  code: { EN: 'Code', RU: 'Код' },
  expiries: { EN: 'Expiries', RU: 'Экспирации' },
  statement: { EN: 'Statement', RU: 'Выписка' },
  views: { EN: 'Views', RU: 'Разделы' },
  language: { EN: 'Language', RU: 'Язык' },
  playground: { EN: 'API playground', RU: 'Песочница API' },
  licences: { EN: 'Licences', RU: 'Лицензии' },
  storesNothing: {
    EN: 'The server computes each answer and stores nothing.',
    RU: 'Сервер только считает и ничего не хранит.',
  },
};

const LANGUAGES = [
  { language: 'EN', name: 'English' },
  { language: 'RU', name: 'Русский' },
] as const;

export function App(): ReactNode {
  const words = useWords(WORDS);
  const { view, params } = useAddress();
  // A view that was opened before is found as it was left.
  const visited = useRef<Partial<Record<View, string>>>({}).current;
  visited[view] = linkTo(view, params);
  useEffect(() => {
    document.title = `${words[view]} · Kopeck`;
  }, [words, view]);

  return (
    <>
      <header className="top">
        <div className="page">
          <span className="brand">
            <img src="icon.svg" alt="" width={22} height={22} /> Kopeck
          </span>
          <nav aria-label={words.views}>
            {VIEWS.map((each) => (
              <a
                key={each}
                href={visited[each] ?? linkTo(each)}
                aria-current={each === view ? 'page' : undefined}
              >
                {words[each]}
              </a>
            ))}
          </nav>
          <LanguageSwitch label={words.language} />
        </div>
      </header>
      <main className="page">
        {view === 'code' && <CodeView params={params} />}
        {view === 'expiries' && <ExpiriesView params={params} />}
        {visited.statement && <StatementView isShown={view === 'statement'} />}
      </main>
      <footer className="page bottom">
        <span>{words.storesNothing}</span>
        <a href="../">{words.playground}</a>
        <a href="LICENSES.txt">{words.licences}</a>
      </footer>
    </>
  );
}

function LanguageSwitch({ label }: { readonly label: string }): ReactNode {
  const { language: chosen, choose } = useLanguageChoice();
  return (
    <div className="switch" role="group" aria-label={label}>
      {LANGUAGES.map(({ language, name }) => (
        <button
          key={language}
          lang={language.toLowerCase()}
          title={name}
          aria-pressed={language === chosen}
          onClick={() => choose(language)}
        >
          {language}
        </button>
      ))}
    </div>
  );
}

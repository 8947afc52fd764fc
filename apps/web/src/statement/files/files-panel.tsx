import './files.css';
import type { FileSummary } from 'kopeck/files';
import { type ReactNode, useRef } from 'react';
import { useLanguage, useWords } from '../../language/language';
import { Panel } from '../../ui/layout';
import { Figure } from '../../ui/values';
import { EXAMPLE } from './example';
import type { Inputs } from './use-inputs';

const WORDS = {
  title: { EN: 'Files', RU: 'Файлы' },
  example: { EN: 'an invented example', RU: 'вымышленный пример' },
  showExample: { EN: 'Show the example', RU: 'Показать пример' },
  removeAll: { EN: 'Remove all', RU: 'Убрать все' },
  remove: { EN: 'Remove', RU: 'Убрать' },
  choose: { EN: 'Choose files', RU: 'Выбрать файлы' },
  drop: { EN: 'or drop them here', RU: 'или перетащите их сюда' },
  kinds: {
    EN: 'Trades, positions, prices, rates and your broker’s figures: CSV, Excel, QUIK or ISS.',
    RU: 'Сделки, позиции, цены, курсы и суммы брокера: CSV, Excel, QUIK или ИСС.',
  },
  rows: { EN: 'Rows', RU: 'Строк' },
  notRead: { EN: 'Not read', RU: 'Не прочитан' },
  unused: { EN: 'Columns not used', RU: 'Не использованы столбцы' },
};

interface Props {
  readonly inputs: Inputs;
  /** Absent while the files are being read. */
  readonly summaries: readonly FileSummary[] | undefined;
  readonly isDraggedOver: boolean;
}

export function FilesPanel({ inputs, summaries, isDraggedOver }: Props): ReactNode {
  const { files } = inputs.given;
  const words = useWords(WORDS);
  const picker = useRef<HTMLInputElement>(null);
  const chooser = useRef<HTMLButtonElement>(null);
  const isEmpty = files.length === 0;

  function remove(file: File): void {
    chooser.current?.focus({ preventScroll: true });
    inputs.remove(file);
  }

  return (
    <Panel
      title={words.title}
      note={inputs.isExample && words.example}
      tools={
        !inputs.isExample && (
          <button className="plain" onClick={() => inputs.startWith(isEmpty ? EXAMPLE : [])}>
            {isEmpty ? words.showExample : words.removeAll}
          </button>
        )
      }
    >
      <div className={isDraggedOver ? 'drop over' : 'drop'}>
        <button ref={chooser} onClick={() => picker.current?.click()}>
          {words.choose}
        </button>
        <span>{words.drop}</span>
        <p className="muted small">{words.kinds}</p>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ target }) => {
            inputs.add([...(target.files ?? [])]);
            // Or the same file, once corrected, could not be chosen again.
            target.value = '';
          }}
        />
      </div>
      <ul className="files">
        {files.map((file) => (
          <li key={file.name}>
            <strong>{file.name}</strong>
            <button
              className="plain"
              aria-label={`${words.remove} ${file.name}`}
              onClick={() => remove(file)}
            >
              ×
            </button>
            <TakenFor tables={summaries?.filter(({ name }) => name === file.name)} />
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function TakenFor({ tables }: { readonly tables: readonly FileSummary[] | undefined }): ReactNode {
  const words = useWords(WORDS);
  const language = useLanguage();
  if (!tables) return <p>…</p>;
  if (tables.length === 0) return <p className="not-read">{words.notRead}</p>;
  return tables.map(({ sheet, takenFor, rows, leftOut, unusedColumns }, index) => (
    <div key={index}>
      <p>
        {sheet && `${sheet}: `}
        {takenFor.text[language]} · {words.rows}: <Figure value={rows} />
      </p>
      {leftOut.map(({ reason, text }) => (
        <p key={reason} className="left-out">
          {text[language]}
        </p>
      ))}
      {unusedColumns.length > 0 && (
        <details>
          <summary>
            {words.unused}: {unusedColumns.length}
          </summary>
          {unusedColumns.join(', ')}
        </details>
      )}
    </div>
  ));
}

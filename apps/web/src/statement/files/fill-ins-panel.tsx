import { type ReactNode, useState } from 'react';
import { useWords } from '../../language/language';
import { DateField } from '../../ui/date-field';
import { Field, Panel } from '../../ui/layout';
import type { FillIn, Lack } from '../worker/read';
import type { Inputs } from './use-inputs';

const WORDS = {
  title: { EN: 'What the files leave out', RU: 'Чего нет в файлах' },
  hint: {
    EN: 'These files have no column for the account or the day. What you enter applies to all of a file’s rows.',
    RU: 'В этих файлах нет столбца со счётом или датой. Введённое значение относится ко всем строкам файла.',
  },
  account: { EN: 'Account', RU: 'Счёт' },
  date: { EN: 'Trading day', RU: 'Торговый день' },
};

interface Props {
  readonly inputs: Inputs;
  /** What the latest reading could not do without. */
  readonly lacks: readonly Lack[];
}

/** Asks for the account or the day of each file that has no column for it. */
export function FillInsPanel({ inputs, lacks }: Props): ReactNode {
  const words = useWords(WORDS);
  const { files, settings } = inputs.given;
  // A field stays once it was asked for, though the file no longer lacks it.
  const [asked, setAsked] = useState<readonly (Lack & { readonly of?: File })[]>([]);
  const isAsked = (file: string, field: FillIn): boolean =>
    asked.some((each) => each.file === file && each.field === field);
  const added = lacks
    .filter(({ file, field }) => !isAsked(file, field))
    .map((lack) => ({ ...lack, of: files.find(({ name }) => name === lack.file) }));
  const kept = asked.filter(({ of }) => files.some((file) => file === of));
  if (added.length > 0 || kept.length < asked.length) setAsked([...kept, ...added]);
  if (asked.length === 0) return null;

  return (
    <Panel title={words.title}>
      <div className="padded stack">
        <p className={lacks.length > 0 ? 'notice warning' : 'muted'} role="status">
          {words.hint}
        </p>
        {[...new Set(asked.map(({ file }) => file))].map((file) => (
          <fieldset key={file} className="fields fill-ins">
            <legend>{file}</legend>
            {isAsked(file, 'account') && (
              <Field title={words.account}>
                <input
                  value={settings.fillIns.get(file)?.account ?? ''}
                  onChange={({ target }) =>
                    inputs.fillIn(file, { account: target.value || undefined })
                  }
                />
              </Field>
            )}
            {isAsked(file, 'date') && (
              <DateField
                title={words.date}
                value={settings.fillIns.get(file)?.date}
                onChange={(date) => inputs.fillIn(file, { date })}
              />
            )}
          </fieldset>
        ))}
      </div>
    </Panel>
  );
}

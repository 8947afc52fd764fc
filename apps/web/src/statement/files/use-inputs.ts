import { useMemo, useState } from 'react';
import type { FillIns, Settings } from '../worker/read';
import { EXAMPLE } from './example';

interface Given {
  readonly files: readonly File[];
  readonly settings: Settings;
}

/** Everything that a statement is made from, and the ways to change it. */
export interface Inputs {
  readonly given: Given;
  readonly isExample: boolean;
  readonly add: (files: readonly File[]) => void;
  readonly remove: (file: File) => void;
  readonly startWith: (files: readonly File[]) => void;
  readonly setPeriod: (ends: Pick<Settings, 'from' | 'to'>) => void;
  readonly fillIn: (file: string, values: FillIns) => void;
}

const start = (files: readonly File[]): Given => ({ files, settings: { fillIns: new Map() } });
const isExample = ({ files }: Given): boolean => files.some((file) => EXAMPLE.includes(file));

/** A file with a name that is already there takes its place: it is the same file, corrected. */
function withFiles(given: Given, added: readonly File[]): Given {
  if (added.length === 0) return given;
  // The example must never be mixed into a real account.
  const { files, settings } = isExample(given) ? start([]) : given;
  const byName = new Map([...files, ...added].map((file) => [file.name, file]));
  return { files: [...byName.values()], settings };
}

function withoutFile({ files, settings }: Given, file: File): Given {
  const left = files.filter((each) => each !== file);
  const fillIns = new Map([...settings.fillIns].filter(([name]) => name !== file.name));
  return left.length > 0 ? { files: left, settings: { ...settings, fillIns } } : start([]);
}

function withFillIns({ files, settings }: Given, file: string, values: FillIns): Given {
  const fillIns = new Map(settings.fillIns).set(file, { ...settings.fillIns.get(file), ...values });
  return { files, settings: { ...settings, fillIns } };
}

export function useInputs(): Inputs {
  const [given, setGiven] = useState(() => start(EXAMPLE));
  const changes = useMemo<Omit<Inputs, 'given' | 'isExample'>>(
    () => ({
      add: (files) => setGiven((old) => withFiles(old, files)),
      remove: (file) => setGiven((old) => withoutFile(old, file)),
      startWith: (files) => setGiven(start(files)),
      setPeriod: (ends) => setGiven((old) => ({ ...old, settings: { ...old.settings, ...ends } })),
      fillIn: (file, values) => setGiven((old) => withFillIns(old, file, values)),
    }),
    [],
  );
  return { given, isExample: isExample(given), ...changes };
}

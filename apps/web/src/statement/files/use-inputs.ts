import { useMemo, useState } from 'react';
import type { FillIns, Settings } from '../worker/read';
import { EXAMPLE } from './example';

interface Given {
  readonly files: readonly File[];
  readonly settings: Settings;
  /** The files whose places were taken by the last ones added. */
  readonly replaced?: readonly File[];
}

/** Everything that a statement is made from, and the ways to change it. */
export interface Inputs {
  readonly given: Given;
  readonly isExample: boolean;
  readonly add: (files: readonly File[]) => void;
  readonly keepReplaced: () => void;
  readonly remove: (file: File) => void;
  readonly startWith: (files: readonly File[]) => void;
  readonly setPeriod: (ends: Pick<Settings, 'from' | 'to'>) => void;
  readonly fillIn: (file: string, values: FillIns) => void;
}

const start = (files: readonly File[]): Given => ({ files, settings: { fillIns: new Map() } });
const isExample = ({ files }: Given): boolean => files.some((file) => EXAMPLE.includes(file));

const isSameFile = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

/** Gives each file a name that none before it has. */
function namedApart(files: readonly File[]): File[] {
  const names = new Set<string>();
  return files.map((file) => {
    let { name } = file;
    for (let copy = 2; names.has(name); copy++) name = `${file.name} (${copy})`;
    names.add(name);
    return name === file.name ? file : new File([file], name);
  });
}

/**
 * A file with a name that is already there takes its place, as it is usually the same file corrected.
 * It may be another day's, so the page tells of it and asks for its account and day again.
 */
function withFiles(given: Given, chosen: readonly File[]): Given {
  if (chosen.length === 0) return given;
  // The example must never be mixed into a real account.
  const { files, settings } = isExample(given) ? start([]) : given;
  const added = namedApart(chosen).filter((file) => !files.some((old) => isSameFile(old, file)));
  const isTaken = (name: string): boolean => added.some((file) => file.name === name);
  return {
    files: [...files.filter(({ name }) => !isTaken(name)), ...added],
    settings: {
      ...settings,
      fillIns: new Map([...settings.fillIns].filter(([name]) => !isTaken(name))),
    },
    replaced: files.filter(({ name }) => isTaken(name)),
  };
}

function withReplaced({ files, settings, replaced = [] }: Given): Given {
  return { files: namedApart([...files, ...replaced]), settings };
}

function withoutFile({ files, settings }: Given, file: File): Given {
  const left = files.filter((each) => each !== file);
  const fillIns = new Map([...settings.fillIns].filter(([name]) => name !== file.name));
  return left.length > 0 ? { files: left, settings: { ...settings, fillIns } } : start([]);
}

function withFillIns(given: Given, file: string, values: FillIns): Given {
  const { settings } = given;
  const fillIns = new Map(settings.fillIns).set(file, { ...settings.fillIns.get(file), ...values });
  return { ...given, settings: { ...settings, fillIns } };
}

export function useInputs(): Inputs {
  const [given, setGiven] = useState(() => start(EXAMPLE));
  const changes = useMemo<Omit<Inputs, 'given' | 'isExample'>>(
    () => ({
      add: (files) => setGiven((old) => withFiles(old, files)),
      keepReplaced: () => setGiven(withReplaced),
      remove: (file) => setGiven((old) => withoutFile(old, file)),
      startWith: (files) => setGiven(start(files)),
      setPeriod: (ends) => setGiven((old) => ({ ...old, settings: { ...old.settings, ...ends } })),
      fillIn: (file, values) => setGiven((old) => withFillIns(old, file, values)),
    }),
    [],
  );
  return { given, isExample: isExample(given), ...changes };
}

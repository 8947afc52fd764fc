import {
  FILE_LIMITS,
  type FileSummary,
  type InputFile,
  readFiles,
  type Reading,
} from 'kopeck/files';
import { messageOf, type Problem, type Warning } from 'kopeck/outcome';
import { detailOf } from '../../api/details';
import { TroubleError } from '../../api/trouble';
import type { Both } from '../../language/language';

export type FillIn = 'account' | 'date';
export type FillIns = Readonly<Partial<Record<FillIn, string>>>;

/** What the reader adds to the files. */
export interface Settings {
  readonly from?: string;
  readonly to?: string;
  /** By a file's name. */
  readonly fillIns: ReadonlyMap<string, FillIns>;
}

export interface Lack {
  readonly file: string;
  readonly field: FillIn;
}

export interface ReadReport {
  readonly files: readonly FileSummary[];
  readonly errors: readonly Both[];
  readonly warnings: readonly Both[];
  /** The columns that are missing, and for which the page can ask. These are not among `errors`. */
  readonly lacks: readonly Lack[];
}

const LACKS: Readonly<Record<string, FillIn>> = {
  ACCOUNT_NOT_GIVEN: 'account',
  TRADE_DATE_NOT_GIVEN: 'date',
};

const bothOf = (notice: Problem | Warning): Both => ({
  EN: messageOf(notice, 'EN'),
  RU: messageOf(notice, 'RU'),
});

function lackOf({ reason = '', details = [] }: Problem): Lack | undefined {
  const [field, file] = [LACKS[reason], detailOf({ details }, 'file')];
  return field && file ? { field, file } : undefined;
}

/** A browser refuses a file that has changed on the disk since it was chosen. */
const unopened = ({ name }: File): Both => ({
  EN: `${name}: The file has changed or moved since it was added. Add it again.`,
  RU: `${name}: Файл изменён или перемещён после добавления. Добавьте его заново.`,
});

export async function read(
  files: readonly File[],
  { from, to, fillIns }: Settings,
): Promise<{ reading?: Reading; report: ReadReport }> {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size > FILE_LIMITS.bytes) throw new TroubleError({ kind: 'TOO_LARGE' });

  const opened: InputFile[] = [];
  const errors: Both[] = [];
  for (const file of files) {
    const buffer = await file.arrayBuffer().catch(() => undefined);
    const { name } = file;
    if (buffer) opened.push({ name, bytes: new Uint8Array(buffer), ...fillIns.get(name) });
    else errors.push(unopened(file));
  }
  if (errors.length > 0) return { report: { files: [], errors, warnings: [], lacks: [] } };

  const result = await readFiles(opened, { from, to });
  const problems = result.ok ? [] : result.errors;
  return {
    reading: result.ok ? result.value : undefined,
    report: {
      files: result.ok ? result.value.files : result.files,
      errors: problems.filter((problem) => !lackOf(problem)).map(bothOf),
      warnings: result.warnings.map(bothOf),
      lacks: problems.flatMap((problem) => lackOf(problem) ?? []),
    },
  };
}

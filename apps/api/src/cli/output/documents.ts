import type { Warning } from 'kopeck/outcome';
import type { Manner, Options } from '../arguments/read-arguments';
import type { Answer, Outcome } from '../job';
import { type Screen, widthOf } from '../terminal/shell';
import type { Document } from './deliver';
import { jsonObject, mapped, noticesJson } from './json';
import { printable } from './text';

export const asLines = (lines: Iterable<string>): Iterable<string> =>
  mapped(lines, (line) => `${line}\n`);

/** CSV keeps a name as it is, and so is made safe only on its way to a terminal. */
const forTerminal = (csv: string): string =>
  csv.replace(/\r\n/g, '\n').replace(/[^\n]+/g, printable);

/** What a run has to write: its result, and the closing positions if they were asked for. */
export function documentsOf(
  answer: Answer,
  warnings: readonly Warning[],
  { format, language, explain, output, savePositions }: Options,
  stdout: Screen,
): Document[] {
  const isShown = output === undefined && stdout.isTTY;
  const layout = { language, explain, width: isShown ? widthOf(stdout) : Infinity };
  const contentOf = {
    table: () => asLines(answer.table(layout)),
    csv: () => (isShown ? mapped(answer.csv(layout), forTerminal) : answer.csv(layout)),
    json: () => {
      const notices = noticesJson({ errors: answer.errors, warnings }, language);
      return asLines(jsonObject({ ...notices, ...answer.json(layout) }));
    },
  };
  const positions = savePositions === undefined ? undefined : answer.positionsCsv?.();
  return [
    { path: output, content: contentOf[format]() },
    ...(positions ? [{ path: savePositions, content: positions }] : []),
  ];
}

export function refusalOf(outcome: Outcome<never>, { language }: Manner): Document {
  const fields = { ...noticesJson(outcome, language), addresses: outcome.addresses ?? [] };
  return { content: asLines(jsonObject(fields)) };
}

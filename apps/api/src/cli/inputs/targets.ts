import type { FileSummary } from 'kopeck/files';
import { Report, type Result } from 'kopeck/outcome';
import type { Options } from '../arguments/read-arguments';
import { placeOf } from './list-files';
import type { Inputs } from './load-files';
import { PASSED_OVER } from './passed-over';
import { overwritesInput, sameTargets } from './reasons';

/** Such a table has nothing that a run would miss: positions that all close the period, say. */
const isSpare = ({ kind, rows }: FileSummary): boolean =>
  kind === 'OUTPUT' || kind === 'EMPTY' || (kind === 'POSITIONS' && rows === 0);

/** Refuses to write over anything among the inputs but what an earlier run of the same left. */
export function checkTargets(
  { output, savePositions }: Options,
  { files, passedOver }: Inputs,
  summaries: readonly FileSummary[],
): Result<null> {
  const report = new Report();
  const isKept = (name: string): boolean =>
    summaries.some((file) => file.name === name && !isSpare(file));
  const kept = [
    ...files.filter(({ name }) => isKept(name)),
    ...passedOver.filter(({ why }) => why !== PASSED_OVER.output),
  ].map(({ name }) => placeOf(name));

  for (const [flag, file] of [
    ['--output', output],
    ['--save-positions', savePositions],
  ] as const) {
    if (file !== undefined && kept.includes(placeOf(file))) {
      report.error('INVALID_INPUT', [flag], overwritesInput({ file }));
    }
  }
  if (
    output !== undefined &&
    savePositions !== undefined &&
    placeOf(output) === placeOf(savePositions)
  ) {
    report.error('INVALID_INPUT', [], sameTargets);
  }
  return report.finish(null);
}

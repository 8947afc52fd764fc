import { type ReactNode, useMemo, useState } from 'react';
import { useWords } from '../../language/language';
import { Dialog } from '../../ui/dialog';
import { Notices } from '../../ui/notices';
import type { Cleared } from '../worker/book-worker';
import type { Line } from '../worker/lines';
import type { RemoteWorker } from '../worker/start-worker';
import type { Selection } from '../worker/selection';
import { Amounts, LinesTable } from './amounts';
import { Daily } from './daily';
import { Differences } from './differences';
import { Deliveries, Positions } from './holdings';
import { ReportContext, type Shared } from './report-context';
import { StepsDialog } from './steps-dialog';
import { Totals } from './totals';

const WORDS = { parts: { EN: 'What the sum is made of', RU: 'Из чего складывается сумма' } };

interface Props {
  readonly worker: RemoteWorker;
  readonly cleared: Cleared;
  readonly selection: Selection;
}

/** The parts of a statement, in the order in which they are read. */
export function Report({ worker, cleared, selection }: Props): ReactNode {
  const words = useWords(WORDS);
  const { account, hasManyOwners, lines, differences } = selection;
  const [parts, setParts] = useState<readonly Line[]>();
  const [line, setLine] = useState<Line>();
  const shared = useMemo<Shared>(
    () => ({
      worker,
      account,
      hasManyOwners,
      openLine: setLine,
      openSum(isPart) {
        const found = lines.filter(isPart);
        if (found.length === 1) setLine(found[0]);
        else setParts(found);
      },
    }),
    [worker, account, hasManyOwners, lines],
  );

  return (
    <ReportContext.Provider value={shared}>
      {differences && <Differences rows={differences} matched={cleared.matched} />}
      <Notices kind="warning" notices={cleared.warnings} />
      {selection.sums.map((sums) => (
        <Daily key={sums.currency} sums={sums} />
      ))}
      <div className={hasManyOwners ? 'stack' : 'pair'}>
        <Totals rows={selection.totals} />
        <Positions rows={selection.positions} date={cleared.to} />
      </div>
      <Deliveries rows={selection.deliveries} />
      <Amounts lines={lines} />

      {parts && (
        <Dialog title={words.parts} onClose={() => setParts(undefined)}>
          <LinesTable label={words.parts} lines={parts} />
        </Dialog>
      )}
      {line && <StepsDialog line={line} onClose={() => setLine(undefined)} />}
    </ReportContext.Provider>
  );
}

import type { Holding, Portfolio } from '../read/holdings';
import type { FutureInstrument, Instrument } from '../read/instrument';
import type { Position } from '../statement/statement';
import { clearUpfront } from './clear-upfront';
import type { Clearing } from './clearing';
import { type Delivered, withDeliveries } from './deliveries';
import { futureEnding } from './future-ending';
import { optionEnding } from './option-ending';
import { walkMargin } from './walk-margin';
import type { Working } from './working';

/** What one owner's holdings come to. Each list is in the order of contracts, then of days. */
export interface Cleared {
  readonly workings: Working[];
  readonly deliveries: Delivered[];
  readonly positions: Position[];
}

function isOf<Kind extends Instrument['kind']>(
  kind: Kind,
  holding: Holding,
): holding is Holding<Extract<Instrument, { kind: Kind }>> {
  return holding.instrument.kind === kind;
}

/** The third stage. Options come first, as what they deliver joins the futures. */
export function clearPortfolio({ holdings }: Portfolio, clearing: Clearing): Cleared {
  const cleared: Cleared = { workings: [], deliveries: [], positions: [] };
  const futures: Holding<FutureInstrument>[] = [];
  for (const holding of holdings) {
    if (isOf('MARGINED', holding)) {
      walkMargin(holding, optionEnding(holding, clearing, cleared), clearing, cleared);
    } else if (isOf('UPFRONT', holding)) {
      clearUpfront(holding, clearing, cleared);
    } else if (isOf('FUTURE', holding)) {
      futures.push(holding);
    }
  }
  for (const holding of withDeliveries(futures, cleared.deliveries, clearing)) {
    walkMargin(holding, futureEnding(holding, clearing), clearing, cleared);
  }
  return cleared;
}

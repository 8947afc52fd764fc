import type { PlainDate } from 'kopeck/calendar';
import type { Expiry } from '../contract';
import type { Family } from '../families/family';
import type { Placement } from '../placement/placement';
import type { Cycle } from '../schedules/timetable';

/** All options on one asset that end on one day. */
export interface Series {
  readonly asset: string;
  readonly family: Family;
  readonly underlying: string | null;
  readonly cycle: Cycle;
  readonly expiry: Expiry;
  /** The date and underlying in its codes, which stay as listed when the exchange changes a series. */
  readonly listedAs: { readonly lastTradingDay: PlainDate; readonly underlying: string };
}

/** A series as it was listed, before any decision of the exchange. */
export interface ListedSeries extends Pick<Placement, 'asset' | 'named' | 'basis' | 'future'> {
  readonly date: PlainDate;
  readonly cycle: Cycle;
  /** Adds what this series rests on, if it turns out to be in the answer. */
  readonly warn: () => void;
}

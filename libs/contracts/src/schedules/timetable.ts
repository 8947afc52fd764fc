import { addDays, type PlainDate, type TradingCalendar } from 'kopeck/calendar';
import type { FutureMonth } from 'kopeck/code-grammar';
import type { Schedule } from './schedule';
import { keyOfSlot, mainSlotOf, type Slot, weeklySlotOf } from './slot';

export const CYCLES = ['DAILY', 'WEEKLY', 'MONTHLY', 'QUARTERLY'] as const;
export type Cycle = (typeof CYCLES)[number];

/** A line of the exchange's list of last trading days. */
export interface Listing {
  readonly slot: Slot;
  readonly date: PlainDate;
  readonly future?: FutureMonth;
}

/** One series of an asset. */
export interface Entry {
  readonly slot: Slot;
  readonly date: PlainDate;
  readonly basis: 'LISTED' | 'RULE' | 'ESTIMATED';
  /** Null for an option on a security. */
  readonly future: FutureMonth | null;
  readonly isFutureAssumed: boolean;
}

/** An asset's series: the exchange's list laid over the rule. */
export class Timetable {
  private readonly bySlot: ReadonlyMap<string, Listing>;

  constructor(
    readonly schedule: Schedule,
    readonly calendar: TradingCalendar,
    readonly listings: readonly Listing[] = [],
  ) {
    this.bySlot = new Map(listings.map((listing) => [keyOfSlot(listing.slot), listing]));
  }

  /** The series that a short code names. Undefined when neither the list nor a rule has it. */
  entryOf(named: Slot): Entry | undefined {
    const slot = this.canonical(named);
    const listing = this.bySlot.get(keyOfSlot(slot));
    if (listing) return this.listed(listing);
    const ruled = this.schedule.lastDay(named, this.calendar);
    if (!ruled) return undefined;
    const { date, basis } = ruled;
    // While quarterly series still ended on the 15th, the third Thursday's was another series.
    const isMain = slot === named || this.schedule.lastDay(slot, this.calendar)?.date === date;
    return { ...this.listed({ slot: isMain ? slot : named, date }), basis };
  }

  /** The series that ends on a date. A holiday can pull the next week's into this one. */
  entryOn(date: PlainDate): Entry | undefined {
    const listing = this.listings.find((candidate) => candidate.date === date);
    if (listing) return this.listed(listing);
    return [mainSlotOf(date), weeklySlotOf(date), weeklySlotOf(addDays(date, 7))]
      .map((slot) => this.entryOf(slot))
      .find((entry) => entry?.date === date);
  }

  /** The series of a published date, with its future worked out unless the list names it. */
  listed({ slot, date, future }: Listing): Entry {
    const { futures } = this.schedule;
    const derived = futures?.of(slot, date, this.calendar) ?? null;
    // A late quarterly date may mean that its own month's future has moved with it.
    const isLateQuarterly =
      this.cycleOf(slot) === 'QUARTERLY' && derived !== null && derived.month !== slot.month;
    return {
      slot,
      date,
      basis: 'LISTED',
      future: future ?? derived,
      isFutureAssumed: !future && (futures?.isAssumed?.(slot, date) === true || isLateQuarterly),
    };
  }

  /** The slot of a published date that comes with no cycle. */
  likelySlotOf(date: PlainDate): Slot {
    const ruled = this.entryOn(date)?.slot;
    if (ruled) return ruled;
    const weekly = weeklySlotOf(date);
    const goesByWeeks = this.schedule.mainIsThirdWeek && this.entryOf(weekly) !== undefined;
    return goesByWeeks ? this.canonical(weekly) : mainSlotOf(date);
  }

  canonical(slot: Slot): Slot {
    return slot.week === 3 && this.schedule.mainIsThirdWeek ? { ...slot, week: null } : slot;
  }

  cycleOf({ month, week }: Slot): Cycle {
    if (week !== null) return 'WEEKLY';
    return this.schedule.hasQuarters && month % 3 === 0 ? 'QUARTERLY' : 'MONTHLY';
  }
}

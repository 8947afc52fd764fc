import type { PlainDate } from 'kopeck/calendar';
import type { Path } from 'kopeck/outcome';
import type { Trade } from 'kopeck/premium';
import type { InstructionKind } from '../book';
import { compareText, inKeyOrder, obtain } from '../keyed';
import type { Instrument } from './instrument';

export interface BookTrade extends Trade {
  /** Its index in the book's trades. Null for a future that an option delivered. */
  readonly row: number | null;
}

export interface CountedRow {
  readonly quantity: number;
  readonly path: Path;
}

export interface Instruction extends CountedRow {
  readonly kind: InstructionKind;
}

/** What a holding does on one day. */
export interface Activity {
  readonly date: PlainDate;
  readonly trades: readonly BookTrade[];
  readonly instructions?: readonly Instruction[];
}

/** An account and one of its clients, or the account itself. */
export interface Owner {
  readonly account: string;
  readonly client: string | null;
}

/** One owner's position in one contract, over the whole period. */
export interface Holding<I extends Instrument = Instrument> {
  readonly owner: Owner;
  readonly instrument: I;
  /** The first row that names it. */
  readonly path: Path;
  readonly opening: number;
  /** The rows that add up to `opening`. */
  readonly positions?: readonly CountedRow[];
  /** By date. */
  readonly activities: readonly Activity[];
  /** Set when one of its rows was refused, so that its size on later days is not known. */
  readonly isIncomplete: boolean;
}

/** An owner's holdings, in the order of their codes. */
export interface Portfolio {
  readonly owner: Owner;
  readonly holdings: readonly Holding[];
}

interface OpenActivity extends Activity {
  readonly trades: BookTrade[];
  instructions?: Instruction[];
}

/** A holding whose rows are still being read. */
export interface OpenHolding extends Holding {
  opening: number;
  positions?: CountedRow[];
  readonly activities: OpenActivity[];
  isIncomplete: boolean;
}

interface OpenPortfolio {
  readonly owner: Owner;
  readonly holdings: Map<Instrument, OpenHolding>;
}

/** One day's rows of all holdings, each beside its holding. */
export interface DayRows {
  readonly date: PlainDate;
  readonly traders: OpenHolding[];
  readonly trades: BookTrade[];
  readonly instructions: [OpenHolding, Instruction][];
}

const newClients = (): Map<string | null, OpenPortfolio> => new Map();
const newDay = (date: PlainDate): DayRows => ({ date, traders: [], trades: [], instructions: [] });

/** Nets rows per account, client and contract. Names are keys of maps, so any text is safe. */
export class Holdings {
  private readonly accounts = new Map<string, Map<string | null, OpenPortfolio>>();
  private readonly days = new Map<PlainDate, DayRows>();

  of(
    account: string,
    client: string | null,
    instrument: Instrument,
    list: string,
    row: number,
  ): OpenHolding {
    const clients = obtain(this.accounts, account, newClients);
    let portfolio = clients.get(client);
    if (!portfolio) {
      clients.set(client, (portfolio = { owner: { account, client }, holdings: new Map() }));
    }
    const { owner, holdings } = portfolio;
    let holding = holdings.get(instrument);
    if (!holding) {
      const path = [list, row];
      holding = { owner, instrument, path, opening: 0, activities: [], isIncomplete: false };
      holdings.set(instrument, holding);
    }
    return holding;
  }

  on(date: PlainDate): DayRows {
    return obtain(this.days, date, newDay);
  }

  /** By account and client. Rows are dealt out day by day, so no holding needs sorting. */
  finish(): Portfolio[] {
    for (const { date, traders, trades, instructions } of inKeyOrder(this.days)) {
      trades.forEach((trade, index) => {
        const { activities } = traders[index] as OpenHolding;
        const last = activities.at(-1);
        if (last?.date === date) last.trades.push(trade);
        else activities.push({ date, trades: [trade], instructions: undefined });
      });
      for (const [{ activities }, instruction] of instructions) {
        let last = activities.at(-1);
        if (last?.date !== date) activities.push((last = { date, trades: [] }));
        (last.instructions ??= []).push(instruction);
      }
    }
    return inKeyOrder(this.accounts)
      .flatMap(inKeyOrder)
      .map(({ owner, holdings }) => ({ owner, holdings: inCodeOrder(holdings.values()) }));
  }
}

export function inCodeOrder<H extends Holding>(holdings: Iterable<H>): H[] {
  return [...holdings].sort((a, b) => compareText(a.instrument.identity, b.instrument.identity));
}

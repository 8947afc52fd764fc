import type { PlainDate } from 'kopeck/calendar';
import type { Path } from 'kopeck/outcome';
import type { Trade } from 'kopeck/premium';
import type { InstructionKind } from './book';
import type { Instrument } from './instruments';
import { inKeyOrder, obtain } from './maps';

export interface Instruction {
  readonly kind: InstructionKind;
  readonly quantity: number;
  readonly path: Path;
}

/** What a holding does on one day. */
export interface Activity {
  readonly date: PlainDate;
  readonly trades: Trade[];
  instructions?: Instruction[];
}

/** An account and one of its clients, or the account itself. */
export interface Owner {
  readonly account: string;
  readonly client: string | null;
  /** By the instrument's identity. */
  readonly holdings: Map<string, Holding>;
}

/** One owner's position in one contract, over the whole period. */
export class Holding {
  opening = 0;
  /** Set when one of its rows was refused, so that its size on later days is not known. */
  isIncomplete = false;
  private readonly byDate = new Map<PlainDate, Activity>();
  private sorted?: Activity[];

  constructor(
    readonly owner: Owner,
    readonly instrument: Instrument,
  ) {}

  on(date: PlainDate): Activity {
    return obtain(this.byDate, date, newActivity);
  }

  /** By date. Read it only after the last call of `on`. */
  get activities(): readonly Activity[] {
    return (this.sorted ??= inKeyOrder(this.byDate));
  }
}

const newActivity = (date: PlainDate): Activity => ({ date, trades: [] });
const newClients = (): Map<string | null, Owner> => new Map();

/** Nets rows per account, client and contract. Names are keys of maps, so any text is safe. */
export class Holdings {
  private readonly accounts = new Map<string, Map<string | null, Owner>>();

  of(account: string, client: string | null, instrument: Instrument): Holding {
    const clients = obtain(this.accounts, account, newClients);
    let owner = clients.get(client);
    if (!owner) clients.set(client, (owner = { account, client, holdings: new Map() }));
    let holding = owner.holdings.get(instrument.identity);
    if (!holding) {
      holding = new Holding(owner, instrument);
      owner.holdings.set(instrument.identity, holding);
    }
    return holding;
  }

  /** By account, client and contract. */
  inOrder(): Holding[] {
    return inKeyOrder(this.accounts)
      .flatMap(inKeyOrder)
      .flatMap((owner) => inKeyOrder(owner.holdings));
  }
}

import type { PlainDate, YearMonth } from 'kopeck/calendar';
import type { FieldName, FutureMonth } from 'kopeck/code-grammar';
import type { Phrase } from 'kopeck/internal/outcome';
import type { ExpiryBasis } from '../contract';
import type { AssetRecord } from '../reference/asset';
import type { Slot } from '../schedules/slot';

/** Reports a field that is well formed but names nothing, with what may stand there. */
export type Refuse = (field: FieldName, expected: Phrase) => undefined;

/** Where a code's series stands among the assets and on the calendar. All its strikes share it. */
export interface Placement {
  readonly asset: AssetRecord;
  /** As written in the code, which a weekly's date can precede. */
  readonly named: YearMonth;
  readonly date: PlainDate | null;
  readonly basis: ExpiryBasis;
  readonly future: FutureMonth | null;
  /** Set where a long code can be written for the series. */
  readonly hasLongCode: boolean;
  /** Set where a short code can be written for the series. */
  readonly slot: Slot | null;
}

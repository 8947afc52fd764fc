import { parseDate, type PlainDate } from 'kopeck/calendar';
import type { Result } from 'kopeck/outcome';
import { obtain } from '../keyed';

/** Reads each distinct date of a book once. */
export class Dates {
  private readonly known = new Map<string, Result<PlainDate>>();

  read(input: string): Result<PlainDate> {
    return obtain(this.known, input, (text) => parseDate(text));
  }
}

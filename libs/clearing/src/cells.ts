import { parseDate, type PlainDate } from 'kopeck/calendar';
import type { DecimalInput } from 'kopeck/decimal';
import type { Figure } from 'kopeck/formula';
import { parsePrice } from 'kopeck/obligation';
import type { Result } from 'kopeck/outcome';
import { obtain } from './maps';

/** Reads each distinct date and price of a book once. Equal texts give the very same figure. */
export class Cells {
  private readonly dates = new Map<string, Result<PlainDate>>();
  private readonly prices = new Map<DecimalInput, Result<Figure>>();

  date(input: string): Result<PlainDate> {
    return obtain(this.dates, input, parseDate);
  }

  price(input: DecimalInput): Result<Figure> {
    return obtain(this.prices, input, parsePrice);
  }
}

import type { PlainDate, TradingCalendar } from 'kopeck/calendar';
import type { Currency, Terms } from 'kopeck/contracts';
import { type Decimal, decimalOf } from 'kopeck/decimal';
import { gainOf } from 'kopeck/expiration';
import { Figure } from 'kopeck/formula';
import type { ObligationKind } from 'kopeck/obligation';
import type { MarginEdition } from 'kopeck/premium';
import { MarginWorking } from '../clear/margin-working';
import type { Leg, Working } from '../clear/working';
import type { Owner } from '../read/holdings';
import { isOption } from '../read/instrument';
import { formatKopecks } from '../statement/kopecks';

/**
 * An amount is the sum over its legs of quantity × (worth(to) − worth(from)). A premium's leg goes
 * from the trade's price to zero, and a cash settlement's from zero to the intrinsic value.
 */
export interface AuditLeg {
  readonly origin: Leg['origin'];
  readonly quantity: number;
  readonly from: Decimal;
  readonly to: Decimal;
  /** The index of its trade in the book. */
  readonly row: number | null;
}

/** What lies behind one amount. All but the first few fields are worked out when asked for. */
export class AuditEntry {
  /** One object for each owner. */
  readonly owner: Owner;
  readonly code: string;
  readonly kind: ObligationKind;
  readonly date: PlainDate;
  readonly dueDate: PlainDate;
  readonly currency: Currency;

  constructor(
    private readonly working: Working,
    private readonly edition: MarginEdition,
  ) {
    const { holding, kind, day } = working;
    this.owner = holding.owner;
    this.code = holding.instrument.contract.code;
    this.kind = kind;
    this.date = day.date;
    this.dueDate = day.dueDate;
    this.currency = day.currency;
  }

  get amount(): Decimal {
    return decimalOf(formatKopecks(this.working.kopecks()));
  }

  get calendar(): TradingCalendar {
    return this.working.holding.instrument.days.calendar;
  }

  get terms(): Terms {
    return this.working.day.valuation.terms;
  }

  /** Of `terms.stepValueCurrency`, where that is not the currency of settlement. */
  get rate(): Decimal | undefined {
    return this.working.day.valuation.rate?.value;
  }

  /** Whether k was rounded to five places. */
  get ratio(): 'ROUNDED' | 'EXACT' {
    const { rules } = this.working.holding.instrument;
    if (rules.premiumStyle === 'UPFRONT') return rules.ratio;
    return this.edition === 'CURRENT' ? 'ROUNDED' : 'EXACT';
  }

  /** What was rounded to kopecks: each price, or a leg's quantity times its price. */
  get roundedPer(): 'CONTRACT' | 'POSITION' {
    const { rules } = this.working.holding.instrument;
    return rules.premiumStyle === 'UPFRONT' && this.kind === 'CASH_SETTLEMENT'
      ? rules.settledPer
      : 'CONTRACT';
  }

  /** False on a flat day with no settlement price: the legs then go to a zero that cancels out. */
  get hasClosingPrice(): boolean {
    const { working } = this;
    if (!(working instanceof MarginWorking) || working.close.at !== 'settlementPrice') return true;
    return working.closingPrice !== working.day.margining.flatPrice;
  }

  /** The margined options that went to zero that day, and what each was worth by its future's price. */
  get ended(): { readonly quantity: number; readonly intrinsicValue: Decimal } | undefined {
    const { working } = this;
    const { contract } = working.day;
    if (!(working instanceof MarginWorking) || !isOption(contract)) return undefined;
    const { ended, futurePrice } = working.close;
    if (!futurePrice) return undefined;
    const intrinsicValue = Figure.max(Figure.ZERO, gainOf(contract, futurePrice)).value;
    return { quantity: ended, intrinsicValue };
  }

  legs(): AuditLeg[] {
    return this.working.legs().map((leg) => ({ ...leg, from: leg.from.value, to: leg.to.value }));
  }
}

import type { PlainDate } from 'kopeck/calendar';
import type { Contract } from 'kopeck/contracts';
import { Figure } from 'kopeck/formula';
import { isLeap, isFarFromZero, warnIfPriceUnlikely } from 'kopeck/internal/obligation';
import type { Path, Report } from 'kopeck/outcome';
import * as reasons from './exercise-reasons';
import { gainOf, type Moneyness } from './moneyness';

/** An option's last price should be near what it turns out to be worth. */
export function doubtReferencePrice(
  price: Figure,
  futurePrice: Figure | undefined,
  contract: Contract,
  path: Path,
  report: Report,
): void {
  warnIfPriceUnlikely(price, contract, path, report);
  if (!futurePrice) return;
  const { code, strike, knownTerms } = contract;
  const worth = Figure.max(Figure.ZERO, gainOf(contract, futurePrice)).value;
  const isPlaceholder =
    price.value.isZero() && isFarFromZero(price.value, worth, knownTerms.minStep);
  if (isPlaceholder || isLeap(price.value, worth, strike)) {
    report.warn(
      'IMPLAUSIBLE',
      reasons.farFromWorth({ code, price, worth: Figure.of(worth) }),
      path,
    );
  }
}

/** `date` is easily given for "today", and then it turns an expiry into an early exercise. */
export function doubtEarlyExercise(
  date: PlainDate,
  moneyness: Moneyness | null,
  { code, expiry: { date: lastTradingDay, executionDate } }: Contract,
  report: Report,
): void {
  if (executionDate && date === lastTradingDay) {
    report.warn('IMPLAUSIBLE', reasons.beforeMovedExecution({ code, date, executionDate }), [
      'date',
    ]);
  } else if (moneyness === 'OUT_OF_THE_MONEY') {
    report.warn('IMPLAUSIBLE', reasons.earlyAtALoss({ code, date }), ['date']);
  }
}

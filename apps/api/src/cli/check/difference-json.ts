import { type Language, messageOf } from 'kopeck/outcome';
import type { Difference } from 'kopeck/reconciliation';

/** The fields of the API's `Difference`. A cause has no `path`, as there are no variables to point into. */
export function differenceJson(row: Difference, language: Language): object {
  const { account, client, code, date, reported, computed, difference, currency } = row;
  const causes = row.causes.map((cause) => {
    const { kind, reason, details } = cause;
    return { kind, reason, message: messageOf(cause, language), details };
  });
  const message = messageOf(row, language);
  return { account, client, code, date, reported, computed, difference, currency, message, causes };
}

import type { Phrase } from 'kopeck/internal/outcome';
import type { Report } from 'kopeck/outcome';
import type { ExerciseRequest } from './exercise-input';
import * as reasons from './exercise-reasons';

/** Checks `refused`, `demanded` and `assigned` against the side and the size of a margined position. */
export function checkElections(request: ExerciseRequest, report: Report): void {
  const { quantity, isEarly, assigned } = request;
  if (!quantity) return;
  const refuse = (field: string, fault: Phrase): void =>
    report.error('INVALID_INPUT', [field], fault);
  const size = Math.abs(quantity);

  if (quantity < 0) {
    for (const field of ['refused', 'demanded'] as const) {
      if (request[field]) refuse(field, reasons.holdersOnly({ field }));
    }
    if (assigned == null) return;
    const values = { fields: ['assigned'], count: assigned, size, side: 'WRITTEN' } as const;
    if (assigned > size) refuse('assigned', reasons.tooMany(values));
    else if (isEarly && assigned < size)
      refuse('assigned', reasons.partEarly({ field: 'assigned' }));
    return;
  }

  const { refused, demanded } = request;
  const fields = (['refused', 'demanded'] as const).filter((field) => request[field]);
  const count = (refused ?? 0) + (demanded ?? 0);
  if (isEarly && refused) {
    report.error('NOT_ALLOWED', ['refused'], reasons.REFUSED_EARLY);
  } else if (count > size) {
    refuse(
      demanded ? 'demanded' : 'refused',
      reasons.tooMany({ fields, count, size, side: 'HELD' }),
    );
  } else if (isEarly && demanded && demanded < size) {
    refuse('demanded', reasons.partEarly({ field: 'demanded' }));
  }
  if (assigned) refuse('assigned', reasons.WRITERS_ONLY);
}

import type { Report } from 'kopeck/outcome';
import type { ExerciseRequest } from './exercise-input';

/** Checks `refused` and `assigned` against the side and the size of a margined position. */
export function checkElections(request: ExerciseRequest, report: Report): void {
  const { quantity, isEarly, refused, assigned } = request;
  if (!quantity) return;

  if (refused && isEarly && quantity > 0) {
    const message =
      'A holder can refuse only on the last trading day (energy specification, 2.2.7). Leave out refused.';
    report.error('NOT_ALLOWED', ['refused'], message);
  } else if (refused) {
    const fault = faultOfRefusal(refused, quantity);
    if (fault) report.error('INVALID_INPUT', ['refused'], fault);
  }
  if (assigned != null) {
    const fault = faultOfAssignment(assigned, quantity, isEarly);
    if (fault) report.error('INVALID_INPUT', ['assigned'], fault);
  }
}

function faultOfRefusal(refused: number, quantity: number): string | undefined {
  if (quantity < 0) {
    return 'Only a holder can refuse, and the quantity is below zero. Give assigned instead.';
  }
  if (refused > quantity) return `${refused} contracts are refused, but only ${quantity} are held.`;
  return undefined;
}

function faultOfAssignment(
  assigned: number,
  quantity: number,
  isEarly: boolean | undefined,
): string | undefined {
  if (quantity > 0 && assigned > 0) {
    return 'Only a writer is assigned, and the quantity is above zero. Give refused instead.';
  }
  const written = Math.max(0, -quantity);
  if (assigned > written) {
    return `${assigned} contracts are assigned, but only ${written} are written.`;
  }
  if (isEarly && assigned < written) {
    return 'Before the last trading day the whole quantity is assigned. Give only the assigned contracts as the quantity, and leave out assigned.';
  }
  return undefined;
}

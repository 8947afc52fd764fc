export { reconcile } from './reconcile';
export type {
  Cause,
  CauseKind,
  Difference,
  ReconcileInput,
  Reconciliation,
  ReportedInput,
} from './reconciliation';

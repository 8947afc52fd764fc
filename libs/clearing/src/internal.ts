export { type Audit, prepareAudit, type PreparedAudit } from './audit/audit-book';
export type { AuditEntry, AuditLeg } from './audit/audit-entry';
export { compareText, obtain } from './keyed';
export { limitsOf } from './limits';
export { mayShareIds } from './read/shared-ids';

export { prepareReconciliation } from './reconcile';

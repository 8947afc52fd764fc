export { Figure, type Quotient } from './figure';
export type { Citation, Step } from './step';

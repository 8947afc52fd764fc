export { SINGLE_CLEARING_BEGINS } from './time-of-day';

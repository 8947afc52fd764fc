export { FUTURE_RULES, warnIfEarlyMargin } from './margin';

export { parseOnStep, parseSmallDecimal, parseSmallPositive } from './parse-decimal';

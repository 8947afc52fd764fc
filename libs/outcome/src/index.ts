export { parseChoice } from './choice';
export type { Path, Problem, ProblemCode, Warning, WarningCode } from './problem';
export { quote } from './quote';
export { Report } from './report';
export { type Failure, failure, type Result, type Success, success, unwrap } from './result';
export { type Detail, type Language, messageOf } from './wording/wording';

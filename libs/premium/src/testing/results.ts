import { unwrap } from 'kopeck/outcome';

export const problemsOf = ({ errors = [] }) =>
  errors.map(({ code, path }) => `${code} ${path.join('.')}`);

export const warningsOf = ({ warnings }) => warnings.map(({ code }) => code);

export const paymentsOf = (result) =>
  unwrap(result).obligations.map(({ amount, dueDate }) => `${amount} on ${dueDate}`);

export const workingOf = (obligation) =>
  obligation.steps().map(({ formula, value, clause }) => `${formula} = ${value} [${clause}]`);

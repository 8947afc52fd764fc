import { unwrap } from 'kopeck/outcome';

export const problemsOf = ({ errors = [] }) =>
  errors.map(({ code, path }) => `${code} ${path.join('.')}`);

/** An exercise in one line: the contracts exercised and lapsed, the payment and the future. */
export function summaryOf(result) {
  const { exercised, lapsed, obligations, deliveries } = unwrap(result);
  return [
    `${exercised} of ${exercised + lapsed}`,
    ...obligations.map(({ amount, dueDate }) => `${amount} on ${dueDate}`),
    ...deliveries.map(({ quantity, future, price }) => `${quantity} ${future} at ${price}`),
  ].join(', ');
}

export const workingOf = (result) =>
  unwrap(result)
    .obligations[0].steps()
    .map(({ formula, value, clause }) => `${formula} = ${value} [${clause}]`);

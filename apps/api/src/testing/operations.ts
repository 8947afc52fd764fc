export const PROBLEMS = 'errors { code path } warnings { code }';

export const DECODE = `query ($code: String!, $asOf: Date) {
  decode(code: $code, asOf: $asOf) { contract { code expiry { date } } ${PROBLEMS} }
}`;

export const MARGIN = `mutation ($input: VariationMarginInput!) {
  computeVariationMargin(input: $input) { obligations { amount dueDate } ${PROBLEMS} }
}`;

export const bookQuery = (selection: string) =>
  `mutation ($input: BookInput!) { clearBook(input: $input) { ${selection} ${PROBLEMS} } }`;

/** At 80 roubles to the dollar a point of RTS is worth 1.60, so this margin is 3 × 100 × 1.60. */
export const RTS_DAY = {
  code: 'RTS-3.27M180327CA110000',
  date: '2026-12-01',
  quantity: 3,
  referencePrice: '1400',
  settlementPrice: '1500',
  usdRate: '80',
};

export const EXECUTORS = ['graphql-jit', 'graphql-js'] as const;

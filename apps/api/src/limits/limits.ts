/** What one request may ask. The limits on codes, dates, strikes and books belong to the libs. */
export const LIMITS = {
  bodyBytes: 32 * 1024 * 1024,
  jsonValues: 2_000_000,
  jsonDepth: 32,
  variables: 1000,
  /** In one object inside a variable, which graphql-js prints whole for each key that is wrong. */
  jsonKeys: 30,
  keyCharacters: 1000,
  queryCharacters: 1_000_000,
  queryTokens: 50_000,
  queryDepth: 20,
  nameCharacters: 200,
  definitions: 200,
  aliases: 200,
  /** Fields, with every fragment spread out. */
  selections: 2000,
  /** Uses of one response name in one selection set, which validation compares in pairs. */
  repeats: 50,
  /** GraphQL errors on a query's text, or on its variables. */
  errors: 20,
  codes: 10_000,
  cost: 8_000_000,
  answerCharacters: 120_000_000,
} as const;

/**
 * A request within all of these takes some milliseconds, and is answered by the main thread. Any
 * other is heavy, and goes to a worker.
 */
export const LIGHT = {
  bodyBytes: 32 * 1024,
  queryCharacters: 6000,
  selections: 300,
  repeats: 5,
  cost: 25_000,
} as const;

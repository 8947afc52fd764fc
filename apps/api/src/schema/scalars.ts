import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';

// The scalars check only that a value is text or a number. The libs read it, so that a bad one is
// a problem with a path, reported together with all the others.

function refuse(name: string, example: string): never {
  throw new GraphQLError(`A ${name} is sent as a string, such as "${example}".`);
}

export const DecimalScalar = new GraphQLScalarType<string | number, string>({
  name: 'Decimal',
  description:
    'An exact number, always returned as a string: "1490.5". Input may use a decimal comma and spaces between thousands. A number in the query text is read digit by digit; one in the variables may have up to 15 significant digits.',
  serialize: (value) => value as string,
  parseValue: (value) =>
    typeof value === 'string' || typeof value === 'number' ? value : refuse('Decimal', '1490.5'),
  parseLiteral: (node) =>
    node.kind === Kind.STRING || node.kind === Kind.INT || node.kind === Kind.FLOAT
      ? node.value
      : refuse('Decimal', '1490.5'),
});

export const DateScalar = new GraphQLScalarType<string, string>({
  name: 'Date',
  description:
    'A day from 2010 to 2099, without time or zone, returned as YYYY-MM-DD. Input may also be DD.MM.YYYY.',
  serialize: (value) => value as string,
  parseValue: (value) => (typeof value === 'string' ? value : refuse('Date', '2026-12-21')),
  parseLiteral: (node) => (node.kind === Kind.STRING ? node.value : refuse('Date', '2026-12-21')),
});

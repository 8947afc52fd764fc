import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { decimalOf, formatDecimal } from 'kopeck/decimal';

// The scalars check only that a value is text or a number. The libs read it, so that a bad one is
// a problem with a path, reported together with all the others.

function refuse(name: string, example: string): never {
  throw new GraphQLError(`A ${name} is sent as a string, such as "${example}".`);
}

/** Writes `1.5e3` out as `1500`. A larger exponent than any amount has is left for the libs to refuse. */
function inFull(float: string): string {
  return /e[+-]?0*\d\d?$/i.test(float) ? formatDecimal(decimalOf(float)) : float;
}

export const DecimalScalar = new GraphQLScalarType<string | number, string>({
  name: 'Decimal',
  description:
    'An exact number, always returned as a string: "1490.5". Input may use a decimal comma and spaces between thousands. A number in the query text is read digit by digit; one in the variables may have up to 15 significant digits.',
  serialize: (value) => value as string,
  parseValue: (value) =>
    typeof value === 'string' || typeof value === 'number' ? value : refuse('Decimal', '1490.5'),
  parseLiteral: (node) =>
    node.kind === Kind.STRING || node.kind === Kind.INT
      ? node.value
      : node.kind === Kind.FLOAT
        ? inFull(node.value)
        : refuse('Decimal', '1490.5'),
});

export const DateScalar = new GraphQLScalarType<string, string>({
  name: 'Date',
  description:
    'A day from 2010 to 2099, without time or zone, returned as YYYY-MM-DD. Input may also be DD.MM.YYYY or DD.MM.YY, and may have a time that leaves the trading day in no doubt.',
  serialize: (value) => value as string,
  parseValue: (value) => (typeof value === 'string' ? value : refuse('Date', '2026-12-21')),
  parseLiteral: (node) => (node.kind === Kind.STRING ? node.value : refuse('Date', '2026-12-21')),
});

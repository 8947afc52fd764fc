// Exact arithmetic on [numerator, denominator] in BigInt. It shares nothing with the product's.

export function exact(number) {
  const [whole, places = ''] = String(number).split('.');
  return [BigInt(whole + places), 10n ** BigInt(places.length)];
}

export const times = (...factors) => factors.reduce(([a, b], [c, d]) => [a * c, b * d]);
export const over = ([a, b], [c, d]) => [a * d, b * c];
export const minus = ([a, b], [c, d]) => [a * d - c * b, b * d];

const abs = (n) => (n < 0n ? -n : n);

/** Half away from zero. */
export function round([a, b], places) {
  const scale = 10n ** BigInt(places);
  const size = (2n * abs(a) * scale + b) / (2n * b);
  return [a < 0n ? -size : size, scale];
}

export const isHalfKopeck = ([a, b]) => (200n * a) % b === 0n && (100n * a) % b !== 0n;

/** BigInt has no minus zero, so neither has this text. */
export function money([a, b]) {
  const digits = String(abs((100n * a) / b)).padStart(3, '0');
  return `${a < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

// Clears books of one size in a process of its own, and tells the time and the memory taken.
import { clearBook } from 'kopeck/clearing';
import { unwrap } from 'kopeck/outcome';
import { median } from '../statistics';
import { bookOf } from '../workloads';

const trades = Number(process.argv[2]);
const shape = { accounts: trades / 1000, contracts: 20, days: 20, trades };

const times = Array.from({ length: 12 }, (_, seed) => {
  const book = bookOf(shape, seed);
  const start = performance.now();
  unwrap(clearBook(book));
  return performance.now() - start;
});
console.log(
  JSON.stringify({ ms: median(times.slice(5)), residentMb: process.resourceUsage().maxRSS / 1024 }),
);

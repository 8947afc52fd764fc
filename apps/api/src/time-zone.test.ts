import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

async function datesIn(TZ) {
  const args = ['--import', 'tsx', `${__dirname}/testing/print-dates.ts`];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    env: { ...process.env, TZ },
  });
  return JSON.parse(stdout);
}

test("answers do not change with the machine's time zone", async () => {
  // Samoa skipped 30 December 2011 altogether.
  const [utc, west, samoa] = await Promise.all(
    ['UTC', 'America/Los_Angeles', 'Pacific/Apia'].map(datesIn),
  );
  expect(utc).toMatchObject({
    offset: 0,
    today: '2027-01-01',
    expiry: '2025-09-29',
    dueDate: '2026-12-02',
  });
  expect(west).toEqual({ ...utc, offset: 480 });
  expect(samoa).toEqual({ ...utc, offset: -780 });
});

import { readFileSync } from 'node:fs';

test('the lockfile names no registry and no folder, so it installs anywhere', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const tied = Object.keys(packages).filter(
    (path) => packages[path].resolved || !/^(node_modules\/|$)/.test(path),
  );
  expect(tied).toEqual([]);
});

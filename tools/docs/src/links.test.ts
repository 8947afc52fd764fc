import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listPages } from './markdown';

const anchorsOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test("the manual's links lead to files and headings that exist", () => {
  const links = listPages().flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(
      ([, path, anchor]) => ({ page, file: path ? join(dirname(page), path) : page, anchor }),
    ),
  );
  expect(links).toContainEqual({ page: 'README.md', file: 'docs/clauses.md', anchor: '' });
  const isBroken = ({ file, anchor }) =>
    !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});

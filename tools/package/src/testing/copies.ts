import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CHECKOUT, outputOf } from './processes';

const ignored = readFileSync(join(CHECKOUT, '.gitignore'), 'utf8').split('\n');
const LEFT_OUT = new Set(['.git', ...ignored]);

/** Copies what a fresh clone would hold, and gives the copy's folder. */
export function copyCheckout(folder: string) {
  const source = join(folder, 'source');
  cpSync(CHECKOUT, source, {
    recursive: true,
    filter: (path) => path === CHECKOUT || !LEFT_OUT.has(basename(path)),
  });
  return source;
}

export function linkDependencies(copy: string) {
  symlinkSync(join(CHECKOUT, 'node_modules'), join(copy, 'node_modules'), 'junction');
}

/** Makes a copy a repository, with all its files on main. */
export async function commitAll(cwd: string) {
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    outputOf('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd });
  await git('init', '--initial-branch=main');
  await git('add', '.');
  await git('commit', '--message', 'Copy the checkout');
}

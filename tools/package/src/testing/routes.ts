// The two ways to install the package. Each works on its own copy of the checkout, because both run
// `prepare`, which rebuilds dist.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commitAll, copyCheckout, linkDependencies } from './copies';
import { outputOf } from './processes';

async function install(folder: string, spec: string, ...flags: string[]) {
  const cwd = join(folder, 'consumer');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "name": "consumer", "private": true }\n');
  await outputOf('npm', ['install', spec, ...flags], { cwd });
  return cwd;
}

/** Installs what `npm pack` makes, and gives the consumer's folder. */
export async function installFromTarball(folder: string) {
  const cwd = copyCheckout(folder);
  linkDependencies(cwd);
  const printed = await outputOf('npm', ['pack', '--pack-destination', folder], { cwd });
  // Every dependency must accept the Node that runs this test.
  return install(folder, join(folder, printed.trim().split('\n').at(-1)), '--engine-strict');
}

/** Installs from a new repository of the checkout's files, and gives the consumer's folder. */
export async function installFromGit(folder: string) {
  const cwd = copyCheckout(folder);
  await commitAll(cwd);
  return install(folder, `git+${pathToFileURL(cwd)}`);
}

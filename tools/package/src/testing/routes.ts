// The two ways to install the package. Each works on its own copy of the checkout, because both run
// `prepare`, which rebuilds dist.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT, outputOf } from './processes';

const ignored = readFileSync(join(CHECKOUT, '.gitignore'), 'utf8').split('\n');
const LEFT_OUT = new Set(['.git', ...ignored]);

function copyCheckout(folder: string) {
  const source = join(folder, 'source');
  cpSync(CHECKOUT, source, {
    recursive: true,
    filter: (path) => path === CHECKOUT || !LEFT_OUT.has(basename(path)),
  });
  return source;
}

async function install(folder: string, spec: string) {
  const cwd = join(folder, 'consumer');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "name": "consumer", "private": true }\n');
  // Set in the environment, these also reach the install that npm runs in a git clone.
  const env = {
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
  };
  await outputOf('npm', ['install', spec], { cwd, env });
  return cwd;
}

/** Installs what `npm pack` makes, and gives the consumer's folder. */
export async function installFromTarball(folder: string) {
  const cwd = copyCheckout(folder);
  symlinkSync(join(CHECKOUT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const printed = await outputOf('npm', ['pack', '--pack-destination', folder], { cwd });
  return install(folder, join(folder, printed.trim().split('\n').at(-1)));
}

/** Installs from a new repository of the checkout's files, and gives the consumer's folder. */
export async function installFromGit(folder: string) {
  const cwd = copyCheckout(folder);
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    outputOf('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd });
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Copy the checkout');
  return install(folder, `git+${pathToFileURL(cwd)}`);
}

// A production install (`npm ci --omit=dev`) has no compiler, and yet needs a build.
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { INSTALL, ROOT, run } from './shell.mjs';

const SOURCES = ['apps', 'libs', 'tools', 'examples'];
const settings = () => readdirSync(ROOT).filter((name) => /\.(json|graphql)$|^\.npmrc$/.test(name));

export const hasBuildTools = () => existsSync(join(ROOT, 'node_modules/tsx'));

function isBuilt() {
  const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inside = (folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path));
  const builtAt = changedAt('dist/kopeck.cjs');
  return [...settings(), ...SOURCES.flatMap(inside)].every((path) => changedAt(path) <= builtAt);
}

/** Builds in a temporary copy that has the tools, unless dist is later than every source. */
export function buildAside() {
  if (isBuilt()) return;
  console.error('Building in a temporary folder, as this install has no development tools...');
  const copy = mkdtempSync(join(tmpdir(), 'kopeck-build-'));
  process.once('exit', () => rmSync(copy, { recursive: true, force: true }));
  for (const path of [...settings(), ...SOURCES])
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  // A package that only the benchmark needs asks for a later Node.
  run(`${INSTALL} --no-engine-strict && npm run prepare`, 'pipe', copy);
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  cpSync(join(copy, 'dist'), join(ROOT, 'dist'), { recursive: true });
}

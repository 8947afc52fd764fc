// Installs the dependencies and, with --build, builds the package, unless that is already done.
// It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);

function run(command, stdio) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, stdio });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? ''}"${command}" failed.`);
  process.exit(status ?? 1);
}

function packagesIn(lockfile) {
  const file = new URL(lockfile, root);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

// npm records what it has installed, so an install that the user made by hand counts too.
// An optional package may be for another platform, and so be missing.
const installed = packagesIn('node_modules/.package-lock.json');
const isInstalled = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) =>
    path === '' || (path in installed ? installed[path].version === version : optional),
);

if (!isInstalled) {
  console.error('Installing dependencies...');
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', 'inherit');
}

// Nx skips the build when none of its inputs has changed.
if (process.argv.includes('--build')) run('npm run build', 'pipe');

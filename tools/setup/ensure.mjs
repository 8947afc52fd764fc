// Installs the dependencies and, with --build, builds the package, unless that is already done.
// With --allow-production, an install that has no development tools stays so.
// It is plain JavaScript because it runs before anything is installed.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildAside, hasBuildTools } from './production.mjs';
import { INSTALL, ROOT, run } from './shell.mjs';

function packagesIn(lockfile) {
  const file = join(ROOT, lockfile);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
}

// npm records what it has installed, so an install that the user made by hand counts too.
// An optional package may be for another platform, and so be missing.
const installed = packagesIn('node_modules/.package-lock.json');
const missing = Object.entries(packagesIn('package-lock.json'))
  .filter(([path, { version, optional }]) =>
    path in installed ? installed[path].version !== version : path !== '' && !optional,
  )
  .map(([, locked]) => locked);
const isProduction =
  !hasBuildTools() && missing.every(({ dev, devOptional }) => dev || devOptional);

if (isProduction && process.argv.includes('--allow-production')) {
  buildAside();
} else {
  if (missing.length > 0) {
    console.error('Installing dependencies...');
    run(INSTALL, 'inherit');
  }
  // Nx skips the build when none of its inputs has changed.
  if (process.argv.includes('--build')) run('npm run build', 'pipe');
}

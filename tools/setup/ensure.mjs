// Installs the dependencies and, with --build, builds the package, unless that is already done.
// It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);
const stamp = new URL('node_modules/.lockfile-hash', root);

function run(command, stdio) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, stdio });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? ''}"${command}" failed.`);
  process.exit(status ?? 1);
}

const lockfileHash = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfileHash) {
  console.error('Installing dependencies...');
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', 'inherit');
  writeFileSync(stamp, lockfileHash);
}

// Nx skips the build when none of its inputs has changed.
if (process.argv.includes('--build')) run('npm run build', 'pipe');

import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const INSTALL =
  'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';

/** Runs a command, and ends this process with its output if it fails. */
export function run(command, stdio, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, stdio });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? ''}"${command}" failed.`);
  process.exit(status ?? 1);
}

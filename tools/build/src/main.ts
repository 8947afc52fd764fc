import { rmSync } from 'node:fs';
import { buildLibs } from './libs';
import { buildServer } from './server';

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  await Promise.all([buildLibs(), buildServer()]);
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});

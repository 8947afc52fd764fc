import { readdirSync, rmSync } from 'node:fs';
import { buildLibs } from './libs';
import { copyPlayground } from './playground';
import { buildServer } from './server';
import { buildTypes } from './types';

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  const libs = readdirSync('libs', { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  await Promise.all([buildLibs(libs), buildTypes(libs), buildServer()]);
  copyPlayground();
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});

import { rmSync } from 'node:fs';
import { readLibs } from '../../setup/libs.mjs';
import { buildLibs } from './libs';
import { copyPlayground } from './playground';
import { buildServer } from './server';
import { buildTypes } from './types';

async function main(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  const libs = readLibs('.').map(({ name }) => name);
  await Promise.all([buildLibs(libs), buildTypes(libs), buildServer()]);
  copyPlayground();
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});

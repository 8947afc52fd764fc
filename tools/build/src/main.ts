// Builds the whole package into dist, or only the project whose folder is given.
import { rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { readLibs } from '../../setup/libs.mjs';
import { buildApp } from './app';
import { buildLibs } from './libs';
import { copyPlayground } from './playground';
import { buildServer } from './server';
import { buildTypes } from './types';
import { buildWeb } from './web';

const SHIPPED_APPS: Record<string, () => Promise<unknown>> = {
  api: () => buildServer().then(copyPlayground),
  web: buildWeb,
};

async function buildProjects(folders: readonly string[]): Promise<void> {
  const namesIn = (parent: string): string[] =>
    folders.filter((folder) => dirname(folder) === parent).map((folder) => basename(folder));
  const libs = namesIn('libs');
  await buildLibs(libs);
  if (libs.length > 0) buildTypes(libs);
  for (const app of namesIn('apps')) await (SHIPPED_APPS[app] ?? buildApp)(app);
}

async function buildPackage(): Promise<void> {
  rmSync('dist', { recursive: true, force: true });
  await buildProjects([
    ...readLibs('.').map(({ name }) => `libs/${name}`),
    ...Object.keys(SHIPPED_APPS).map((name) => `apps/${name}`),
  ]);
}

const folders = process.argv.slice(2);
(folders.length > 0 ? buildProjects(folders) : buildPackage()).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});

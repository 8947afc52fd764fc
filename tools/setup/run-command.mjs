// `npm run kopeck -- ARGUMENTS` is the command in a clone. It installs and builds as `npm start` does.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './shell.mjs';

// Standard input and output belong to the command, and status 1 would mean that figures differ.
const ensure = [join(ROOT, 'tools/setup/ensure.mjs'), '--build', '--allow-production'];
const { status } = spawnSync(process.execPath, ensure, { stdio: ['ignore', 2, 2] });
if (status !== 0) process.exit(2);

// npm has moved to the project's root, but the user's paths start where the user is.
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(join(ROOT, 'dist/kopeck.cjs')));

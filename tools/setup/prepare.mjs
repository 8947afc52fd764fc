// Builds the package when npm has installed this repository, or is about to pack it.
import { buildAside, hasBuildTools } from './production.mjs';
import { run } from './shell.mjs';

if (hasBuildTools()) run('tsx tools/build/src/main.ts', 'inherit');
else buildAside();

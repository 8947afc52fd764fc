import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = 'dist/web/index.html';

/**
 * Makes the built page reload when another build is being served. The script asks for its own file,
 * because the page's content security policy allows no other origin.
 */
export function addReloading(): void {
  const build = randomUUID();
  writeFileSync(
    'dist/web/reload.js',
    `setInterval(async () => {
  const response = await fetch('reload.js').catch(() => undefined);
  if (response?.ok && !(await response.text()).includes('${build}')) location.reload();
}, 1000);\n`,
  );
  const tag = '<script src="reload.js"></script>';
  writeFileSync(PAGE, readFileSync(PAGE, 'utf8').replace('</head>', `${tag}</head>`));
}

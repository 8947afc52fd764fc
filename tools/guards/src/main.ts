// Checks the libs' types and the reasons against every recorded release, and that the libs and apps
// word their sentences as reasons. With --record it then records them under the package's version.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { version } from '../../../package.json';
import { programOfLibs, programsOfApps } from './program';
import { findBareStrings } from './reasons/bare-strings';
import { loadReasons } from './reasons/load-reasons';
import { compareReasons, outlineOfReasons } from './reasons/outline';
import { compareTypes } from './types/compare-types';
import { outlineOfTypes } from './types/outline';

const RELEASED = 'tools/guards/released';
const root = process.cwd();
const records = [
  { file: 'types.d.ts', current: outlineOfTypes(root), compare: compareTypes },
  { file: 'reasons.tsv', current: outlineOfReasons(loadReasons(root)), compare: compareReasons },
];
const releases = readdirSync(RELEASED).sort(new Intl.Collator('en', { numeric: true }).compare);

const programs = [programOfLibs(root), ...programsOfApps(root)];
const problems = Array.from(
  new Set(programs.flatMap((program) => findBareStrings(program, root))),
  (place) => `${place} gives a bare string. Word it with defineReason or definePhrase.`,
);
for (const { file, current, compare } of records) {
  for (const release of releases.filter((name) => existsSync(`${RELEASED}/${name}/${file}`))) {
    const { breaks, added } = compare(
      readFileSync(`${RELEASED}/${release}/${file}`, 'utf8'),
      current,
    );
    problems.push(...breaks.map((sentence) => `Breaks release ${release}: ${sentence}`));
    if (release === releases.at(-1) && added.length > 0)
      console.log(`Not in a recorded release yet: ${added.join(', ')}.`);
  }
}

if (process.argv.includes('--record')) {
  if (releases.includes(version)) {
    problems.push(
      `Release ${version} is recorded already. Run "npm version minor --no-git-tag-version" first.`,
    );
  }
  if (problems.length === 0) {
    mkdirSync(`${RELEASED}/${version}`);
    for (const { file, current } of records)
      writeFileSync(`${RELEASED}/${version}/${file}`, current);
    console.log(`Recorded ${RELEASED}/${version}.`);
  }
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;

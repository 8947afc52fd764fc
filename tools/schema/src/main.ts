// Writes schema.graphql and possible-types.json, and adds to the record of what has been released.
// With --check it writes nothing, and fails if any is stale. A breaking change always fails.
import { readFileSync, writeFileSync } from 'node:fs';
import { schemaText } from '../../../apps/api/src/schema/build-schema';
import { breakingChanges } from './breaking-changes';
import { outlineOf } from './outline';
import { possibleTypesOf } from './possible-types';

const RELEASED = 'tools/schema/released.graphql';

const current = schemaText();
const problems = breakingChanges(readFileSync(RELEASED, 'utf8'), current).map(
  (change) => `Breaking change: ${change} Add and deprecate instead.`,
);
const files = {
  'schema.graphql': current,
  'possible-types.json': possibleTypesOf(current),
  [RELEASED]: outlineOf(current),
};
for (const [file, text] of problems.length > 0 ? [] : Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text)
    problems.push(`${file} is stale. Run "npm run schema".`);
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;

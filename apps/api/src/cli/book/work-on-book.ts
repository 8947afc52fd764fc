import { countedEn, countedRu, noticeOf } from 'kopeck/internal/outcome';
import { failure, type Problem } from 'kopeck/outcome';
import { placeOf } from '../inputs/list-files';
import { type Inputs, type LoadedFile, loadFiles } from '../inputs/load-files';
import { pathsOf } from '../inputs/paths';
import { exampleWithPaths, noPaths, nothingToRead } from '../inputs/reasons';
import { checkTargets } from '../inputs/targets';
import { Fetcher } from '../iss/fetcher';
import { likeliestOf } from '../iss/needs';
import { nothingAtIss } from '../iss/reasons';
import type { JobContext, Outcome } from '../job';
import type { Work, Worked } from './attempt';
import { attemptAfterEarlierDays } from './earlier-days';
import { summaryOf } from './summary';

const SAVED = {
  EN: (count: number, folder: string): string =>
    `Saved ${countedEn(count, 'reply', 'replies')} of ISS in ${folder}. Later runs read them without --fetch.`,
  RU: (count: number, folder: string): string =>
    `Из ИСС в папку ${folder} ${count % 10 === 1 && count % 100 !== 11 ? 'загружен' : 'загружено'} ${countedRu(count, 'ответ', 'ответа', 'ответов')}. При следующих запусках они читаются без --fetch.`,
};

/** A fresh reply takes the place of one that was saved under its name. */
function withReplies(inputs: Inputs, replies: readonly LoadedFile[]): Inputs {
  const fresh = new Set(replies.map(({ name }) => placeOf(name)));
  const kept = inputs.files.filter(({ name }) => !fresh.has(placeOf(name)));
  return { ...inputs, files: [...kept, ...replies] };
}

/**
 * What `clear` and `check` share: reads the paths, works on the book, and tells what was read. With
 * --fetch it tries again for as long as ISS adds something, since one gap can hide another: a future's
 * prices are needed only once its price at the expiry has shown that it is delivered.
 */
export async function workOnBook<T>(
  context: JobContext,
  work: Work<T>,
): Promise<Outcome<Worked<T>>> {
  const { options, shell, messenger } = context;
  const { language, explain, issUrl } = options;
  const paths = pathsOf(options);
  if (paths.length === 0) return failure('INVALID_INPUT', noPaths);
  if (options.example && options.operands.length > 0)
    return failure('INVALID_INPUT', exampleWithPaths);
  const loaded = await loadFiles(paths, () => shell.stdin);
  if (!loaded.ok) return loaded;

  const fetcher = new Fetcher(context);
  const faults: Problem[] = [];
  let inputs = loaded.value;
  let last = await attemptAfterEarlierDays(inputs.files, context, work);
  while (options.fetch && last.needs.length > 0) {
    const replies = await fetcher.fetch(last.needs);
    if (!replies.ok) faults.push(...replies.errors);
    if (!replies.ok || replies.value.length === 0) break;
    inputs = withReplies(inputs, replies.value);
    last = await attemptAfterEarlierDays(inputs.files, context, work);
  }

  const { outcome, summaries, needs } = last;
  if (fetcher.saved > 0) messenger.say(SAVED[language](fetcher.saved, fetcher.folder));
  const layout = { language, explain, width: messenger.width };
  messenger.show(summaryOf(summaries, inputs.passedOver, fetcher.folder, layout));
  if (inputs.files.length === 0) return failure('INVALID_INPUT', nothingToRead);
  if (outcome.ok) {
    const targets = checkTargets(options, inputs, summaries);
    return targets.ok ? outcome : targets;
  }

  for (const address of fetcher.fruitless) {
    faults.push({ code: 'INVALID_INPUT', path: [], ...noticeOf(nothingAtIss({ address })) });
  }
  const addresses = options.fetch
    ? []
    : needs.flatMap(likeliestOf).map(({ path }) => issUrl + path);
  return { ...outcome, errors: [...outcome.errors, ...faults], addresses };
}

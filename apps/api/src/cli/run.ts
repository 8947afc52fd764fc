import { createReferenceData } from 'kopeck/contracts';
import { helpOf } from './arguments/help';
import type { Command } from './arguments/flags';
import { type Options, readArguments } from './arguments/read-arguments';
import { check } from './check/check';
import { clear } from './clear/clear';
import { decode } from './decode/decode';
import { type Answer, EXIT, type Job, type Outcome } from './job';
import { loadFolder } from '../reference-data/load-folder';
import { deliver } from './output/deliver';
import { asLines, documentsOf, refusalOf } from './output/documents';
import { tell } from './output/notices';
import { Messenger } from './terminal/messenger';
import type { Shell } from './terminal/shell';

const JOBS: Readonly<Record<Command, Job>> = { decode, clear, check };
const WRITING = { EN: 'Writing', RU: 'Запись' };

async function perform(
  options: Options,
  shell: Shell,
  messenger: Messenger,
): Promise<Outcome<Answer>> {
  const data = options.data === undefined ? createReferenceData() : await loadFolder(options.data);
  if (!data.ok) return data;
  const context = { options, referenceData: data.value, shell, messenger };
  const outcome = await JOBS[options.command](context);
  return { ...outcome, warnings: [...data.warnings, ...outcome.warnings] };
}

/** Runs a subcommand, and returns its exit status. */
export async function run(args: readonly string[], shell: Shell): Promise<number> {
  const { manner, request } = readArguments(args, shell.env);
  const messenger = new Messenger(shell.stderr, manner.language);
  const refuse = async (outcome: Outcome<never> & { ok: false }): Promise<number> => {
    tell(outcome, messenger);
    if (manner.format === 'json') await deliver([refusalOf(outcome, manner)], shell.stdout);
    return EXIT.badInput;
  };

  if (!request.ok) return refuse(request);
  const options = request.value;
  if (options.command === 'help') {
    await deliver([{ content: asLines(helpOf(options.topic, manner.language)) }], shell.stdout);
    return EXIT.success;
  }

  const outcome = await perform(options, shell, messenger);
  if (!outcome.ok) return refuse(outcome);
  const answer = outcome.value;
  const warnings = [...request.warnings, ...outcome.warnings];
  tell({ errors: answer.errors, warnings }, messenger);
  if (options.output !== undefined || !shell.stdout.isTTY) messenger.progress(WRITING);
  const written = await deliver(documentsOf(answer, warnings, options, shell.stdout), shell.stdout);
  messenger.endProgress();
  return written.ok ? answer.status : refuse(written);
}

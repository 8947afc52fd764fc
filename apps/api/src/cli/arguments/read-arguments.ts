import { extname } from 'node:path';
import { parseDate, type PlainDate } from 'kopeck/calendar';
import { nearestName } from 'kopeck/internal/files';
import { failure, type Language, parseChoice, Report, type Result, success } from 'kopeck/outcome';
import { ISS_URL } from '../iss/addresses';
import type { Shell } from '../terminal/shell';
import { type Command, COMMANDS, type FlagName, FLAGS } from './flags';
import { readFlags } from './read-flags';
import {
  mistyped,
  noStepsInCsv,
  notAnAddress,
  notSeconds,
  unknownCommand,
  workbookOutput,
} from './reasons';
import { type Token, tokensOf } from './tokens';

const FORMATS = ['table', 'json', 'csv'] as const;
const DEFAULT_TIMEOUT_SECONDS = 30;
const MAX_TIMEOUT_SECONDS = 600;

/** How to answer. It is known even when the other arguments are refused. */
export interface Manner {
  readonly language: Language;
  readonly format: (typeof FORMATS)[number];
}

export interface Options extends Manner {
  readonly command: Command;
  /** The codes or the paths. */
  readonly operands: readonly string[];
  readonly asOf?: string;
  readonly from?: PlainDate;
  readonly to?: PlainDate;
  readonly account?: string;
  readonly date?: string;
  readonly tolerance?: string;
  readonly data?: string;
  readonly example: boolean;
  readonly explain: boolean;
  readonly output?: string;
  readonly savePositions?: string;
  readonly fetch: boolean;
  readonly issDir?: string;
  readonly issUrl: string;
  readonly issTimeoutMs: number;
}

export type Request = Options | { readonly command: 'help'; readonly topic?: Command };

const commandOf = (word?: string): Command | undefined => COMMANDS.find((name) => name === word);

function mannerOf(tokens: readonly Token[], env: Shell['env']): Manner {
  const given = (name: FlagName): string | undefined =>
    tokens
      .flatMap((token) => (token.kind === 'option' && token.name === name ? [token.value] : []))
      .at(-1)
      ?.toLowerCase();
  const language = given('language') ?? env['KOPECK_LANGUAGE']?.trim().toLowerCase();
  const format = given('format') ?? extname(given('output') ?? '').slice(1);
  return {
    language: language === 'ru' ? 'RU' : 'EN',
    format: FORMATS.find((name) => name === format) ?? 'table',
  };
}

function parseAddress(value: string): Result<string> {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  return url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname
    ? success(url.href.replace(/\/?$/, '/'))
    : failure('INVALID_INPUT', notAnAddress({ value, example: ISS_URL }));
}

function parseSeconds(value: string): Result<number> {
  const seconds = Number(value.replace(',', '.'));
  return seconds > 0 && seconds <= MAX_TIMEOUT_SECONDS
    ? success(seconds)
    : failure('INVALID_INPUT', notSeconds({ value, limit: MAX_TIMEOUT_SECONDS }));
}

const parseTarget = (file: string): Result<string> =>
  /\.(xlsx?|ods)$/i.test(file) ? failure('INVALID_INPUT', workbookOutput({ file })) : success(file);

function readRequest(tokens: readonly Token[], env: Shell['env'], manner: Manner): Result<Request> {
  const [word = 'help', ...operands] = tokens.flatMap((token) =>
    token.kind === 'positional' ? [token.value] : [],
  );
  if (word === 'help') return success({ command: 'help', topic: commandOf(operands[0]) });
  const command = commandOf(word);
  if (!command) {
    const meant = nearestName(word, COMMANDS);
    const refusal = meant
      ? mistyped({ word, meant })
      : unknownCommand({ word, commands: COMMANDS });
    return failure('INVALID_INPUT', refusal);
  }

  const report = new Report();
  const flags = readFlags(tokens, command, report);
  if (flags.has('help')) return success({ command: 'help', topic: command });

  /** A flag wins over its variable, and an empty variable counts as unset. */
  const read = <T>(name: FlagName, parse: (text: string) => Result<T>): T | undefined => {
    const { variable = '', of } = FLAGS[name];
    const text = flags.get(name) ?? (of.includes(command) ? env[variable]?.trim() : undefined);
    return text ? report.take(parse(text), [flags.has(name) ? `--${name}` : variable]) : undefined;
  };
  read('language', (text) => parseChoice(text.toLowerCase(), ['en', 'ru']));
  read('format', (text) => parseChoice(text.toLowerCase(), FORMATS));
  if (manner.format === 'csv' && flags.has('explain'))
    report.warn('INPUT_NORMALIZED', noStepsInCsv, ['--explain']);
  return report.finish({
    ...manner,
    command,
    operands,
    asOf: read('as-of', parseDate),
    from: read('from', parseDate),
    to: read('to', parseDate),
    account: flags.get('account')?.trim(),
    date: read('date', parseDate),
    tolerance: flags.get('tolerance'),
    data: read('data', success),
    example: flags.has('example'),
    explain: flags.has('explain'),
    output: flags.get('output') === '-' ? undefined : read('output', parseTarget),
    savePositions: read('save-positions', parseTarget),
    fetch: flags.has('fetch'),
    issDir: read('iss-dir', success),
    issUrl: read('iss-url', parseAddress) ?? ISS_URL,
    issTimeoutMs: Math.ceil(1000 * (read('iss-timeout', parseSeconds) ?? DEFAULT_TIMEOUT_SECONDS)),
  });
}

/** Reads a subcommand's arguments. A problem's path is the flag or the variable at fault. */
export function readArguments(
  args: readonly string[],
  env: Shell['env'],
): { manner: Manner; request: Result<Request> } {
  const tokens = tokensOf(args);
  const manner = mannerOf(tokens, env);
  return { manner, request: readRequest(tokens, env, manner) };
}

import { parseArgs } from 'node:util';
import type { Phrase } from 'kopeck/internal/outcome';
import { failure, type Result, success } from 'kopeck/outcome';
import { badFlags, badSetting, EXPECTED } from './settings-reasons';

export interface Settings {
  readonly action: 'serve' | 'help' | 'version' | 'print-schema';
  readonly port: number;
  readonly host: string;
  readonly data: string | undefined;
  readonly corsOrigins: readonly string[];
  readonly logLevel: string;
  /** As many as the machine has room for, if not given. */
  readonly workers?: number;
}

export const HELP = `Usage: kopeck [options]

Serves the GraphQL API at /graphql, the playground at / and the page at /app/.

  --port N             the port; 0 takes a free one      PORT, 4000
  --host ADDRESS       the address to listen on          HOST, 127.0.0.1
  --data DIR           a folder of reference data        KOPECK_DATA
  --cors-origins LIST  origins, with commas, or *        KOPECK_CORS_ORIGINS
  --log-level LEVEL    info, warn, error or silent       KOPECK_LOG_LEVEL, info
  --workers N          threads for large requests        KOPECK_WORKERS, one per core
  --print-schema       print the GraphQL schema and exit
  --version            print the version and exit
  --help               print this text and exit

A flag wins over its environment variable.
`;

const VARIABLES = {
  port: 'PORT',
  host: 'HOST',
  data: 'KOPECK_DATA',
  'cors-origins': 'KOPECK_CORS_ORIGINS',
  'log-level': 'KOPECK_LOG_LEVEL',
  workers: 'KOPECK_WORKERS',
} as const;
type Setting = keyof typeof VARIABLES;

const ACTIONS = ['help', 'version', 'print-schema'] as const;
const LOG_LEVELS = ['info', 'warn', 'error', 'silent'];
const MAX_WORKERS = 256;

function parseFlags(args: readonly string[]): Result<Record<string, unknown>> {
  const options = {
    ...Object.fromEntries(
      Object.keys(VARIABLES).map((name) => [name, { type: 'string' } as const]),
    ),
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
    'print-schema': { type: 'boolean' },
  } as const;
  try {
    return success(parseArgs({ args: [...args], options }).values);
  } catch (error) {
    return failure('INVALID_INPUT', badFlags(error as Error));
  }
}

/** A `*` inside an origin passes for a host's name, and would match no browser. */
const isOrigin = (text: string): boolean =>
  text === '*' || (!text.includes('*') && URL.canParse(text) && new URL(text).origin === text);

/** Reads the flags and the environment. An empty variable counts as unset. */
export function readSettings(
  args: readonly string[],
  env: Readonly<Record<string, string | undefined>>,
): Result<Settings> {
  const parsed = parseFlags(args);
  if (!parsed.ok) return parsed;
  const flags = parsed.value;
  const valueOf = (name: Setting): string | undefined =>
    (flags[name] as string | undefined) ?? (env[VARIABLES[name]]?.trim() || undefined);
  const refuse = (name: Setting, expected: Phrase): Result<never> => {
    const source = name in flags ? `--${name}` : VARIABLES[name];
    return failure('INVALID_INPUT', badSetting({ source, value: valueOf(name), expected }));
  };

  const port = valueOf('port') ?? '4000';
  const workers = valueOf('workers');
  const settings: Settings = {
    action: ACTIONS.find((name) => flags[name]) ?? 'serve',
    port: Number(port),
    host: valueOf('host') ?? '127.0.0.1',
    data: valueOf('data'),
    corsOrigins: (valueOf('cors-origins') ?? '')
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((origin) => origin.replace(/\/$/, '')),
    logLevel: valueOf('log-level')?.toLowerCase() ?? 'info',
    workers: workers === undefined ? undefined : Number(workers),
  };
  if (settings.action !== 'serve') return success(settings);
  if (!/^\d+$/.test(port) || settings.port > 65_535) return refuse('port', EXPECTED.port);
  // An empty host would listen on every interface.
  if (settings.host.trim() === '') return refuse('host', EXPECTED.host);
  if (settings.data === '') return refuse('data', EXPECTED.data);
  if (!settings.corsOrigins.every(isOrigin)) {
    return refuse('cors-origins', EXPECTED.origins);
  }
  if (!LOG_LEVELS.includes(settings.logLevel))
    return refuse('log-level', EXPECTED.level({ levels: LOG_LEVELS }));
  if (workers !== undefined && !(/^[1-9]\d*$/.test(workers) && Number(workers) <= MAX_WORKERS))
    return refuse('workers', EXPECTED.workers({ most: MAX_WORKERS }));
  return success(settings);
}

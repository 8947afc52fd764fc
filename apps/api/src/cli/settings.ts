import { parseArgs } from 'node:util';
import { failure, quote, type Result, success } from 'kopeck/outcome';

export interface Settings {
  readonly action: 'serve' | 'help' | 'version' | 'print-schema';
  readonly port: number;
  readonly host: string;
  readonly data: string | undefined;
  readonly corsOrigins: readonly string[];
  readonly logLevel: string;
}

export const HELP = `Usage: kopeck [options]

Serves the GraphQL API at /graphql and the playground at /.

  --port N             the port; 0 takes a free one      PORT, 4000
  --host ADDRESS       the address to listen on          HOST, 127.0.0.1
  --data DIR           a folder of reference data        KOPECK_DATA
  --cors-origins LIST  origins, with commas, or *        KOPECK_CORS_ORIGINS
  --log-level LEVEL    info, warn, error or silent       KOPECK_LOG_LEVEL, info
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
} as const;
type Setting = keyof typeof VARIABLES;

const ACTIONS = ['help', 'version', 'print-schema'] as const;
const LOG_LEVELS = ['info', 'warn', 'error', 'silent'];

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
    const [cause] = (error as Error).message.split(/\.(?:\s|$)/);
    return failure('INVALID_INPUT', `${cause}. See kopeck --help.`);
  }
}

const isOrigin = (text: string): boolean =>
  text === '*' || (URL.canParse(text) && new URL(text).origin === text);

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
  const refuse = (name: Setting, expected: string): Result<never> => {
    const source = name in flags ? `--${name}` : VARIABLES[name];
    return failure('INVALID_INPUT', `${source} is ${quote(valueOf(name))}. Give ${expected}.`);
  };

  const port = valueOf('port') ?? '4000';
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
  };
  if (settings.action !== 'serve') return success(settings);
  if (!/^\d+$/.test(port) || settings.port > 65_535)
    return refuse('port', 'a port from 0 to 65535');
  // An empty host would listen on every interface.
  if (settings.host.trim() === '') return refuse('host', 'an address, such as 127.0.0.1');
  if (settings.data === '') return refuse('data', 'a folder');
  if (!settings.corsOrigins.every(isOrigin)) {
    return refuse('cors-origins', 'origins with no path, such as https://desk.example.com, or *');
  }
  if (!LOG_LEVELS.includes(settings.logLevel))
    return refuse('log-level', `one of ${LOG_LEVELS.join(', ')}`);
  return success(settings);
}

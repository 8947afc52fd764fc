import type { Failure } from 'kopeck/outcome';
import { version } from '../../../../package.json';
import { overview } from './arguments/help';
import { HELP, readSettings } from './settings';

function fail({ errors }: Failure): void {
  for (const { message } of errors) console.error(`kopeck: ${message}`);
  process.exitCode = 1;
}

/** `kopeck` with no subcommand. The server is loaded late, so that --help answers at once. */
export async function runServer(args: readonly string[]): Promise<void> {
  const settings = readSettings(args, process.env);
  if (!settings.ok) return fail(settings);

  switch (settings.value.action) {
    case 'help':
      process.stdout.write(`${HELP}\n${overview('EN').join('\n')}\n`);
      return;
    case 'version':
      console.log(version);
      return;
    case 'print-schema':
      process.stdout.write((await import('../schema/build-schema')).schemaText());
      return;
    case 'serve': {
      const address = await (await import('./serve')).serve(settings.value);
      if (!address.ok) return fail(address);
      console.error(
        `Kopeck is ready: the playground is at ${address.value}/ and the API at ${address.value}/graphql`,
      );
      // Scripts read the line above, so this one is for people alone.
      if (process.stderr.isTTY) console.error(`The page is at ${address.value}/app/`);
    }
  }
}

import type { Failure } from 'kopeck/outcome';
import { version } from '../../../package.json';
import { HELP, readSettings } from './cli/settings';

function fail({ errors }: Failure): void {
  for (const { message } of errors) console.error(`kopeck: ${message}`);
  process.exitCode = 1;
}

// The server is loaded only when it is wanted, so that --help answers at once.
async function main(): Promise<void> {
  const settings = readSettings(process.argv.slice(2), process.env);
  if (!settings.ok) return fail(settings);

  switch (settings.value.action) {
    case 'help':
      process.stdout.write(HELP);
      return;
    case 'version':
      console.log(version);
      return;
    case 'print-schema':
      process.stdout.write((await import('./schema/build-schema')).schemaText());
      return;
    case 'serve': {
      const address = await (await import('./cli/serve')).serve(settings.value);
      if (!address.ok) return fail(address);
      console.error(
        `Kopeck is ready: the playground is at ${address.value}/ and the API at ${address.value}/graphql`,
      );
    }
  }
}

void main();

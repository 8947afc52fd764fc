import { findCommand } from './cli/arguments/find-command';
import { EXIT } from './cli/job';

// Each side is loaded only when it is wanted, so that neither waits for the other's modules.
async function main(args: readonly string[]): Promise<void> {
  if (findCommand(args) === undefined) return (await import('./cli/run-server')).runServer(args);

  // Node would end with status 1, which a script takes for differences.
  process.on('uncaughtException', (error) => {
    console.error(error);
    process.exit(EXIT.fault);
  });
  const { processShell } = await import('./cli/terminal/process-shell');
  process.exitCode = await (await import('./cli/run')).run(args, processShell());
}

void main(process.argv.slice(2));

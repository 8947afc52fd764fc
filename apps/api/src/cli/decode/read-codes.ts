import { definePhrase, defineReason } from 'kopeck/internal/outcome';
import { failure, type Result, success } from 'kopeck/outcome';
import { MAX_CODES, MAX_CODES_BYTES } from '../inputs/limits';
import { readUpTo } from '../inputs/read-up-to';
import type { JobContext } from '../job';
import { shellText } from '../output/text';

const PROMPT = {
  EN: 'Type one code to a line, then Ctrl-D (on Windows, Ctrl-Z and Enter).',
  RU: 'Введите по одному коду в строке, затем нажмите Ctrl-D (в Windows — Ctrl-Z и Enter).',
};

const noCodes = definePhrase('CODES_NOT_GIVEN', {
  EN: 'Give a code, such as RI110000BK6 or SiZ6, as an argument or on standard input.',
  RU: 'Укажите код, например RI110000BK6 или SiZ6, в командной строке или в стандартном вводе.',
});

const tooManyCodes = defineReason(
  'CODES_INPUT_TOO_LONG',
  { limit: 'count', megabytes: 'count' },
  {
    EN: ({ limit, megabytes }) =>
      `The input passes the limit of ${limit} codes or ${megabytes} MB. Give it in parts.`,
    RU: ({ limit, megabytes }) =>
      `Превышен предел: число кодов — ${limit}, объём — ${megabytes} МБ. Передайте коды по частям.`,
  },
);

/** The arguments, or else the lines of standard input that are not blank. */
export async function readCodes({
  options,
  shell,
  messenger,
}: JobContext): Promise<Result<readonly string[]>> {
  const { operands } = options;
  if (operands.length > 0 && operands.join() !== '-') return success(operands);

  if (shell.stdin.isTTY) messenger.say(PROMPT[options.language]);
  const bytes = await readUpTo(shell.stdin, MAX_CODES_BYTES);
  const lines =
    bytes &&
    shellText(bytes)
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean);
  if (!lines || lines.length > MAX_CODES) {
    return failure(
      'LIMIT_EXCEEDED',
      tooManyCodes({ limit: MAX_CODES, megabytes: MAX_CODES_BYTES / 2 ** 20 }),
    );
  }
  return lines.length > 0 ? success(lines) : failure('INVALID_INPUT', noCodes);
}

import { defineReason, phraseOf } from 'kopeck/internal/outcome';
import { Report, success } from 'kopeck/outcome';
import { type Answer, EXIT, type JobContext, type Outcome } from '../job';
import { mapped } from '../output/json';
import { decodeCode } from './decode-code';
import { type Decoded, decodedCsv, decodedJson } from './decoded-data';
import { decodedTable } from './decoded-table';
import { readCodes } from './read-codes';

const DECODING = { EN: 'Decoding', RU: 'Расшифровка' };

const refused = defineReason(
  'CODE_NOT_DECODED',
  { code: 'input', cause: 'phrase' },
  {
    EN: ({ code, cause }) => `Code ${code}: ${cause}`,
    RU: ({ code, cause }) => `Код ${code}: ${cause}`,
  },
);

/** `kopeck decode`: what each code means. Each fails alone, and the others are still answered. */
export async function decode(context: JobContext): Promise<Outcome<Answer>> {
  const { options, shell, referenceData, messenger } = context;
  const lines = await readCodes(context);
  if (!lines.ok) return lines;

  const read = (code: string): Decoded => ({
    code,
    result: decodeCode(code, options.asOf ?? shell.today, referenceData),
  });
  const all = lines.value.flatMap((line, index) => {
    messenger.progress(DECODING, `${index}/${lines.value.length}`);
    // A code can have a space in it, so a line is a list only if it is no code and its words all are.
    const whole = read(line);
    const words = whole.result.ok ? [] : line.split(/[\s,;]+/).filter(Boolean);
    return words.length > 0 && words.every((word) => read(word).result.ok)
      ? words.map(read)
      : [whole];
  });

  const report = new Report();
  for (const [index, { code, result }] of all.entries()) {
    for (const warning of result.warnings) report.warn(warning.code, phraseOf(warning));
    for (const error of result.ok ? [] : result.errors) {
      report.error(error.code, ['results', index], refused({ code, cause: phraseOf(error) }));
    }
  }
  const notices = report.finish(null);
  const answer: Answer = {
    status: notices.ok ? EXIT.success : EXIT.badInput,
    errors: notices.ok ? [] : notices.errors,
    table: (layout) => decodedTable(all, layout),
    json: (layout) => ({ results: mapped(all, (decoded) => decodedJson(decoded, layout)) }),
    csv: ({ language }) => decodedCsv(all, language),
  };
  return success(answer, notices.warnings);
}

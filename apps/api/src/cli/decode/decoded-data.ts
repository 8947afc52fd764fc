import { identityOf } from 'kopeck/contracts';
import { type CsvColumn, tableCsv } from 'kopeck/internal/files';
import { type Language, messageOf, type Result } from 'kopeck/outcome';
import { noticesJson } from '../output/json';
import type { Layout } from '../output/table';
import { describe, type Instrument, isOption, longCodeOf, partsOf } from './decode-code';

export interface Decoded {
  /** As it was given. */
  readonly code: string;
  readonly result: Result<Instrument>;
}

/** The fields of the API's `ContractResult` and `FutureResult` in one. */
export function decodedJson({ code, result }: Decoded, { language, explain }: Layout): object {
  const answer = { code, contract: null, future: null, ...noticesJson(result, language) };
  if (!result.ok) return answer;
  const instrument = result.value;
  const fields = {
    ...instrument,
    knownTerms: undefined,
    description: describe(instrument, language),
    segments: (explain ? partsOf(instrument) : undefined)?.map((part) => ({
      ...part,
      meaning: part.meaning[language],
    })),
  };
  return isOption(instrument)
    ? { ...answer, contract: { ...fields, identity: identityOf(instrument) } }
    : { ...answer, future: fields };
}

type Column = CsvColumn<Decoded>;

const column = (
  header: string,
  kind: Column['kind'],
  of: (instrument: Instrument) => string | null | undefined,
): Column => ({
  header,
  kind,
  of: ({ result }) => (result.ok ? (of(result.value) ?? null) : null),
});

const ofOption = (
  name: 'underlying' | 'strike' | 'style' | 'premiumStyle' | 'settlement',
  kind: Column['kind'] = 'text',
): Column => column(name, kind, (instrument) => (isOption(instrument) ? instrument[name] : null));

/** A row for each code, refused ones too, so that the rows can be laid beside the input. */
export function decodedCsv(all: readonly Decoded[], language: Language): Iterable<string> {
  const columns: Column[] = [
    { header: 'code', kind: 'text', of: ({ code }) => code },
    column('longCode', 'text', longCodeOf),
    column('shortCode', 'text', ({ shortCode }) => shortCode),
    column('asset', 'text', ({ asset }) => asset),
    column('type', 'text', (instrument) => (isOption(instrument) ? instrument.type : 'FUTURE')),
    ofOption('underlying'),
    ofOption('strike', 'decimal'),
    ofOption('style'),
    ofOption('premiumStyle'),
    ofOption('settlement'),
    column('lastTradingDay', 'date', ({ expiry }) => expiry.date),
    column('basis', 'text', ({ expiry }) => expiry.basis),
    column('minStep', 'decimal', ({ terms }) => terms?.minStep),
    column('stepValue', 'decimal', ({ terms }) => terms?.stepValue),
    column('stepValueCurrency', 'text', ({ terms }) => terms?.stepValueCurrency),
    column('description', 'text', (instrument) => describe(instrument, language)),
    {
      header: 'error',
      kind: 'text',
      of: ({ result }) =>
        result.ok ? null : result.errors.map((error) => messageOf(error, language)).join(' '),
    },
  ];
  return tableCsv(columns, all, language);
}

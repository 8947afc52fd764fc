import ts from 'typescript';
import { findBareStrings } from './bare-strings';

const SOURCE = `
  interface Phrase { reason: string }
  declare function warn(message: string | Phrase, path?: string): void;
  declare function step(note: { label: string | Phrase }): void;
  declare const phrase: Phrase, text: string, late: boolean;
  warn(phrase, 'rate');
  function passOn(message: string | Phrase) { warn(message); }
  warn('No rate.'); // bare
  warn(text); // bare
  warn(late ? phrase : 'No rate.'); // bare
  passOn('No rate.'); // bare
  step({ label: 'Rate' }); // bare
  const either = late ? phrase : 'No rate.';
  warn(either); // bare
  function valueOrWhyNot(): string | Phrase { return '12.5'; }
  warn(valueOrWhyNot()); // bare
  declare function lazily(label: () => string | Phrase): void;
  lazily(() => phrase);
  lazily(() => 'Rate'); // bare
  lazily(() => { return 'Rate'; }); // bare
  interface Problem { message: string; reason?: string }
  const byHand: Problem = { message: 'No rate.' }; // bare
  const copied: Problem = { ...byHand };
  const worded: Problem = { message: text, reason: phrase.reason };`;

test('it finds each string that stands for a phrase, and nothing else', () => {
  const options = { strict: true, noLib: true, types: [] };
  const program = ts.createProgram(['/sample.ts'], options, {
    ...ts.createCompilerHost(options),
    getSourceFile: (file, version) => ts.createSourceFile(file, SOURCE, version),
  });
  const marked = SOURCE.split('\n').flatMap((line, index) =>
    line.endsWith('// bare') ? [`sample.ts:${index + 1}`] : [],
  );
  expect(findBareStrings(program, '/')).toEqual(marked);
});

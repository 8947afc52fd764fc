import { existsSync, readdirSync, readFileSync } from 'node:fs';

export interface Block {
  readonly language: string;
  readonly code: string;
  readonly line: number;
}

/** Every page of the manual, from the project's root. */
export function listPages(): string[] {
  const inside = (folder: string): string[] =>
    readdirSync(folder).map((name) => `${folder}/${name}`);
  const readmes = ['libs', 'apps', 'examples']
    .flatMap(inside)
    .map((folder) => `${folder}/README.md`);
  return ['README.md', 'README.ru.md', ...inside('docs'), ...readmes].filter(
    (page) => page.endsWith('.md') && existsSync(page),
  );
}

/** A page's fenced blocks, in order. */
export function blocksOf(page: string): Block[] {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map((match) => ({
    language: match[1] ?? '',
    code: match[2] ?? '',
    line: text.slice(0, match.index).split('\n').length,
  }));
}

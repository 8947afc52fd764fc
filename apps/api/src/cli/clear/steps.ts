import type { Step } from 'kopeck/formula';
import { type Language, messageOf } from 'kopeck/outcome';
import type { Layout } from '../output/table';
import { wrap } from '../output/text';
import { decimalIn } from '../output/words';

const CLAUSE = { EN: 'clause', RU: 'п.' };
const SOURCES = { EN: 'Sources', RU: 'Источники' };

export const labelOf = (step: Step, language: Language): string =>
  messageOf({ ...step, message: step.label }, language);

/** Prints amounts' steps. A specification's title is long, so it is cited by a number. */
export class StepPrinter {
  private readonly titles: string[] = [];

  constructor(private readonly layout: Layout) {}

  *linesOf(steps: readonly Step[]): Generator<string> {
    const { language, width } = this.layout;
    for (const step of steps) {
      const { specification, clause, formula, value } = step;
      if (!this.titles.includes(specification)) this.titles.push(specification);
      const source = `${this.titles.indexOf(specification) + 1}${clause ? `, ${CLAUSE[language]} ${clause}` : ''}`;
      yield* wrap(`${labelOf(step, language)} [${source}]`, width, '    ');
      yield* wrap(
        decimalIn(formula === value ? value : `${formula} = ${value}`, language),
        width,
        '      ',
      );
    }
  }

  *sources(): Generator<string> {
    if (this.titles.length > 0) yield* ['', SOURCES[this.layout.language]];
    for (const [index, title] of this.titles.entries()) {
      yield* wrap(title, this.layout.width, `[${index + 1}] `);
    }
  }
}

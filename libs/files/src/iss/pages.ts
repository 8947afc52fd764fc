import type { Place } from '../places/place';
import { keyOfName } from '../tables/names';
import type { Block } from './block';
import { pageFull, pageMissing } from './iss-reasons';

const USUAL_PAGE = 100;

interface Page {
  readonly place: Place;
  readonly rows: number;
  /** What all its rows share, and so what was asked for: a contract, a day, or neither. */
  readonly subjects: readonly string[];
  readonly cursor?: { readonly index: number; readonly total: number; readonly size: number };
}

/** The pages of history and of rates that a call has met, which may lie in several files. */
export class Pages {
  private readonly pages: Page[] = [];

  add(block: Block, blocks: readonly Block[]): void {
    const secids = valuesOf(block, 'secid');
    const subjects = [secids, valuesOf(block, 'tradedate')].flatMap((values) =>
      new Set(values).size === 1 ? values.slice(0, 1) : [],
    );
    const found = blocks.find(({ name }) => name === `${block.name}.cursor`);
    const [index = NaN, total = NaN, size = NaN] = ['index', 'total', 'pagesize'].map((column) =>
      Number(found && valuesOf(found, column)[0]),
    );
    const cursor = size > 0 && total >= 0 && index >= 0 ? { index, total, size } : undefined;
    this.pages.push({ place: block.place, rows: secids.length, subjects, cursor });
  }

  warnOfMissing(): void {
    for (const page of this.pages) {
      const { place, cursor, rows } = page;
      const kin = this.pages.filter((other) => other !== page && mayContinue(page, other));
      if (!cursor) {
        if (rows === USUAL_PAGE && kin.length === 0) place.warn(pageFull({ rows }), 'IMPLAUSIBLE');
        continue;
      }
      const { index, total, size } = cursor;
      const covers = (row: number): boolean =>
        kin.some(
          ({ cursor: other }) => other && other.index <= row && row < other.index + other.size,
        );
      if (index > 0 && rows > 0 && !covers(index - 1)) {
        place.warn(pageMissing({ total, start: Math.max(0, index - size) }), 'IMPLAUSIBLE');
      }
      if (index + size < total && !covers(index + size)) {
        place.warn(pageMissing({ total, start: index + size }), 'IMPLAUSIBLE');
      }
    }
  }
}

/** Two contracts' histories of one period have the same total, and are not each other's pages. */
function mayContinue(page: Page, other: Page): boolean {
  if (page.cursor?.total !== other.cursor?.total) return false;
  if (page.subjects.length === 0 || other.subjects.length === 0) return true;
  return page.subjects.some((subject) => other.subjects.includes(subject));
}

function valuesOf({ header, rows }: Block, column: string): string[] {
  const index = header.cells.findIndex((cell) => keyOfName(cell) === column);
  return Array.from(rows, ({ cells }) => cells[index] ?? '');
}

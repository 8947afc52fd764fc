import type { Language } from 'kopeck/outcome';
import { printable, wrap } from '../output/text';
import type { Words } from '../output/words';
import { type Screen, widthOf } from './shell';

/** Work shorter than this shows no progress. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** Writes to standard error: lines that stay, and on a terminal one line of progress that does not. */
export class Messenger {
  private nextDraw: number;
  private isDrawn = false;

  constructor(
    private readonly screen: Screen,
    readonly language: Language,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.nextDraw = now() + QUIET_MS;
  }

  get width(): number {
    return widthOf(this.screen);
  }

  /** A paragraph, hung under its `lead`. */
  say(text: string, lead = ''): void {
    this.show(wrap(text, this.width, lead));
  }

  show(lines: readonly string[]): void {
    this.endProgress();
    if (lines.length > 0) this.screen.write(lines.map((line) => `${printable(line)}\n`).join(''));
  }

  /** With `isLong`, the work that follows cannot report again, so the line is drawn at once. */
  progress(work: Words, detail = '', isLong = false): void {
    if (!this.screen.isTTY || (!isLong && this.now() < this.nextDraw)) return;
    this.nextDraw = this.now() + REDRAW_MS;
    this.isDrawn = true;
    const line = printable(`${work[this.language]}… ${detail}`).slice(0, this.width - 1);
    this.screen.write(ERASE_LINE + line);
  }

  endProgress(): void {
    if (this.isDrawn) this.screen.write(ERASE_LINE);
    this.isDrawn = false;
  }
}

import { type KeyboardEvent, type RefObject, useState } from 'react';
import { flushSync } from 'react-dom';

interface ActiveRow {
  readonly active: number;
  readonly activate: (index: number) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

const CONTROLS = 'a, button';
const MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/** Tab stops at one row of a table, however long it is, and the arrow keys choose which. */
export function useActiveRow(table: RefObject<HTMLElement>, count: number): ActiveRow {
  const [wanted, activate] = useState(0);
  const within = (index: number): number => Math.max(0, Math.min(index, count - 1));
  const active = within(wanted);
  const controlsOf = (index: number): HTMLElement[] =>
    [
      ...(table.current?.querySelector(`[data-index="${index}"]`)?.querySelectorAll(CONTROLS) ??
        []),
    ] as HTMLElement[];

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    const place = controlsOf(active).indexOf(event.target as HTMLElement);
    // With the focus on the table itself, the keys scroll it as usual.
    if (move === undefined || place < 0) return;
    event.preventDefault();
    const next = within(active + move);
    flushSync(() => activate(next));
    const controls = controlsOf(next);
    (controls[place] ?? controls.at(-1) ?? table.current)?.focus();
  }
  return { active, activate, onKeyDown };
}

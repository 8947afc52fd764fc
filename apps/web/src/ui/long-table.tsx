import './long-table.css';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, type ReactNode, useRef } from 'react';
import { useActiveRow } from './use-active-row';

export interface Column<Row> {
  readonly title: string;
  /** A track of a CSS grid, such as `6rem`. By default the columns share the width. */
  readonly width?: string;
  readonly align?: 'center' | 'end';
  /**
   * On a phone a row is folded. Its `lead` and its `figure` make the first line, and the other
   * cells follow, `titled` where the value does not speak for itself. A table with no `lead` keeps
   * its columns. A `wide` cell has a line of its own on any screen.
   */
  readonly folded?: 'lead' | 'figure' | 'titled' | 'wide';
  /** A link or a button in the cell must take `tabIndex`. */
  readonly cell: (row: Row, tabIndex: number) => ReactNode;
}

interface Props<Row> {
  readonly label: string;
  readonly columns: readonly (Column<Row> | false)[];
  readonly rows: readonly Row[];
}

const ROW_HEIGHT = 33;

/** A table of any length. Only the rows in sight are in the document. */
export function LongTable<Row>({ label, columns: wanted, rows }: Props<Row>): ReactNode {
  const columns = wanted.filter((column) => column !== false);
  const scroller = useRef<HTMLDivElement>(null);
  const { active, activate, onKeyDown } = useActiveRow(scroller, rows.length);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    // The active row stays when it is scrolled away, or the focus would be lost with it.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
  });

  const tracks = columns
    .filter(({ folded }) => folded !== 'wide')
    .map(({ width = 'minmax(0, 1fr)' }) => width)
    .join(' ');
  const folds = columns.some(({ folded }) => folded === 'lead');
  return (
    <div
      ref={scroller}
      className={folds ? 'table folds' : 'table'}
      style={{ '--tracks': tracks } as CSSProperties}
      role="table"
      aria-label={label}
      aria-rowcount={rows.length + 1}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div role="row" aria-rowindex={1} className="table-head">
        {columns.map(({ title, align, folded }) => (
          <div
            key={title}
            role="columnheader"
            data-align={align}
            className={folded === 'wide' ? 'unseen' : undefined}
          >
            {title}
          </div>
        ))}
      </div>
      <div role="rowgroup" style={{ height: virtual.getTotalSize() }}>
        {virtual.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            ref={virtual.measureElement}
            data-index={index}
            role="row"
            aria-rowindex={index + 2}
            style={{ top: start }}
            onFocus={() => activate(index)}
          >
            {columns.map(({ title, align, folded, cell }) => (
              <div key={title} role="cell" data-title={title} data-align={align} data-as={folded}>
                {cell(rows[index] as Row, index === active ? 0 : -1)}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

import './layout.css';
import { type ReactNode, useId } from 'react';

interface Titled {
  readonly title: ReactNode;
  readonly children?: ReactNode;
}

/** A view's name, and a sentence on what it is for. */
export function Heading({ title, children }: Titled): ReactNode {
  return (
    <header className="heading">
      <h1>{title}</h1>
      <p className="muted">{children}</p>
    </header>
  );
}

interface PanelProps extends Titled {
  /** What stands beside the title, such as a count. */
  readonly note?: ReactNode;
  readonly tools?: ReactNode;
}

export function Panel({ title, note, tools, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={id}>
      <header className="inline">
        <h2 id={id}>{title}</h2>
        <span className="muted small">{note}</span>
        {tools && <div className="inline tools">{tools}</div>}
      </header>
      {children}
    </section>
  );
}

/** A control under its label. */
export function Field({ title, children }: Titled): ReactNode {
  return (
    <label className="field">
      <span>{title}</span>
      {children}
    </label>
  );
}

/** One line of a `dl` with the class `facts`. A fact that is not known is left out. */
export function Fact({ title, children }: Titled): ReactNode {
  if (children == null || children === false) return null;
  return (
    <div>
      <dt>{title}</dt>
      <dd>{children}</dd>
    </div>
  );
}

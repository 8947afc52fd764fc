import type { ReactNode } from 'react';
import type { SegmentFragment } from '../api/generated';
import { useWords } from '../language/language';

const WORDS = { parts: { EN: 'The parts of the code', RU: 'Части кода' } };

/** A code cut into its fields, each over what it says. */
export function Segments({ of }: { readonly of: readonly SegmentFragment[] }): ReactNode {
  return (
    <dl className="segments" aria-label={useWords(WORDS).parts}>
      {of.map(({ text, meaning }, index) => (
        <div key={index}>
          <dt>{text.trim() || '␣'}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

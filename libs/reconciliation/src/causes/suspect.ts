import type { Phrase } from 'kopeck/internal/outcome';
import type { Path } from 'kopeck/outcome';
import type { Working } from '../book/entry';
import type { Exact } from '../exact';

/** A reported figure that differs, with the book's amounts that it was compared with. */
export interface Suspect {
  /** Zero when the broker has no figure. */
  readonly reported: Exact;
  readonly computed: Exact;
  readonly parts: readonly Working[];
}

/** The words for a way of computing that gives the reported figure. */
export interface Finding {
  readonly phrase: Phrase;
  readonly path?: Path;
}

import { parseCode } from 'kopeck/code-grammar';
import type { BookInput } from '../../api/generated';
import { type Owner, sameOwner } from './lines';

/** What all spellings of an option have in common. Anything else, such as a future, has no mark. */
function markOf(code: string): string | undefined {
  const fields = parseCode(code);
  return fields.ok ? `${fields.value.type} ${fields.value.strike}` : undefined;
}

/** A book less the options that cannot be this one. A few others stay, and do no harm. */
export function aroundOption(book: BookInput, code: string): BookInput {
  const wanted = markOf(code);
  const kept = new Map<string, boolean>();
  const mayBeIt = ({ code: other }: { code: string }): boolean => {
    const isKept = kept.get(other) ?? (!wanted || (markOf(other) ?? wanted) === wanted);
    kept.set(other, isKept);
    return isKept;
  };
  return { ...withRows(book, mayBeIt), settlementPrices: book.settlementPrices?.filter(mayBeIt) };
}

/** A book with one owner's rows alone. No owner's amounts depend on another's. */
export function ofOwner(book: BookInput, owner: Owner): BookInput {
  return withRows(book, (row) => sameOwner(row, owner));
}

function withRows(book: BookInput, isKept: (row: Owner & { code: string }) => boolean): BookInput {
  return {
    ...book,
    positions: book.positions?.filter(isKept),
    trades: book.trades?.filter(isKept),
    instructions: book.instructions?.filter(isKept),
  };
}

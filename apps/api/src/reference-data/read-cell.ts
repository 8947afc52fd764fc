import { quote } from 'kopeck/outcome';
import { hasCyrillic } from './names';
import type { Place } from './place';
import type { CellKind } from './sheets';

const MIDNIGHT = /[ T]0?0:00(?::00(?:\.0+)?)?$/;

interface Damage {
  readonly kinds: readonly CellKind[];
  readonly pattern: RegExp;
  readonly cause: string;
}

const RETYPE = 'Format the column as Text and type the value again.';

/** What Excel makes of a value. None is undone, since digits may have been lost on the way. */
const DAMAGES: readonly Damage[] = [
  {
    kinds: ['CHOICE', 'DATE', 'DECIMAL', 'NAME', 'OPTION'],
    pattern: /^#(?:#+|[\p{L}/0]+[!?]|N\/A|Н\/Д)$/u,
    cause: "is Excel's sign of a failed formula or a narrow column. Put the value in its place.",
  },
  {
    kinds: ['DECIMAL', 'NAME'],
    pattern: /^-?\d+(?:[.,]\d+)?E[-+]\d+$/i,
    cause: `has an exponent, to which Excel rounds small and large numbers. ${RETYPE}`,
  },
  {
    // Russian Excel takes 1.5 for the first of May, and 12.5 for the twelfth.
    kinds: ['DECIMAL'],
    pattern: /^(?:\d\d?[-. ]\p{L}{3,4}\.?|\p{L}{3,4}[-. ]\d\d|\d+([-./])\d\d?\1\d+(?: [\d:]+)?)$/u,
    cause: `is a date, which Excel may have made of a number such as 1.5. ${RETYPE}`,
  },
  {
    kinds: ['DATE'],
    pattern: /^[4-7]\d{4}(?:[.,]\d+)?$/,
    cause: "looks like Excel's number for a date. Format the column as DD.MM.YYYY and save again.",
  },
];

/** A filled cell as the plain value spells it. Whether that is a right value is not judged here. */
export function readCell(cell: string, kind: CellKind, place: Place): string | undefined {
  const damage = DAMAGES.find(({ kinds, pattern }) => kinds.includes(kind) && pattern.test(cell));
  if (damage) return place.refuse(`${quote(cell)} ${damage.cause}`);
  if (kind === 'DATE') return cell.replace(MIDNIGHT, '');
  if (kind !== 'CHOICE') return cell;
  return hasCyrillic(cell)
    ? place.refuse(`${quote(cell)} has Cyrillic letters. Write the value in Latin ones.`)
    : cell.toUpperCase().replace(/[\s-]+/g, '_');
}

import type {
  AssetRow,
  CalendarRow,
  DecisionRow,
  LastTradingDayRow,
  ReferenceDataInput,
} from 'kopeck/contracts';
import { snakeCaseOf } from '../tables/names';
import type { CellKind, Column } from '../tables/table';

/** One table of the data folder. */
export interface ReferenceList {
  /** That of its file, less the extension, or of its sheet. */
  readonly name: string;
  /** The list of the plain value that it fills. */
  readonly field: keyof ReferenceDataInput;
  readonly columns: readonly Column[];
}

/** A field that is added to a row's type does not compile until it has a column. */
function columnsOf<Row>(kinds: Record<keyof Row, CellKind>, required: (keyof Row)[]): Column[] {
  return Object.entries<CellKind>({ ...kinds, note: 'NOTE' }).map(([field, kind]) => ({
    name: snakeCaseOf(field),
    field,
    kind,
    isRequired: required.includes(field as keyof Row),
  }));
}

const PARAMETERS = {
  minStep: 'DECIMAL',
  stepValue: 'DECIMAL',
  stepValueCurrency: 'CHOICE',
  settlementCurrency: 'CHOICE',
  lotCoeff: 'DECIMAL',
} as const;

export const REFERENCE_LISTS: readonly ReferenceList[] = [
  {
    name: 'calendar',
    field: 'calendar',
    columns: columnsOf<CalendarRow>({ exchange: 'CHOICE', date: 'DATE', status: 'CHOICE' }, [
      'date',
      'status',
    ]),
  },
  {
    name: 'assets',
    field: 'assets',
    columns: columnsOf<AssetRow>(
      { asset: 'NAME', family: 'CHOICE', shortCode: 'NAME', expiryRule: 'CHOICE', ...PARAMETERS },
      ['asset'],
    ),
  },
  {
    name: 'last-trading-days',
    field: 'lastTradingDays',
    columns: columnsOf<LastTradingDayRow>(
      { asset: 'NAME', family: 'CHOICE', date: 'DATE', underlying: 'NAME', cycle: 'CHOICE' },
      ['asset', 'date'],
    ),
  },
  {
    name: 'decisions',
    field: 'decisions',
    columns: columnsOf<DecisionRow>(
      {
        code: 'OPTION',
        asset: 'NAME',
        family: 'CHOICE',
        seriesDate: 'DATE',
        lastTradingDay: 'DATE',
        settlementDate: 'DATE',
        executionDate: 'DATE',
        premiumDueDate: 'DATE',
        from: 'DATE',
        positionFactor: 'DECIMAL',
        fairValue: 'DECIMAL',
        strike: 'DECIMAL',
        underlying: 'NAME',
        ...PARAMETERS,
      },
      [],
    ),
  },
];

import type {
  AssetRow,
  CalendarRow,
  DecisionRow,
  LastTradingDayRow,
  ReferenceDataInput,
} from 'kopeck/contracts';

/** A CHOICE is one of a few words. An OPTION is an option's code, and a NAME any other code. */
export type CellKind = 'CHOICE' | 'DATE' | 'DECIMAL' | 'NAME' | 'OPTION' | 'NOTE';

export interface Column {
  /** As a header spells it: `min_step`. */
  readonly name: string;
  /** As the plain value spells it: `minStep`. */
  readonly field: string;
  readonly kind: CellKind;
  readonly isRequired: boolean;
}

/** One file of the data folder, and the list of the plain value that it fills. */
export interface Sheet {
  readonly file: string;
  readonly list: keyof ReferenceDataInput;
  readonly columns: readonly Column[];
}

export const columnNameOf = (field: string): string =>
  field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** A field that is added to a row's type does not compile until it has a column. */
function columnsOf<Row>(kinds: Record<keyof Row, CellKind>, required: (keyof Row)[]): Column[] {
  return Object.entries<CellKind>({ ...kinds, note: 'NOTE' }).map(([field, kind]) => ({
    name: columnNameOf(field),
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

export const SHEETS: readonly Sheet[] = [
  {
    file: 'calendar.csv',
    list: 'calendar',
    columns: columnsOf<CalendarRow>({ exchange: 'CHOICE', date: 'DATE', status: 'CHOICE' }, [
      'date',
      'status',
    ]),
  },
  {
    file: 'assets.csv',
    list: 'assets',
    columns: columnsOf<AssetRow>(
      { asset: 'NAME', family: 'CHOICE', shortCode: 'NAME', expiryRule: 'CHOICE', ...PARAMETERS },
      ['asset'],
    ),
  },
  {
    file: 'last-trading-days.csv',
    list: 'lastTradingDays',
    columns: columnsOf<LastTradingDayRow>(
      { asset: 'NAME', family: 'CHOICE', date: 'DATE', underlying: 'NAME', cycle: 'CHOICE' },
      ['asset', 'date'],
    ),
  },
  {
    file: 'decisions.csv',
    list: 'decisions',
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

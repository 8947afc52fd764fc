import { addDays, type PlainDate, sameWeek } from 'kopeck/calendar';
import type { ReactNode } from 'react';
import type { DayFragment, SeriesFragment } from '../api/generated';
import { dateInWords } from '../language/format';
import { useLanguage, useWords } from '../language/language';
import { CERTAINTY, certaintyOf } from '../ui/basis';
import { Panel } from '../ui/layout';
import { CYCLES, SHORT_CYCLES } from './cycles';

const WORDS = {
  ...CERTAINTY,
  closed: { EN: 'Closed', RU: 'Нет торгов' },
  projected: { EN: 'Projected: no schedule yet', RU: 'Прогноз: расписания ещё нет' },
  today: { EN: 'Today', RU: 'Сегодня' },
  none: { EN: 'No series is known', RU: 'Известных серий нет' },
};

const WEEK = [0, 1, 2, 3, 4, 5, 6];

interface Props {
  readonly days: readonly DayFragment[];
  readonly series: readonly SeriesFragment[];
  readonly today: string;
  readonly open: SeriesFragment | undefined;
  readonly onOpen: (date: string) => void;
}

/** One month, in weeks that start on Monday. */
export function Calendar(props: Props): ReactNode {
  const words = useWords(WORDS);
  const language = useLanguage();
  const mondays = [...new Set(props.days.map(({ date }) => sameWeek(date as PlainDate, 1)))];
  const [first, monday] = [props.days[0], mondays[0]];
  if (!first || !monday) return null;

  const title = dateInWords(first.date, language, { month: 'long', year: 'numeric' });
  return (
    <Panel title={title} note={props.series.length === 0 && words.none}>
      <div className="padded stack">
        <table className="calendar" aria-label={title}>
          <thead>
            <tr>
              {WEEK.map((offset) => (
                <th key={offset} scope="col">
                  {dateInWords(addDays(monday, offset), language, { weekday: 'short' })}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {mondays.map((start) => (
              <tr key={start}>
                {WEEK.map((offset) => (
                  <Cell key={offset} date={addDays(start, offset)} {...props} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <ul className="inline legend">
          {(['firm', 'estimated', 'closed', 'projected', 'today'] as const).map((kind) => (
            <li key={kind}>
              <span className={`swatch ${kind}`} /> {words[kind]}
            </li>
          ))}
        </ul>
      </div>
    </Panel>
  );
}

function Cell({ date, days, series, today, open, onOpen }: Props & { date: string }): ReactNode {
  const words = useWords(WORDS);
  const cycles = useWords(CYCLES);
  const shortCycles = useWords(SHORT_CYCLES);
  const language = useLanguage();
  const day = days.find((each) => each.date === date);
  if (!day) return <td />;

  const ending = series.find(({ expiry }) => expiry.date === date);
  const marks = [
    ending && certaintyOf(ending.expiry.basis),
    !day.isTradingDay && ('closed' as const),
    day.isProjected && ('projected' as const),
    date === today && ('today' as const),
  ].filter((mark) => !!mark);
  const said = marks.map((mark) => words[mark]).join('. ');
  const number = <time dateTime={date}>{Number(date.slice(-2))}</time>;

  return (
    <td>
      {ending ? (
        <button
          className={`day ${marks.join(' ')}`}
          aria-pressed={ending === open}
          onClick={() => onOpen(date)}
        >
          {number}
          <small>{shortCycles[ending.cycle]}</small>
          <span className="unseen">
            {` ${dateInWords(date, language)}. ${cycles[ending.cycle]}. ${said}`}
          </span>
        </button>
      ) : (
        <div className={`day ${marks.join(' ')}`}>
          {number}
          <span className="unseen"> {said}</span>
        </div>
      )}
    </td>
  );
}

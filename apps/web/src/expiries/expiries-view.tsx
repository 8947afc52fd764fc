import './expiries.css';
import { useQuery } from '@apollo/client/react';
import { dateOf, lastDayOf, parseDate, type PlainDate, yearMonthOf } from 'kopeck/calendar';
import type { ReactNode } from 'react';
import { AssetsDocument, type AssetsQuery, MonthDocument } from '../api/generated';
import { useWords } from '../language/language';
import { type Params, replaceAddress } from '../shell/address';
import { Answer } from '../ui/answer';
import { Heading } from '../ui/layout';
import { Notices } from '../ui/notices';
import { AssetPicker } from './asset-picker';
import { Board } from './board';
import { Calendar } from './calendar';
import { MonthPicker } from './month-picker';

const FIRST_ASSET = 'RTS';

const WORDS = {
  title: { EN: 'When options expire', RU: 'Когда истекают опционы' },
  purpose: {
    EN: 'The series that an asset’s rules allow. The exchange need not have opened each of them.',
    RU: 'Серии, которые допускают правила для этого актива. Биржа могла открыть не все из них.',
  },
};

const UNDATED = {
  EN: 'No rule gives this asset’s expiries in this month. Look them up in the exchange’s list. An option’s long code also states its day.',
  RU: 'Для этого актива и месяца нет правила, по которому известны дни экспирации. Посмотрите их в списке биржи. День указан и в полном коде опциона.',
};

const isUndated = ({ reason }: { reason: string }): boolean => reason === 'SERIES_DATES_UNKNOWN';

// Swedish writes a date as YYYY-MM-DD.
const todayInMoscow = (): PlainDate =>
  new Date().toLocaleDateString('sv', { timeZone: 'Europe/Moscow' }) as PlainDate;

export function ExpiriesView({ params }: { readonly params: Params }): ReactNode {
  const words = useWords(WORDS);
  return (
    <div className="stack">
      <Heading title={words.title}>{words.purpose}</Heading>
      <Answer to={useQuery(AssetsDocument)}>
        {(catalog) => <Month catalog={catalog} params={params} />}
      </Answer>
    </div>
  );
}

function Month({ catalog, params }: { catalog: AssetsQuery; params: Params }): ReactNode {
  const { asset = FIRST_ASSET } = params;
  const { assets, specifications } = catalog;
  // As in the API, a name with two families means the options on its futures.
  const families = assets.filter(({ code }) => code === asset).map((each) => each.family);
  const wanted = params.family ?? families.find((it) => it !== 'MOEX_PREMIUM') ?? families[0];
  const { family, exchange = 'MOEX' } = specifications.find((it) => it.family === wanted) ?? {};
  const today = todayInMoscow();
  const given = parseDate(params.day ?? today);
  const day = given.ok ? given.value : today;
  const month = yearMonthOf(day);

  const query = useQuery(MonthDocument, {
    variables: { asset, family, exchange, from: dateOf(month, 1), to: lastDayOf(month) },
  });
  const go = (change: Params): void =>
    replaceAddress('expiries', { asset, family, day: params.day, ...change });

  return (
    <>
      <div className="fields">
        <AssetPicker assets={assets} asset={asset} family={family} onChange={go} />
        <MonthPicker month={month} onChange={(first) => go({ day: first })} />
      </div>
      <Answer to={query}>
        {({ calendar, series: { series, errors, warnings } }) => {
          const open = series.find(({ expiry }) => (expiry.date ?? '') >= day) ?? series.at(-1);
          return (
            <>
              <Notices
                kind="problem"
                notices={[...calendar.errors, ...errors.filter((error) => !isUndated(error))]}
              />
              <Notices kind="warning" notices={errors.some(isUndated) ? [UNDATED] : []} />
              <div className="columns">
                <Calendar
                  days={calendar.days}
                  series={series}
                  today={today}
                  open={open}
                  onOpen={(date) => go({ day: date })}
                />
                {open && <Board key={`${open.family} ${open.asset}`} series={open} />}
              </div>
              <Notices kind="warning" notices={warnings} />
            </>
          );
        }}
      </Answer>
    </>
  );
}

import { dateOf } from 'kopeck/calendar';
import type { ReactNode } from 'react';
import type { ExpiryFragment } from '../api/generated';
import { dateInWords } from '../language/format';
import { useLanguage, useWords } from '../language/language';
import { Basis } from '../ui/basis';
import { Fact, Panel } from '../ui/layout';
import { Day } from '../ui/values';

const WORDS = {
  title: { EN: 'Last trading day', RU: 'Последний день заключения' },
  calendar: { EN: 'Show in the calendar', RU: 'Показать в календаре' },
  ends: { EN: 'Trading ends', RU: 'Окончание торгов' },
  fixing: { EN: 'The price is fixed', RU: 'Фиксинг' },
  settlement: { EN: 'Settlement date', RU: 'Дата расчётов' },
  moscow: { EN: 'Moscow time', RU: 'мск' },
};

interface Props {
  readonly expiry: ExpiryFragment;
  readonly calendarLink?: string;
}

export function LastDay({ expiry, calendarLink }: Props): ReactNode {
  const words = useWords(WORDS);
  const language = useLanguage();
  const { date, basis, tradingEndsAt, fixingAt, settlementDate } = expiry;
  return (
    <Panel title={words.title} tools={calendarLink && <a href={calendarLink}>{words.calendar}</a>}>
      <div className="padded">
        <p className="last-day">
          {date
            ? dateInWords(date, language)
            : dateInWords(dateOf(expiry, 1), language, { month: 'long', year: 'numeric' })}
        </p>
        <Basis basis={basis} />
      </div>
      <dl className="facts">
        <Fact title={words.ends}>{tradingEndsAt && `${tradingEndsAt} ${words.moscow}`}</Fact>
        <Fact title={words.fixing}>{fixingAt && `${fixingAt} ${words.moscow}`}</Fact>
        <Fact title={words.settlement}>{settlementDate && <Day value={settlementDate} />}</Fact>
      </dl>
    </Panel>
  );
}

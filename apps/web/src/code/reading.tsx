import type { ReactNode } from 'react';
import type { DecodeQuery, FutureFragment, OptionFragment } from '../api/generated';
import { linkTo } from '../shell/address';
import { OutcomeNotices } from '../ui/notices';
import { LastDay } from './last-day';
import { Mistake } from './mistake';
import { Segments } from './segments';
import { Spellings } from './spellings';
import { Terms } from './terms';

interface Props {
  readonly answer: DecodeQuery;
  /** The text that was asked about. Absent while the answer is to an earlier one. */
  readonly typed: string | undefined;
}

/** What a text turned out to be: an option, a future or a mistake. */
export function Reading({ answer: { decode, decodeFuture }, typed }: Props): ReactNode {
  const isFuture = decode.errors.some(({ reason }) => /^CODE_IS_.*_FUTURE$/.test(reason));
  const outcome = isFuture ? decodeFuture : decode;
  const found = isFuture ? decodeFuture.future : decode.contract;
  return (
    <>
      {found ? (
        <Meaning of={found} typed={typed} />
      ) : (
        typed && <Mistake text={typed} problems={outcome.errors} />
      )}
      <OutcomeNotices of={outcome} />
      {found && <Details of={found} />}
    </>
  );
}

function Meaning({
  of,
  typed = '',
}: {
  of: OptionFragment | FutureFragment;
  typed?: string;
}): ReactNode {
  // A future's `code` is always the long one, which has a point and a year after its month.
  const short = 'shortSegments' in of && !/\d[.,]\d\d/.test(typed) ? of.shortSegments : [];
  return (
    <div className="panel padded stack">
      <Segments of={short.length > 0 ? short : of.segments} />
      <p role="status">{of.description}</p>
    </div>
  );
}

function Details({ of }: { readonly of: OptionFragment | FutureFragment }): ReactNode {
  const { asset, expiry } = of;
  const option = 'strike' in of ? of : undefined;
  const calendarLink =
    option && expiry.date
      ? linkTo('expiries', { asset, family: option.family, day: expiry.date })
      : undefined;
  return (
    <div className="columns">
      <div className="stack">
        <LastDay expiry={expiry} calendarLink={calendarLink} />
        <Spellings long={option ? option.longCode : of.code} short={of.shortCode} />
      </div>
      <Terms of={of} />
    </div>
  );
}

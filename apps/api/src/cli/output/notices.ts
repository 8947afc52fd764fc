import { countedEn, countedRu } from 'kopeck/internal/outcome';
import { type Language, messageOf, type Problem, type Warning } from 'kopeck/outcome';
import type { Messenger } from '../terminal/messenger';
import { groupBy } from './group-by';
import { dateIn } from './words';

type Notice = Problem | Warning;

export interface Notices {
  readonly errors?: readonly Problem[];
  readonly warnings: readonly Warning[];
  readonly addresses?: readonly string[];
}

/** How many notices of one kind are printed in full, and how many of the others' places. */
const SHOWN = 5;
const PLACES = 8;

const WORDS = {
  EN: {
    error: 'error: ',
    warning: 'warning: ',
    days: (count: number, dates: string): string =>
      `The same for ${countedEn(count, 'more day')}: ${dates}.`,
    more: (count: number, lines: string): string =>
      `And ${count} more like it${lines && `, on ${count === 1 ? 'line' : 'lines'} ${lines}`}. --format json lists them.`,
    addresses:
      'The exchange publishes what is missing at the addresses below. Add --fetch, or save the replies among your files.',
  },
  RU: {
    error: 'ошибка: ',
    warning: 'внимание: ',
    days: (count: number, dates: string): string =>
      `То же ещё за ${countedRu(count, 'день', 'дня', 'дней')}: ${dates}.`,
    more: (count: number, lines: string): string =>
      `И ещё ${count} того же рода${lines && ` в ${count === 1 ? 'строке' : 'строках'} ${lines}`}. Весь список даёт --format json.`,
    addresses:
      'Недостающие данные биржа публикует по адресам ниже. Добавьте --fetch или сохраните ответы рядом со своими файлами.',
  },
};

export const detailOf = ({ details }: Notice, name: string): string | undefined =>
  details?.find((detail) => detail.name === name)?.value;

const isOfADay = (notice: Notice): boolean =>
  (notice.code === 'MISSING_PRICE' || notice.code === 'MISSING_RATE') &&
  detailOf(notice, 'date') !== undefined;

/** What is missing is alike but for its day. Bad rows are alike by their fault and their column. */
function kindOf(notice: Notice): string {
  const valuesOf = (names: readonly string[]): string =>
    JSON.stringify([notice.reason, ...names.map((name) => detailOf(notice, name))]);
  if (isOfADay(notice)) return valuesOf(['code', 'underlying', 'currency']);
  return valuesOf(['file', 'sheet', 'column']);
}

/** The first few of a list, and its last. */
function someOf(items: readonly string[]): string {
  const some = items.length > PLACES ? [...items.slice(0, PLACES - 2), '…', items.at(-1)] : items;
  return some.join(', ');
}

/** A problem whose path is a flag or a variable starts with that. */
function textOf(notice: Notice, language: Language): string {
  const [source = ''] = notice.path ?? [];
  return `${/^(--|KOPECK_)/.test(source) ? `${source}: ` : ''}${messageOf(notice, language)}`;
}

function paragraphsOf(alike: readonly [Notice, ...Notice[]], language: Language): string[] {
  const words = WORDS[language];
  const [first, ...others] = alike;
  if (isOfADay(first) && others.length > 0) {
    const dates = others.map((notice) => detailOf(notice, 'date') ?? '').sort();
    const days = words.days(dates.length, someOf(dates.map((date) => dateIn(date, language))));
    return [`${textOf(first, language)} ${days}`];
  }
  const texts = alike.slice(0, SHOWN).map((notice) => textOf(notice, language));
  const rest = alike.slice(SHOWN);
  const lines = someOf(rest.flatMap((notice) => detailOf(notice, 'line') ?? []));
  return rest.length > 0 ? [...texts, words.more(rest.length, lines)] : texts;
}

/** Prints warnings, then errors, with repeats folded. JSON has every one. */
export function tell(
  { errors = [], warnings, addresses = [] }: Notices,
  messenger: Messenger,
): void {
  const { language } = messenger;
  const words = WORDS[language];
  const sayAll = (notices: readonly Notice[], lead: string): void => {
    for (const alike of groupBy(notices, kindOf).values()) {
      for (const text of paragraphsOf(alike, language)) messenger.say(text, lead);
    }
  };
  sayAll(warnings, words.warning);
  sayAll(errors, words.error);
  if (addresses.length > 0) {
    messenger.show(['']);
    messenger.say(words.addresses);
    messenger.show(addresses.map((address) => `  ${address}`));
  }
  if (errors.length === 0 && warnings.length > 0) messenger.show(['']);
}

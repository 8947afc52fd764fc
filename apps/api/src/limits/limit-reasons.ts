import { defineReason, type Phrase } from 'kopeck/internal/outcome';
import type { Language } from 'kopeck/outcome';

type Words = Readonly<Record<Language, string>>;

const SPLIT = { EN: 'Send it in parts.', RU: 'Отправьте данные частями.' };
const CHECK_SHAPE = { EN: 'Check its shape.', RU: 'Проверьте структуру данных.' };
const SIMPLIFY = { EN: 'Simplify the query.', RU: 'Упростите запрос.' };
const USE_VARIABLES = {
  EN: 'Pass long lists as variables.',
  RU: 'Передавайте длинные списки в переменных.',
};
const USE_LISTS = {
  EN: 'Use decodeAll or clearBook for many rows.',
  RU: 'Для большого числа строк используйте decodeAll или clearBook.',
};

function tooMany(reason: string, what: Words, fix: Words): (values: { limit: number }) => Phrase {
  return defineReason(
    reason,
    { limit: 'count' },
    {
      EN: ({ limit }) =>
        `The request has more than ${limit} ${what.EN}, which is the limit. ${fix.EN}`,
      RU: ({ limit }) => `В запросе слишком много ${what.RU}: предел — ${limit}. ${fix.RU}`,
    },
  );
}

/** By the name of the limit. */
export const TOO_MANY = {
  jsonValues: tooMany('JSON_TOO_MANY_VALUES', { EN: 'JSON values', RU: 'значений JSON' }, SPLIT),
  jsonDepth: tooMany(
    'JSON_TOO_DEEP',
    { EN: 'levels of JSON', RU: 'уровней вложенности JSON' },
    CHECK_SHAPE,
  ),
  variables: tooMany(
    'QUERY_TOO_MANY_VARIABLES',
    { EN: 'variables', RU: 'переменных' },
    CHECK_SHAPE,
  ),
  jsonKeys: tooMany(
    'JSON_TOO_MANY_KEYS',
    { EN: 'keys in one JSON object', RU: 'ключей в одном объекте JSON' },
    CHECK_SHAPE,
  ),
  keyCharacters: tooMany(
    'JSON_KEY_TOO_LONG',
    { EN: 'characters in a JSON key', RU: 'символов в ключе JSON' },
    CHECK_SHAPE,
  ),
  queryCharacters: tooMany(
    'QUERY_TOO_LONG',
    { EN: 'characters of query', RU: 'символов' },
    USE_VARIABLES,
  ),
  queryTokens: tooMany(
    'QUERY_TOO_MANY_TOKENS',
    { EN: 'query tokens', RU: 'лексем' },
    USE_VARIABLES,
  ),
  queryDepth: tooMany(
    'QUERY_TOO_DEEP',
    { EN: 'levels of depth', RU: 'уровней вложенности' },
    SIMPLIFY,
  ),
  nameCharacters: tooMany(
    'QUERY_NAME_TOO_LONG',
    { EN: 'characters in a name', RU: 'символов в одном имени' },
    SIMPLIFY,
  ),
  definitions: tooMany(
    'QUERY_TOO_MANY_DEFINITIONS',
    { EN: 'operations and fragments', RU: 'операций и фрагментов' },
    SIMPLIFY,
  ),
  aliases: tooMany('QUERY_TOO_MANY_ALIASES', { EN: 'aliases', RU: 'псевдонимов' }, USE_LISTS),
  selections: tooMany(
    'QUERY_TOO_MANY_SELECTIONS',
    { EN: 'selections, with fragments spread out', RU: 'полей с учётом фрагментов' },
    SIMPLIFY,
  ),
  repeats: tooMany(
    'QUERY_TOO_MANY_REPEATS',
    { EN: 'repeats of one field', RU: 'повторов одного поля' },
    SIMPLIFY,
  ),
  codes: tooMany(
    'QUERY_TOO_MANY_CODES',
    { EN: 'codes in one call', RU: 'кодов в одном вызове' },
    { ...SPLIT, EN: 'Send them in parts.' },
  ),
};

export type CountedLimit = keyof typeof TOO_MANY;

export const tooLargeBody = defineReason(
  'BODY_TOO_LARGE',
  { megabytes: 'count' },
  {
    EN: ({ megabytes }) =>
      `The body is larger than ${megabytes} MB, which is the limit. ${SPLIT.EN}`,
    RU: ({ megabytes }) => `Тело запроса больше предельных ${megabytes} МБ. ${SPLIT.RU}`,
  },
);

/** The way out of every limit on an answer. */
export const ASK_FOR_LESS: Words = {
  EN: 'Select fewer fields, or ask for fewer rows, strikes or days at a time.',
  RU: 'Выберите меньше полей или запрашивайте за один раз меньше строк, страйков или дней.',
};

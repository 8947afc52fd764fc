export {
  DefinedPhrase,
  definePhrase,
  defineReason,
  listReasons,
  type ReasonDefinition,
} from './wording/define-reason';
export { countedEn, countedRu, joinWords, monthInWords } from './wording/prose';
export {
  LANGUAGES,
  noticeOf,
  OWN_TEXT,
  type Phrase,
  phraseOf,
  type Wording,
  wordingOf,
} from './wording/wording';

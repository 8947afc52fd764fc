import { definePhrase, defineReason } from 'kopeck/internal/outcome';

export const beforeAutomatic = defineReason(
  'AUTOMATIC_EXERCISE_ASSUMED',
  { since: 'date' },
  {
    EN: ({ since }) =>
      `Automatic exercise in its present form dates from ${since}. It was applied to an earlier expiry.`,
    RU: ({ since }) =>
      `Автоматическое исполнение в нынешнем виде действует с ${since}. Оно применено к более ранней экспирации.`,
  },
);

export const WRITER_AT_THE_MONEY = definePhrase('ASSIGNMENT_AT_THE_MONEY_ASSUMED', {
  EN: "What a writer is assigned at the money depends on the clearing house's allocation. The holder's half was mirrored; give the assigned number if it differs.",
  RU: 'Сколько опционов «на деньгах» будет исполнено у Подписчика, зависит от распределения в Клиринговом центре. Принята половина, как у Держателя; если исполнено другое число, укажите его.',
});

export const REFUSAL_AT_THE_MONEY = definePhrase('REFUSAL_AT_THE_MONEY_ASSUMED', {
  EN: 'At the money, half of what was not refused was exercised. The energy specification (2.2.3.2) can also be read as halving the whole position first. Check the number against the clearing report.',
  RU: 'У опциона «на деньгах» исполнена половина контрактов, оставшихся после отказа. Спецификацию опционов на энергоносители (п. 2.2.3.2) можно прочесть и так, что сначала пополам делится вся позиция. Сверьте число с клиринговым отчётом.',
});

export const notEarly = defineReason(
  'EARLY_EXERCISE_NOT_ALLOWED',
  { code: 'text', date: 'dates', isUpfront: 'flag' },
  {
    EN: ({ code, date, isUpfront }) =>
      `${code} ${isUpfront ? 'settles by itself' : 'is European: it is exercised'} at its expiry${date.map((day) => `, ${day}`).join('')}, and cannot be exercised early.`,
    RU: ({ code, date, isUpfront }) =>
      `${code} ${isUpfront ? 'исполняется автоматически' : '— европейский опцион: он исполняется'} в день экспирации${date.map((day) => ` (${day})`).join('')}, досрочное исполнение невозможно.`,
  },
);

export const noElection = defineReason(
  'ELECTION_NOT_ALLOWED',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} settles in cash by itself when in the money. It cannot be refused, assigned or exercised on request.`,
    RU: ({ code }) =>
      `Опцион ${code} «в деньгах» исполняется автоматически, денежными расчётами. Отказаться от исполнения, потребовать его или указать число исполненных контрактов нельзя.`,
  },
);

export const noneAssigned = defineReason(
  'NONE_ASSIGNED_IN_THE_MONEY',
  { code: 'text' },
  {
    EN: ({ code }) =>
      `${code} ends in the money, but none is given as assigned, so no future was delivered. If the zero stands for "not known", leave it out.`,
    RU: ({ code }) =>
      `Опцион ${code} истекает «в деньгах», но число исполненных контрактов указано как ноль, поэтому фьючерс не поставлен. Если ноль означает «неизвестно», уберите его.`,
  },
);

import './code.css';
import { skipToken, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { DecodeDocument } from '../api/generated';
import { useLanguage, useWords } from '../language/language';
import { type Params, replaceAddress } from '../shell/address';
import { Answer } from '../ui/answer';
import { DateField } from '../ui/date-field';
import { Field, Heading } from '../ui/layout';
import { useSettled } from '../ui/use-settled';
import { CodeLink } from '../ui/values';
import { Reading } from './reading';

const FIRST_EXAMPLE = 'RI110000BC7';
const EXAMPLES = [FIRST_EXAMPLE, 'BR-12.26M251126CA75', 'SR310CO7', 'UR200000I5JH', 'SiH7'];

const WORDS = {
  title: { EN: 'What a code means', RU: 'Что означает код' },
  purpose: {
    EN: 'Type or paste the code of an option or a future, just as your terminal or broker writes it.',
    RU: 'Введите или вставьте код опциона или фьючерса — так, как его пишет терминал или брокер.',
  },
  code: { EN: 'Code', RU: 'Код' },
  near: { EN: 'Traded around', RU: 'Примерная дата сделки' },
  examples: { EN: 'Examples:', RU: 'Примеры:' },
};

export function CodeView({ params }: { readonly params: Params }): ReactNode {
  const words = useWords(WORDS);
  const language = useLanguage();
  const { q: typed = FIRST_EXAMPLE, near } = params;
  const code = useSettled(typed, 120);
  const isEmpty = code.trim() === '';
  // Apollo Client reports only on the latest variables, so a late answer replaces no newer one.
  const query = useQuery(
    DecodeDocument,
    isEmpty ? skipToken : { variables: { code, near, language } },
  );

  return (
    <div className="stack">
      <Heading title={words.title}>{words.purpose}</Heading>
      <div className="fields code-fields">
        <Field title={words.code}>
          <input
            value={typed}
            onChange={({ target }) => replaceAddress('code', { q: target.value, near })}
            autoCapitalize="off"
            autoComplete="off"
            autoCorrect="off"
            spellCheck={false}
          />
        </Field>
        <DateField
          title={words.near}
          value={near}
          onChange={(date) => replaceAddress('code', { q: typed, near: date })}
        />
      </div>
      <p className="inline small muted">
        {words.examples}
        {EXAMPLES.map((example) => (
          <CodeLink key={example} code={example} />
        ))}
      </p>
      {!isEmpty && (
        <Answer to={query}>
          {(answer) => <Reading answer={answer} typed={query.loading ? undefined : code} />}
        </Answer>
      )}
    </div>
  );
}

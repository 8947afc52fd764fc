import type { ReactNode } from 'react';
import { useWords } from '../language/language';
import { Fact, Panel } from '../ui/layout';

const WORDS = {
  title: { EN: 'Spellings', RU: 'Варианты записи' },
  long: { EN: 'Long code', RU: 'Полный код' },
  short: { EN: 'Short code', RU: 'Краткий код' },
  none: { EN: 'None is known', RU: 'Неизвестен' },
};

interface Props {
  readonly long: string | null;
  readonly short: string | null;
}

/** The Moscow Exchange's two ways to write one contract. Other exchanges have just one. */
export function Spellings({ long, short }: Props): ReactNode {
  const words = useWords(WORDS);
  if (!long && !short) return null;
  const show = (code: string | null): ReactNode =>
    code ? <code className="spelling">{code}</code> : <span className="muted">{words.none}</span>;
  return (
    <Panel title={words.title}>
      <dl className="facts">
        <Fact title={words.long}>{show(long)}</Fact>
        <Fact title={words.short}>{show(short)}</Fact>
      </dl>
    </Panel>
  );
}

import type { ReactNode } from 'react';
import { useWords } from '../../language/language';
import type { Inputs } from './use-inputs';

const WORDS = {
  replaced: {
    EN: 'An earlier file of the same name was replaced, and no longer counts:',
    RU: 'Прежний файл с тем же именем заменён и больше не учитывается:',
  },
  keep: { EN: 'Keep both', RU: 'Оставить оба' },
};

export function ReplacedNotice({ inputs }: { readonly inputs: Inputs }): ReactNode {
  const words = useWords(WORDS);
  const { replaced = [] } = inputs.given;
  if (replaced.length === 0) return null;
  return (
    <div className="notice warning" role="status">
      <p>
        {words.replaced} {replaced.map(({ name }) => name).join(', ')}
      </p>
      <button onClick={inputs.keepReplaced}>{words.keep}</button>
    </div>
  );
}

import type { ReactNode } from 'react';
import type { AssetsQuery, Family } from '../api/generated';
import { type Both, useWords } from '../language/language';
import { Field } from '../ui/layout';

const WORDS = { asset: { EN: 'Asset', RU: 'Базисный актив' } };

const FAMILIES: Record<Family, Both> = {
  MOEX_RTS: { EN: 'RTS index future', RU: 'фьючерс на индекс РТС' },
  MOEX_ENERGY: { EN: 'energy future', RU: 'фьючерс на энергоноситель' },
  MOEX_OTHER_MARGINED: { EN: 'future', RU: 'фьючерс' },
  MOEX_PREMIUM: { EN: 'upfront options', RU: 'премиальные опционы' },
  IUSD2: { EN: 'IUSD2 index', RU: 'индекс IUSD2' },
  COMMODITY_ZERO_STRIKE: { EN: 'zero strike', RU: 'нулевой страйк' },
};

interface Props {
  readonly assets: AssetsQuery['assets'];
  readonly asset: string;
  readonly family: Family | undefined;
  readonly onChange: (choice: { asset: string; family: string | undefined }) => void;
}

/** An asset can have options of two families, so a choice names both. */
export function AssetPicker({ assets, asset, family, onChange }: Props): ReactNode {
  const families = useWords(FAMILIES);
  const isListed = assets.some((each) => each.code === asset && each.family === family);
  const choices = isListed ? assets : [{ code: asset, family }, ...assets];
  return (
    <Field title={useWords(WORDS).asset}>
      <select
        value={choices.findIndex((each) => each.code === asset && each.family === family)}
        onChange={({ target }) => {
          const choice = choices[target.selectedIndex];
          if (choice) onChange({ asset: choice.code, family: choice.family });
        }}
      >
        {choices.map((each, index) => (
          <option key={index} value={index}>
            {each.family ? `${each.code} · ${families[each.family]}` : each.code}
          </option>
        ))}
      </select>
    </Field>
  );
}

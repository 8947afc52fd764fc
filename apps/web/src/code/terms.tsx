import type { ReactNode } from 'react';
import type { FutureFragment, OptionFragment, TermsFragment } from '../api/generated';
import { useWords } from '../language/language';
import { Fact, Panel } from '../ui/layout';
import { Figure } from '../ui/values';

const WORDS = {
  title: { EN: 'Terms', RU: 'Параметры контракта' },
  underlying: { EN: 'Underlying', RU: 'Базисный актив' },
  type: { EN: 'Type', RU: 'Тип' },
  strike: { EN: 'Strike', RU: 'Цена исполнения (страйк)' },
  premium: { EN: 'Premium', RU: 'Уплата премии' },
  settlement: { EN: 'Settlement', RU: 'Способ исполнения' },
  minStep: { EN: 'Price step', RU: 'Минимальный шаг цены' },
  stepValue: { EN: 'Value of a step', RU: 'Стоимость шага цены' },
  currency: { EN: 'Paid in', RU: 'Валюта расчётов' },
  unknown: {
    EN: 'Not known. Add the step and its value to the reference data.',
    RU: 'Неизвестен. Добавьте шаг и его стоимость в справочные данные.',
  },
  CALL: { EN: 'Call', RU: 'Колл' },
  PUT: { EN: 'Put', RU: 'Пут' },
  AMERICAN: { EN: 'American', RU: 'американский' },
  EUROPEAN: { EN: 'European', RU: 'европейский' },
  UPFRONT: { EN: 'Upfront: paid after the trade', RU: 'Премиальный: сразу после сделки' },
  MARGINED: { EN: 'Margined: paid day by day', RU: 'Маржируемый: через вариационную маржу' },
  CASH: { EN: 'Cash', RU: 'Расчётный' },
  DELIVERY: { EN: 'Delivery', RU: 'Поставочный' },
};

export function Terms({ of }: { readonly of: OptionFragment | FutureFragment }): ReactNode {
  const words = useWords(WORDS);
  const option = 'strike' in of ? of : undefined;
  return (
    <Panel title={words.title}>
      <dl className="facts">
        <Fact title={words.underlying}>
          <code>{option?.underlying ?? of.asset}</code>
        </Fact>
        {option && (
          <>
            <Fact title={words.type}>{`${words[option.type]}, ${words[option.style]}`}</Fact>
            <Fact title={words.strike}>
              <Figure value={option.strike} />
            </Fact>
            <Fact title={words.premium}>{words[option.premiumStyle]}</Fact>
            <Fact title={words.settlement}>{words[option.settlement]}</Fact>
          </>
        )}
        {of.terms ? <Step terms={of.terms} /> : <Fact title={words.minStep}>{words.unknown}</Fact>}
      </dl>
    </Panel>
  );
}

function Step({ terms }: { readonly terms: TermsFragment }): ReactNode {
  const words = useWords(WORDS);
  return (
    <>
      <Fact title={words.minStep}>
        <Figure value={terms.minStep} />
      </Fact>
      <Fact title={words.stepValue}>
        <Figure value={terms.stepValue} /> {terms.stepValueCurrency}
      </Fact>
      <Fact title="Lot_Coeff">{terms.lotCoeff && <Figure value={terms.lotCoeff} />}</Fact>
      <Fact title={words.currency}>{terms.settlementCurrency}</Fact>
    </>
  );
}

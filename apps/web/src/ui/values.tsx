import './values.css';
import type { ReactNode } from 'react';
import { formatDate, formatNumber, signOf } from '../language/format';
import { useLanguage } from '../language/language';
import { linkTo } from '../shell/address';

const NOTHING = '—';

export function Figure({ value }: { readonly value: string | number | null }): ReactNode {
  const language = useLanguage();
  return value === null ? NOTHING : formatNumber(value, language);
}

interface AmountProps {
  readonly value: string | null;
  readonly currency?: string;
}

/** Money with its sign: a plus if the account receives it, and a minus if the account pays. */
export function Amount({ value, currency }: AmountProps): ReactNode {
  if (value === null) return NOTHING;
  const sign = signOf(value);
  return (
    <span className={sign < 0 ? 'amount loss' : 'amount'}>
      <span>
        {sign > 0 && '+'}
        <Figure value={value} />
      </span>
      {currency && <small> {currency}</small>}
    </span>
  );
}

export function Day({ value }: { readonly value: string }): ReactNode {
  return <time dateTime={value}>{formatDate(value, useLanguage())}</time>;
}

interface CodeLinkProps {
  readonly code: string;
  /** A day near the contract's life, which tells a short code's decade. */
  readonly near?: string;
  readonly tabIndex?: number;
}

export function CodeLink({ code, near, tabIndex }: CodeLinkProps): ReactNode {
  return (
    <a className="code-link" href={linkTo('code', { q: code, near })} tabIndex={tabIndex}>
      <code>{code}</code>
    </a>
  );
}

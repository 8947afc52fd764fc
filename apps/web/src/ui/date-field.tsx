import { SUPPORTED_YEARS } from 'kopeck/calendar';
import { type ReactNode, useEffect, useRef } from 'react';
import { Field } from './layout';

interface Props {
  readonly title: string;
  readonly value: string | undefined;
  readonly onChange: (date: string | undefined) => void;
}

/** A day, or none. A year that is still being typed, such as 0002, is not reported. */
export function DateField({ title, value = '', onChange }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current && input.current.value !== value) input.current.value = value;
  }, [value]);

  return (
    <Field title={title}>
      <input
        ref={input}
        type="date"
        min={`${SUPPORTED_YEARS.first}-01-01`}
        max={`${SUPPORTED_YEARS.last}-12-31`}
        onChange={({ target }) => {
          if (!target.value.startsWith('0')) onChange(target.value || undefined);
        }}
      />
    </Field>
  );
}

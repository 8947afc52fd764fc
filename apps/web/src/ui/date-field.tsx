import { SUPPORTED_YEARS } from 'kopeck/calendar';
import { type ReactNode, useEffect, useRef } from 'react';
import { Field } from './layout';

interface Props {
  readonly title: string;
  readonly value: string | undefined;
  readonly onChange: (date: string | undefined) => void;
}

/** A day, or none. A year that may still be being typed, such as 0026, waits until the field is left. */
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
        onBlur={({ target }) => {
          // The field must never show a day other than the one in use.
          const typed = target.value.replace(/^00/, '20');
          target.value = typed.startsWith('0') ? value : typed;
          if (target.value !== value) onChange(target.value || undefined);
        }}
      />
    </Field>
  );
}

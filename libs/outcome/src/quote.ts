const MAX_ECHO = 48;

/** A caller's value as text that is never long. */
export function echo(value: unknown): string {
  const text = typeof value === 'object' && value !== null ? '[object]' : String(value);
  return text.length > MAX_ECHO ? `${text.slice(0, MAX_ECHO)}…` : text;
}

/** A caller's value as a message shows it: quoted, escaped and never long. */
export function quote(value: unknown): string {
  return JSON.stringify(echo(value));
}

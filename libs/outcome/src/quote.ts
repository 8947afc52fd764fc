const MAX_ECHO = 48;

/** A caller's value as a message shows it: quoted, escaped and never long. */
export function quote(value: unknown): string {
  const text = typeof value === 'object' && value !== null ? '[object]' : String(value);
  return JSON.stringify(text.length > MAX_ECHO ? `${text.slice(0, MAX_ECHO)}…` : text);
}

/** The invented account that the view opens on. */
export const EXAMPLE: readonly File[] = EXAMPLE_FILES.map(
  ({ name, base64 }) => new File([Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))], name),
);

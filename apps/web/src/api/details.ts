interface Detailed {
  readonly details: readonly { readonly name: string; readonly value: string }[];
}

/** One of the values that a problem's message speaks of. */
export function detailOf({ details }: Detailed, name: string): string | undefined {
  return details.find((detail) => detail.name === name)?.value;
}

import { registerEnumType } from 'type-graphql';

// The build emits no decorator metadata, so every `@Field` and `@Arg` names its type.

export function about(description: string): { description: string } {
  return { description };
}

export function optional(description: string): { description: string; nullable: true } {
  return { description, nullable: true };
}

/** An object type whose fields are read straight off the libs' values, with no middleware. */
export function plain(description: string): { description: string; simpleResolvers: true } {
  return { description, simpleResolvers: true };
}

/** A GraphQL enum for one of the libs' unions. The compiler sees that no value is left out. */
export function enumOf<T extends string>(
  name: string,
  description: string,
  descriptions: Readonly<Record<T, string>>,
): Readonly<Record<T, T>> {
  const entries = Object.entries<string>(descriptions);
  const values = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, about(text)]));
  registerEnumType(values, { name, description, valuesConfig });
  return values as Record<T, T>;
}

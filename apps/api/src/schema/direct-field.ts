import { type GraphQLFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import type { Language } from 'kopeck/outcome';
import { Arg, Extensions, Field, type FieldOptions } from 'type-graphql';
import { LanguageEnum } from './contracts/enums';
import { about } from './define';

// type-graphql wraps a resolver in its container and, once it has an argument, in a promise. A
// statement can have a million labels, so these fields are resolved by a plain function instead.

type Resolve = GraphQLFieldResolver<unknown, unknown>;

export const LANGUAGE = { ...about('The language of the text.'), defaultValue: 'EN' };

/** A field that a function computes from its object. */
export function DirectField<Root>(
  type: () => object,
  options: FieldOptions,
  resolve: (root: Root, args: never) => unknown,
): PropertyDecorator {
  return (target, name) => {
    Field(type, options)(target, name);
    Extensions({ resolve })(target, name);
  };
}

/** A text in the language that the caller asks for. */
export function TextField<Root>(
  description: string,
  textOf: (root: Root, language: Language) => string,
): PropertyDecorator {
  const resolve = (root: Root, args: { language: Language }): string => textOf(root, args.language);
  return (target, name) => {
    Arg('language', () => LanguageEnum, LANGUAGE)(target, name, 0);
    DirectField(() => String, about(description), resolve)(target, name);
  };
}

/** Gives the direct fields of a built schema their functions. */
export function attachDirectFields(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      if (field.extensions.resolve) field.resolve = field.extensions.resolve as Resolve;
    }
  }
}

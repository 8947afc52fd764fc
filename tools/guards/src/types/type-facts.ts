// Questions about types and symbols that the checker has no one call for.
import ts from 'typescript';

const modifiersOf = ({ valueDeclaration }: ts.Symbol): ts.ModifierFlags =>
  valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : ts.ModifierFlags.None;

export const isPrivate = (member: ts.Symbol): boolean =>
  member.name.startsWith('#') || (modifiersOf(member) & ts.ModifierFlags.Private) !== 0;

export const isReadonly = (member: ts.Symbol): boolean =>
  (modifiersOf(member) & ts.ModifierFlags.Readonly) !== 0;

export const isOptional = ({ flags }: ts.Symbol): boolean =>
  (flags & ts.SymbolFlags.Optional) !== 0;

/** A class with private members: nothing but its own instances has its type. */
export const isNominal = (type: ts.Type): boolean => type.getProperties().some(isPrivate);

/** An object or a function, as opposed to a primitive with or without a brand. */
export const isObject = (type: ts.Type): boolean =>
  type.isIntersection() ? type.types.every(isObject) : (type.flags & ts.TypeFlags.Object) !== 0;

export const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

/** `Array`, `Map` and the like, whose members need no comparing. */
export const isBuiltIn = ({ symbol }: ts.Type): boolean =>
  symbol?.declarations?.some(
    (node) => ts.isInterfaceDeclaration(node) && node.getSourceFile().fileName.includes('/lib.'),
  ) ?? false;

/** The name that a lib gave to a type, if it gave one. */
export function nameOf(type: ts.Type): string | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const named = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;
  const isOwn = !symbol?.declarations?.[0]?.getSourceFile().fileName.includes('/node_modules/');
  return symbol && symbol.flags & named && isOwn ? symbol.name : undefined;
}

export const parametersOf = ({ parameters }: ts.Signature): ts.ParameterDeclaration[] =>
  parameters.map(({ valueDeclaration }) => valueDeclaration as ts.ParameterDeclaration);

export const requiredCountOf = (signature: ts.Signature): number =>
  parametersOf(signature).filter((node) => !node.questionToken && !node.dotDotDotToken).length;

/** The signatures that a program can use, which a private constructor is not. */
export const signaturesOf = (type: ts.Type, kind: 'call' | 'new'): ts.Signature[] =>
  (kind === 'call' ? type.getCallSignatures() : type.getConstructSignatures()).filter(
    ({ declaration }) =>
      !declaration || !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private),
  );

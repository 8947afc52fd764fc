import ts from 'typescript';
import type { Changes } from '../changes';
import { Comparison } from './comparison';
import { readOutlines } from './read-outlines';

/** What has changed between two outlines of the libs' types. */
export function compareTypes(releasedOutline: string, currentOutline: string): Changes {
  const { checker, released, current } = readOutlines(releasedOutline, currentOutline);
  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const valueOf = (symbol: ts.Symbol): ts.Type | undefined =>
    resolved(symbol).flags & ts.SymbolFlags.Value &&
    !symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)
      ? checker.getTypeOfSymbol(resolved(symbol))
      : undefined;
  const typeOf = (symbol: ts.Symbol): ts.Type | undefined =>
    resolved(symbol).flags & ts.SymbolFlags.Type
      ? checker.getDeclaredTypeOfSymbol(resolved(symbol))
      : undefined;

  const breaks: string[] = [];
  const pairsOf = (meaning: typeof typeOf): { old: ts.Type; now: ts.Type; place: string }[] =>
    [...released].flatMap(([place, symbol]) => {
      const successor = current.get(place);
      const [old, now] = [meaning(symbol), successor && meaning(successor)];
      if (old && !now) breaks.push(`${place} is not exported.`);
      return old && now ? [{ old, now, place }] : [];
    });
  const [values, types] = [pairsOf(valueOf), pairsOf(typeOf)];

  const successors = new Map(types.map(({ old, now }) => [old, now]));
  // A first pass only learns which types are results.
  const survey = new Comparison(checker, successors);
  for (const pair of values) survey.breaks({ ...pair, use: 'read' });
  const comparison = new Comparison(checker, successors, (old) =>
    survey.usesOf(old).includes('read'),
  );
  for (const pair of values) breaks.push(...comparison.breaks({ ...pair, use: 'read' }));
  // A type that is only ever an argument may take more than it did. Any other is read.
  for (const pair of types) {
    const uses = comparison.usesOf(pair.old);
    for (const use of uses.length > 0 ? uses : (['read'] as const))
      breaks.push(...comparison.breaks({ ...pair, use }));
  }
  return {
    breaks: [...new Set(breaks)],
    added: [...current.keys()].filter((name) => !released.has(name)),
  };
}

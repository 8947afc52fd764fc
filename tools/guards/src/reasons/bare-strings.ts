import { relative } from 'node:path';
import ts from 'typescript';
import { membersOf } from '../types/type-facts';

const isString = (type: ts.Type): boolean =>
  type.isIntersection() ? type.types.some(isString) : (type.flags & ts.TypeFlags.StringLike) !== 0;
const isPhrase = (type: ts.Type): boolean => type.getSymbol()?.name === 'Phrase';

/** The expressions that an expression can come to, through its conditions and brackets. */
function outcomesOf(node: ts.Expression): ts.Expression[] {
  if (ts.isParenthesizedExpression(node)) return outcomesOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(outcomesOf);
  if (ts.isBinaryExpression(node) && ['??', '||'].includes(node.operatorToken.getText()))
    return [node.left, node.right].flatMap(outcomesOf);
  return [node];
}

function givenBy(node: ts.Node): readonly ts.Expression[] {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.arguments ?? [];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isReturnStatement(node)) return node.expression ? [node.expression] : [];
  const isInitialised =
    ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node) || ts.isParameter(node);
  return isInitialised && node.initializer ? [node.initializer] : [];
}

/**
 * The places, as `file:line`, where a string is given for a `string | Phrase`. `report.error`,
 * `report.warn`, `failure` and `figure.step` take that so that a caller can give its own text, but
 * a sentence of Kopeck's needs a reason and its Russian. Passing a `string | Phrase` on is allowed.
 */
export function findBareStrings(program: ts.Program, root: string): string[] {
  const checker = program.getTypeChecker();
  const places: string[] = [];

  const isBare = (node: ts.Expression): boolean => {
    const wanted = checker.getContextualType(node);
    if (!wanted?.isUnion() || !wanted.types.some(isPhrase) || !wanted.types.some(isString))
      return false;
    return outcomesOf(node).some((outcome) => {
      const given = membersOf(checker.getTypeAtLocation(outcome));
      const declaration = checker.getSymbolAtLocation(outcome)?.valueDeclaration;
      // A constant that is one or the other by a condition is no caller's text.
      const isChosenHere =
        declaration &&
        ts.isVariableDeclaration(declaration) &&
        declaration.initializer &&
        outcomesOf(declaration.initializer).some(
          (choice) => ts.isStringLiteralLike(choice) || ts.isTemplateExpression(choice),
        );
      return given.some(isString) && (!given.some(isPhrase) || isChosenHere);
    });
  };

  for (const source of program.getSourceFiles()) {
    if (source.isDeclarationFile) continue;
    const visit = (node: ts.Node): void => {
      for (const bare of givenBy(node).filter(isBare)) {
        const { line } = source.getLineAndCharacterOfPosition(bare.getStart());
        places.push(`${relative(root, source.fileName)}:${line + 1}`);
      }
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return places;
}

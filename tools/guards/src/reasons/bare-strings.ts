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

/** What a node hands to other code. A function that states its own result is judged where that is used. */
function givenBy(node: ts.Node): readonly ts.Expression[] {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return node.arguments ?? [];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  if (ts.isArrowFunction(node)) return node.type || ts.isBlock(node.body) ? [] : [node.body];
  if (ts.isReturnStatement(node))
    return node.expression && !ts.findAncestor(node, ts.isFunctionLike)?.type
      ? [node.expression]
      : [];
  const isInitialised = ts.isPropertyAssignment(node) || ts.isParameter(node);
  return isInitialised && node.initializer ? [node.initializer] : [];
}

/** Whether a value was made elsewhere: it is a parameter or a property, or what one of those returns. */
function isPassedOn(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (ts.isCallExpression(node)) return isPassedOn(node.expression, checker);
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  const declaration = symbol?.valueDeclaration;
  return [ts.isParameter, ts.isBindingElement, ts.isPropertySignature].some(
    (is) => declaration && is(declaration),
  );
}

/** A call of the standard library or of a dependency, such as `Map.set`, tells a user nothing. */
function isForeignCall(node: ts.Node, checker: ts.TypeChecker): boolean {
  const signature = ts.isCallExpression(node) ? checker.getResolvedSignature(node) : undefined;
  return signature?.declaration?.getSourceFile().isDeclarationFile ?? false;
}

const NOTICES = ['Problem', 'Warning', 'Step'];

/** A problem, a warning or a step that is written out by hand, and takes no wording from another. */
function isUnworded(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isObjectLiteralExpression(node)) return false;
  const [wanted, given] = [checker.getContextualType(node), checker.getTypeAtLocation(node)];
  const has = (name: string): boolean => given.getProperty(name) !== undefined;
  if (!wanted || has('reason') || !(has('message') || has('label'))) return false;
  return membersOf(wanted).some(
    (type) => NOTICES.includes(type.getSymbol()?.name ?? '') && type.getProperty('reason'),
  );
}

/**
 * The places, as `file:line`, where a sentence has no reason and no Russian. `report.error`,
 * `report.warn`, `failure` and `figure.step` take a `string | Phrase`, so that a caller can give its
 * own text. Kopeck's code may pass that on, but may not give a string itself.
 */
export function findBareStrings(program: ts.Program, root: string): string[] {
  const checker = program.getTypeChecker();
  const places: string[] = [];

  const isBare = (node: ts.Expression): boolean => {
    const wanted = checker.getContextualType(node);
    if (!wanted?.isUnion() || !wanted.types.some(isPhrase) || !wanted.types.some(isString))
      return false;
    if (isForeignCall(node.parent, checker)) return false;
    return outcomesOf(node).some((outcome) => {
      const given = membersOf(checker.getTypeAtLocation(outcome));
      return given.some(isString) && !(given.some(isPhrase) && isPassedOn(outcome, checker));
    });
  };

  for (const source of program.getSourceFiles()) {
    if (source.isDeclarationFile) continue;
    const visit = (node: ts.Node): void => {
      for (const bare of isUnworded(node, checker) ? [node] : givenBy(node).filter(isBare)) {
        const { line } = source.getLineAndCharacterOfPosition(bare.getStart());
        places.push(`${relative(root, source.fileName)}:${line + 1}`);
      }
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return places;
}

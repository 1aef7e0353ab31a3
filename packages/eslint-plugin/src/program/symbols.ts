import ts from "typescript";
import { memberNamedBy } from "./declared-types.js";
import { indexOf, type NameNode } from "./file-index.js";
import { memoize, type Project } from "./project.js";
import { enclosingFunction, expressionNamedBy, unwrap } from "./syntax.js";

/** The variable or member that a name or an access refers to, through imports, shorthands and destructuring keys. */
export const symbolOf = memoize((project, node: ts.Node): ts.Symbol | undefined => {
  const { checker } = project;
  const { parent } = node;
  const access = ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : node;
  const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === node;
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : ((ts.isPropertyAccessExpression(access) ? memberNamedBy(project, access) : undefined) ??
      checker.getSymbolAtLocation(ts.isElementAccessExpression(node) ? literalKeyOf(node) : node));
  if (!symbol) return undefined;
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
});

function literalKeyOf(access: ts.ElementAccessExpression): ts.Node {
  return ts.isStringLiteralLike(access.argumentExpression) ? access.argumentExpression : access;
}

/** Where a variable or member is declared. Compare these, not symbols: each instance of a generic has its own. */
export function declarationOf(project: Project, node: ts.Node): ts.Declaration | undefined {
  const symbol = symbolOf(project, ts.isExpression(node) ? unwrap(node) : node);
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** The initialiser of the `const` that an expression names. */
export function constantValueOf(project: Project, expression: ts.Expression): ts.Expression | undefined {
  if (!ts.isIdentifier(unwrap(expression))) return undefined;
  const declaration = declarationOf(project, expression);
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  return ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ? declaration.initializer : undefined;
}

/** The expression behind any chain of wrappers and `const` aliases. */
export function resolveAliases(project: Project, expression: ts.Expression): ts.Expression {
  const seen = new Set<ts.Expression>();
  let current = unwrap(expression);
  while (!seen.has(current)) {
    seen.add(current);
    current = unwrap(constantValueOf(project, current) ?? current);
  }
  return current;
}

/** The uses of a declaration under its own name in one file, without the name that declares it. */
export function referencesInFile(
  project: Project,
  name: string,
  declaration: ts.Declaration,
  file: ts.SourceFile = declaration.getSourceFile(),
): readonly NameNode[] {
  const namesakes = indexOf(file).names.get(name) ?? NO_NAMES;
  // No `object.name` can be a function's own variable, and telling what one is costs the object's type.
  const isVariable =
    ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration) || ts.isFunctionDeclaration(declaration);
  const isLocal = isVariable
    ? !!enclosingFunction(declaration)
    : ts.isParameter(declaration) && !ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  const references = referencesByDeclaration(project, isLocal ? bareNamesAmong(project, namesakes) : namesakes);
  return references.get(declaration) ?? NO_NAMES;
}

const NO_NAMES: readonly NameNode[] = [];

// Grouping all namesakes at once keeps a file with a thousand `listener` variables linear.
const referencesByDeclaration = memoize((project, namesakes: readonly NameNode[]): Map<ts.Node, NameNode[]> => {
  const groups = new Map<ts.Node, NameNode[]>();
  for (const node of namesakes) {
    if (ts.isStringLiteralLike(node) && !ts.isElementAccessExpression(node.parent)) continue;
    const declaration = declarationOf(project, node);
    if (!declaration || declaration === node.parent) continue;
    const group = groups.get(declaration);
    if (group) group.push(node);
    else groups.set(declaration, [node]);
  }
  return groups;
});

const bareNamesAmong = memoize((_, namesakes: readonly NameNode[]): readonly NameNode[] => {
  return namesakes.filter((node) => expressionNamedBy(node) === node);
});

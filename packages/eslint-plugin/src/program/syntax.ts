import ts from "typescript";

export type MemberAccess = ts.PropertyAccessExpression | ts.ElementAccessExpression;
export type FunctionValue = ts.ArrowFunction | ts.FunctionExpression;
type Wrapper =
  ts.ParenthesizedExpression | ts.AsExpression | ts.TypeAssertion | ts.SatisfiesExpression | ts.NonNullExpression;

/** Syntax that leaves the value inside it as it is at run time. */
export function isWrapper(node: ts.Node): node is Wrapper {
  switch (node.kind) {
    case ts.SyntaxKind.ParenthesizedExpression:
    case ts.SyntaxKind.AsExpression:
    case ts.SyntaxKind.TypeAssertionExpression:
    case ts.SyntaxKind.SatisfiesExpression:
    case ts.SyntaxKind.NonNullExpression:
      return true;
    default:
      return false;
  }
}

/** The expression inside any parentheses, casts and `!`. */
export function unwrap(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The expression with the parentheses, casts and `!` around it. */
export function withWrappers(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

export function isMemberAccess(node: ts.Node): node is MemberAccess {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** `b` for `a.b` and `a["b"]`; nothing for a computed key. */
export function memberName(access: MemberAccess): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  return ts.isStringLiteralLike(access.argumentExpression) ? access.argumentExpression.text : undefined;
}

/** The name a declaration is written with, unless it is computed or a pattern. */
export function declaredName(declaration: ts.Node): string | undefined {
  const { name } = declaration as ts.NamedDeclaration;
  if (!name) return undefined;
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name.text : undefined;
}

export function isFunctionValue(node: ts.Node): node is FunctionValue {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isThis(node: ts.Node): boolean {
  return node.kind === ts.SyntaxKind.ThisKeyword;
}

export function mentionsThis(root: ts.Node): boolean {
  let found = isThis(root);
  forEachDescendant(root, (node) => {
    found ||= isThis(node);
  });
  return found;
}

export function isThisOrSuper(node: ts.Node): boolean {
  return isThis(node) || node.kind === ts.SyntaxKind.SuperKeyword;
}

/** `null`, `undefined` or `void 0`. */
export function isNullish(expression: ts.Expression): boolean {
  const inner = unwrap(expression);
  return (
    inner.kind === ts.SyntaxKind.NullKeyword ||
    (ts.isIdentifier(inner) && inner.text === "undefined") ||
    (ts.isVoidExpression(inner) && ts.isNumericLiteral(inner.expression))
  );
}

/** `=`, and the logical assignments, which also store their right side. */
export function isAssignment(node: ts.Node): node is ts.BinaryExpression & { readonly isAssignment?: true } {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return (
    kind === ts.SyntaxKind.EqualsToken ||
    kind === ts.SyntaxKind.QuestionQuestionEqualsToken ||
    kind === ts.SyntaxKind.BarBarEqualsToken ||
    kind === ts.SyntaxKind.AmpersandAmpersandEqualsToken
  );
}

export function hasModifier(declaration: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(declaration) & flag) !== 0;
}

export function enclosingClass(node: ts.Node): ts.ClassLikeDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isClassLike);
}

export function enclosingFunction(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

export function extendsClauseOf(declaration: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  return declaration.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return inner.pos >= outer.pos && inner.end <= outer.end && inner.getSourceFile() === outer.getSourceFile();
}

const MAX_RECURSION = 200;

/** Visits in source order. */
export function forEachDescendant(root: ts.Node, visit: (node: ts.Node) => "skip" | void): void {
  let depth = 0;
  const step = (node: ts.Node): void => {
    if (visit(node) === "skip" || node.kind <= ts.SyntaxKind.LastToken) return;
    if (depth++ < MAX_RECURSION) ts.forEachChild(node, step);
    else forEachDeepDescendant(node, visit);
    depth--;
  };
  ts.forEachChild(root, step);
}

/** Slower, but without recursion: generated code nests deeper than the stack allows. */
function forEachDeepDescendant(root: ts.Node, visit: (node: ts.Node) => "skip" | void): void {
  const pending: ts.Node[] = [];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node: ts.Node | undefined = root; node; node = pending.pop()) {
    if (node !== root && visit(node) === "skip") continue;
    ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

/** Whether the code throws the expression's value away. */
export function isResultUnused(expression: ts.Expression): boolean {
  const outer = withWrappers(expression);
  const { parent } = outer;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition !== outer && isResultUnused(parent);
  if (!ts.isBinaryExpression(parent)) return false;
  switch (parent.operatorToken.kind) {
    case ts.SyntaxKind.CommaToken:
      return parent.left === outer || isResultUnused(parent);
    case ts.SyntaxKind.AmpersandAmpersandToken:
    case ts.SyntaxKind.BarBarToken:
    case ts.SyntaxKind.QuestionQuestionToken:
      return parent.right === outer && isResultUnused(parent);
    default:
      return false;
  }
}

/** One-based, as editors count. */
export function lineOf(node: ts.Node): number {
  const file = node.getSourceFile();
  return file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1;
}

/** A node's text on one short line, for messages. */
export function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/\s*\n\s*/g, " ");
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** The module that an `import`, or a statement of one `require`, loads. */
export function importedModuleOf(statement: ts.Node): string | undefined {
  let specifier: ts.Expression | undefined;
  if (ts.isImportDeclaration(statement)) specifier = statement.moduleSpecifier;
  else if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)) {
    specifier = statement.moduleReference.expression;
  } else if (ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1) {
    let value = statement.declarationList.declarations[0]?.initializer;
    while (value && ts.isPropertyAccessExpression(value)) value = value.expression;
    if (value && ts.isCallExpression(value) && value.expression.getText() === "require") specifier = value.arguments[0];
  }
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}

/** The expression that a name completes: `a.b` for `b`, and `a` for `a`. */
export function expressionNamedBy(name: ts.Node): ts.Expression {
  const { parent } = name;
  const isMember = isMemberAccess(parent) && parent.expression !== name;
  return isMember && (ts.isPropertyAccessExpression(parent) || !ts.isIdentifier(name))
    ? parent
    : (name as ts.Expression);
}

/** The member access that has this expression as its object. */
export function accessOn(expression: ts.Expression): MemberAccess | undefined {
  const outer = withWrappers(expression);
  return isMemberAccess(outer.parent) && outer.parent.expression === outer ? outer.parent : undefined;
}

/** The call that has this expression as its callee. */
export function callOf(expression: ts.Expression): ts.CallExpression | undefined {
  const outer = withWrappers(expression);
  return ts.isCallExpression(outer.parent) && outer.parent.expression === outer ? outer.parent : undefined;
}

/** The assignment that has this expression as its target. */
export function assignmentTo(expression: ts.Expression): ts.BinaryExpression | undefined {
  const outer = withWrappers(expression);
  return isAssignment(outer.parent) && outer.parent.left === outer ? outer.parent : undefined;
}

/** A call of the form `receiver.name(...)`. */
export function methodCallOf(
  node: ts.Node,
): { receiver: ts.Expression; name: string; call: ts.CallExpression } | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const callee = unwrap(node.expression);
  if (!isMemberAccess(callee)) return undefined;
  const name = memberName(callee);
  return name === undefined ? undefined : { receiver: unwrap(callee.expression), name, call: node };
}

export function descendantsOf<Kind extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is Kind): Kind[] {
  const found: Kind[] = [];
  forEachDescendant(root, (node) => {
    if (test(node)) found.push(node);
  });
  return found;
}

/** Whether a call is an arrow's whole body, as in `() => emitter.off(...)`, which returns its result only by accident. */
export function isArrowResult(call: ts.CallExpression): boolean {
  return ts.isArrowFunction(call.parent) && !call.parent.type;
}

/** The one statement of a body, with or without braces. */
export function soleStatementOf(body: ts.Node): ts.Node | undefined {
  if (!ts.isBlock(body)) return body;
  return body.statements.length === 1 ? body.statements[0] : undefined;
}

/** `a` for `a.b.c`. */
export function rootOf(expression: ts.Expression): ts.Expression {
  let root = unwrap(expression);
  while (isMemberAccess(root)) root = unwrap(root.expression);
  return root;
}

export function classNameOf(declaration: ts.ClassLikeDeclaration): string {
  return declaredName(declaration) ?? declaredName(declaration.parent) ?? "(anonymous class)";
}

/** The last name of what a call calls: `b` for `a.b()`. Empty if it has none. */
export function calleeName({ expression }: ts.CallExpression | ts.NewExpression): string {
  return lastName(expression);
}

export function lastName(expression: ts.Expression): string {
  const inner = unwrap(expression);
  if (ts.isIdentifier(inner)) return inner.text;
  return (isMemberAccess(inner) && memberName(inner)) || "";
}

export function nextStatementOf(statement: ts.Node): ts.Statement | undefined {
  const { statements } = statement.parent as Partial<ts.Block>;
  return statements?.[statements.indexOf(statement as ts.Statement) + 1];
}

export function decoratorNamesOf(node: ts.Node): string[] {
  const decorators = (ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined) ?? [];
  return decorators.map(({ expression }) =>
    ts.isCallExpression(expression) ? calleeName(expression) : lastName(expression),
  );
}

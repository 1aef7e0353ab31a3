import ts from "typescript";
import { projectOf } from "../../model/project.js";
import { isComponentPath } from "../../program/components.js";
import { indexOf } from "../../program/file-index.js";
import { declarationOf } from "../../program/symbols.js";
import { enclosingClass, extendsClauseOf, isThisOrSuper, methodCallOf, unwrap } from "../../program/syntax.js";
import type { TypedFile } from "../../rules/host/isolated-programs.js";

/** An import with no types, which gives a file something that it listens to or emits on. */
export interface UntypedImport {
  readonly specifier: string;
  readonly file: string;
}

const EVENT_METHOD = /^(?:on|once|off|emit|subscribe|(?:add|remove)(?:Event)?Listener|onDid[A-Z]\w*)$/;
const MAX_STEPS = 20;

export function untypedImportsIn({ program, file }: TypedFile): UntypedImport[] {
  const project = projectOf(program);
  const { checker } = project;
  const specifiers = indexOf(file).calls.flatMap((call) => {
    const method = methodCallOf(call);
    if (!method || !EVENT_METHOD.test(method.name) || call.arguments.length === 0) return [];
    if (declarationOf(project, call.expression)) return [];
    const specifier = importBehind(checker, method.receiver);
    return specifier && !isComponentPath(specifier.text) && !hasTypes(checker, specifier) ? specifier.text : [];
  });
  return [...new Set(specifiers)].map((specifier) => ({ specifier, file: file.fileName }));
}

/** `declare module "name";` resolves an import, and says nothing of it. */
function hasTypes(checker: ts.TypeChecker, specifier: ts.StringLiteralLike): boolean {
  const declarations = checker.getSymbolAtLocation(specifier)?.declarations ?? [];
  return declarations.some((declaration) => !ts.isModuleDeclaration(declaration) || declaration.body);
}

/** The import that a value's type would have come from. */
function importBehind(checker: ts.TypeChecker, value: ts.Expression): ts.StringLiteralLike | undefined {
  let node: ts.Node | undefined = value;
  for (let step = 0; node && step < MAX_STEPS; step++) {
    if (ts.isStringLiteralLike(node)) return isSpecifier(node) ? node : undefined;
    node = typeSourceOf(checker, node);
  }
  return undefined;
}

function isSpecifier({ parent }: ts.Node): boolean {
  return ts.isImportDeclaration(parent) || ts.isExternalModuleReference(parent) || isLoad(parent);
}

function isLoad(node: ts.Node): boolean {
  return ts.isCallExpression(node) && /^(?:require|import)$/.test(node.expression.getText());
}

function typeSourceOf(checker: ts.TypeChecker, node: ts.Node): ts.Node | undefined {
  if (ts.isExpression(node) && unwrap(node) !== node) return ts.isAsExpression(node) ? node.type : unwrap(node);
  if (ts.isCallExpression(node) && isLoad(node)) return node.arguments[0];
  if (ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isAwaitExpression(node)) return node.expression;
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isQualifiedName(node)) return node.left;
  if (ts.isUnionTypeNode(node)) return node.types.find(ts.isTypeReferenceNode);
  if (isThisOrSuper(node)) return declaredSourceOf(checker, enclosingClass(node));
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0];
  if (declaration) return declaredSourceOf(checker, declaration);
  return ts.isPropertyAccessExpression(node) ? node.expression : undefined;
}

function declaredSourceOf(checker: ts.TypeChecker, declaration: ts.Declaration | undefined): ts.Node | undefined {
  if (!declaration) return undefined;
  const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
  if (specifier && ts.isStringLiteralLike(specifier)) {
    const name = ts.getNameOfDeclaration(declaration);
    const alias = name && hasTypes(checker, specifier) ? checker.getSymbolAtLocation(name) : undefined;
    const target = alias && checker.getAliasedSymbol(alias).declarations?.[0];
    return target && target !== declaration ? declaredSourceOf(checker, target) : specifier;
  }
  if (ts.isImportEqualsDeclaration(declaration))
    return (declaration.moduleReference as Partial<ts.ExternalModuleReference>).expression;
  if (ts.isClassLike(declaration)) return extendsClauseOf(declaration)?.expression;
  if (ts.isBindingElement(declaration)) return declaredSourceOf(checker, declaration.parent.parent);
  if (ts.isBinaryExpression(declaration)) return declaration.right;
  const { type, initializer } = declaration as Partial<ts.VariableDeclaration>;
  return type ?? initializer;
}

// `Object.create(Room.prototype)`: a test's instance for which no constructor has run, and which would have no Dispatchers.
import ts from "typescript";
import { initializerOf } from "../../program/bindings.js";
import { hasBody } from "../../program/functions.js";
import { declarationsBelow } from "../../program/inheritance.js";
import { isOwnSource } from "../../program/packages.js";
import { addTo } from "../../program/groups.js";
import { memoize, type Project } from "../../program/project.js";
import { symbolOf } from "../../program/symbols.js";
import { declaredName, enclosingFunction, forEachDescendant, hasModifier } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { ancestryOf, constructorOf } from "./constructors.js";

const MAX_FUNCTIONS = 1000;

/** Says whether a test can run a node, and so run it on such an instance. Nothing if that is too much to follow. */
export function runsInTest(
  project: Project,
  test: ts.SourceFile,
  imitated: ts.ClassLikeDeclaration,
): ((node: ts.Node) => boolean) | undefined {
  if (!isTestFile(project, test) || exportsAnything(test)) return undefined;
  const known = reachedByClass(project, test);
  if (!known.has(imitated)) known.set(imitated, codeRunBy(project, test, imitated));
  const reached = known.get(imitated);
  return reached && ((node) => !!ts.findAncestor(node, (outer) => reached.has(outer)));
}

const reachedByClass = memoize<ts.SourceFile, Map<ts.Node, ReadonlySet<ts.Node> | undefined>>(() => new Map());

function codeRunBy(project: Project, test: ts.SourceFile, imitated: ts.ClassLikeDeclaration): Set<ts.Node> | undefined {
  // The instance is used under made-up types, so its members are found by name.
  const members = ancestryOf(project, imitated).flatMap((one) => [...one.members].filter(hasBody));
  const byName = new Map<string | undefined, ts.Node[]>();
  for (const member of members) addTo(byName, declaredName(member), member);
  const reached = new Set<ts.Node>([test]);
  for (const code of reached) {
    if (reached.size > MAX_FUNCTIONS) return undefined;
    forEachDescendant(code, (node) => {
      if (ts.isImportDeclaration(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)))
        return "skip";
      if (ts.isNewExpression(node)) for (const part of constructionOf(project, node)) reached.add(part);
      if (!ts.isMemberName(node) && !ts.isStringLiteralLike(node)) return undefined;
      for (const member of byName.get(node.text) ?? []) reached.add(member);
      if (ts.isMemberName(node)) for (const named of codeNamedBy(project, node)) reached.add(named);
      return undefined;
    });
  }
  return reached;
}

function exportsAnything(file: ts.SourceFile): boolean {
  return file.statements.some(
    (statement) =>
      ts.isExportAssignment(statement) || hasModifier(statement as ts.DeclarationStatement, ts.ModifierFlags.Export),
  );
}

function constructionOf(project: Project, { expression }: ts.NewExpression): ts.Node[] {
  const { ownClass } = constructorOf(project, expression);
  return (ownClass ? ancestryOf(project, ownClass) : []).flatMap(({ members }) =>
    members.filter((member) => ts.isConstructorDeclaration(member) || ts.isPropertyDeclaration(member)),
  );
}

/** A function, or a variable or field that may hold one, with whatever overrides it. */
function codeNamedBy(project: Project, name: ts.MemberName): ts.Node[] {
  const declarations = symbolOf(project, name)?.declarations ?? [];
  return declarations
    .filter((declaration) => isOwnSource(declaration.getSourceFile()))
    .flatMap((declaration) => [declaration, ...declarationsBelow(project, declaration)])
    .filter(
      (declaration) =>
        hasBody(declaration) ||
        (!!initializerOf(declaration) && !enclosingFunction(declaration) && !ts.isEnumMember(declaration)),
    );
}

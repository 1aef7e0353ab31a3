// Where values come from, across a whole program.
import ts from "typescript";
import { bindingNameOf, initializerOf } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { argumentFor, hasBody, namingDeclarationOf, returnedValuesOf } from "../../program/functions.js";
import { memoize, type Project } from "../../program/project.js";
import { addTo, namesakesIn, perName, perReach, programReach, usesIn } from "../../program/reach.js";
import { assignmentTo, callOf, enclosingClass } from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";

export type Invocation = ts.CallExpression | ts.NewExpression;

/** The calls of a function, a method or a constructor. */
export const callersOf = memoize((project, callable: ts.SignatureDeclaration): readonly Invocation[] => {
  const reach = programReach(project);
  if (ts.isConstructorDeclaration(callable)) return constructionsByClass(reach).get(callable.parent) ?? [];
  const naming = namingDeclarationOf(callable);
  const name = naming && ts.getNameOfDeclaration(naming);
  // References lead to the first of a function's overloads.
  const declaration = name && project.checker.getSymbolAtLocation(name)?.valueDeclaration;
  return declaration ? usesIn(reach, declaration).flatMap((use) => callOf(use) ?? []) : [];
});

const constructionsByClass = perReach(({ project, files }) => {
  const found = new Map<ts.Node | undefined, Invocation[]>();
  for (const { calls, constructions } of files.map(indexOf)) {
    const superCalls = calls.filter(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
    for (const call of [...constructions, ...superCalls]) {
      const [signature] = typeOf(project, call.expression).getConstructSignatures();
      addTo(found, signature?.declaration && enclosingClass(signature.declaration), call);
    }
  }
  return found;
});

/** Every value that a variable, member or parameter is given, anywhere. */
export function valuesOf(project: Project, declaration: ts.Declaration): readonly ts.Expression[] {
  if (ts.isShorthandPropertyAssignment(declaration)) return [declaration.name];
  if (ts.isExportAssignment(declaration)) return [declaration.expression];
  if (ts.isGetAccessor(declaration) && hasBody(declaration)) return returnedValuesOf(project, declaration);
  const assigned = usesIn(programReach(project), declaration).flatMap((use) => assignmentTo(use)?.right ?? []);
  if (!ts.isParameter(declaration)) return [initializerOf(declaration) ?? [], assigned].flat();
  return [
    ...callersOf(project, declaration.parent).flatMap((call) => argumentFor(declaration, call) ?? []),
    ...assigned,
  ];
}

/** The declarations that stand behind another: the members that implement it, or the one that a pattern reads. */
export function declarationsBehind(project: Project, declaration: ts.Declaration): readonly ts.Declaration[] {
  if (ts.isBindingElement(declaration) && ts.isObjectBindingPattern(declaration.parent)) {
    const key = (declaration.propertyName ?? declaration.name).getText();
    return [typeOf(project, declaration.parent).getProperty(key)?.valueDeclaration ?? []].flat();
  }
  const name = bindingNameOf(declaration);
  if (name === undefined || !(ts.isPropertySignature(declaration) || ts.isPropertyDeclaration(declaration))) return [];
  return implementersOf(programReach(project), name).get(declaration) ?? [];
}

const implementersOf = perName((reach, name): Map<ts.Node | undefined, ts.Declaration[]> => {
  const implementers = new Map<ts.Node | undefined, ts.Declaration[]>();
  for (const node of namesakesIn(reach, name)) {
    const member = node.parent as ts.NamedDeclaration;
    for (const type of member.name === node ? typesFittedBy(reach.project, member.parent) : []) {
      const implemented = type.getNonNullableType().getProperty(name)?.valueDeclaration;
      if (implemented !== member) addTo(implementers, implemented, member);
    }
  }
  return implementers;
});

function typesFittedBy(project: Project, container: ts.Node): readonly ts.Type[] {
  if (ts.isObjectLiteralExpression(container)) return [project.checker.getContextualType(container) ?? []].flat();
  const clauses = ts.isClassLike(container) ? (container.heritageClauses ?? []) : [];
  return clauses.flatMap(({ types }) => types.map((type) => typeOf(project, type)));
}

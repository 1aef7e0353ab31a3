import ts from "typescript";
import { bindingNameOf, classOfField, usesInFile } from "../../program/bindings.js";
import { SOLE, type MappedEvent } from "../../model/event-map/events.js";
import { viewedBy } from "../../model/event-map/views.js";
import { namingDeclarationOf } from "../../program/functions.js";
import { isPublic } from "../../model/ownership/visibility.js";
import { packageOf, STANDARD_LIBRARY } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { accessOn, classNameOf, declaredName, enclosingClass, excerpt } from "../../program/syntax.js";
import { displayPath } from "../paths.js";

/** An event as people would name it: `Room` and `connected`, `Room.bus` and `saved`, `store.ts` and `changed`. */
export function labelOf(project: Project, { source: { node }, name }: MappedEvent): { owner: string; name: string } {
  if (ts.isClassLike(node)) return { owner: classNameOf(node), name: name === SOLE ? "(itself)" : name.text };
  const declaration = node as ts.Declaration;
  if (ts.isInterfaceDeclaration(node)) return { owner: node.name.text, name: name.text };
  const own = bindingNameOf(declaration) ?? excerpt(node);
  const container = containerOf(declaration);
  if (name !== SOLE) return { owner: container === undefined ? own : `${container}.${own}`, name: name.text };
  const offer = offerOf(project, declaration);
  const owner = container ?? (offer && containerOf(offer)) ?? displayPath(node.getSourceFile().fileName);
  return { owner, name: (offer && declaredName(offer)) ?? own.replace(/^#/, "") };
}

/** `net` for Node's `net.Socket`, or else the name of the package that declares a library's type. */
export function homeOf(project: Project, node: ts.Node): string | undefined {
  const module = ts.findAncestor(node, (outer) => ts.isModuleDeclaration(outer) && ts.isStringLiteral(outer.name));
  const home = module ? declaredName(module) : packageOf(project, node.getSourceFile());
  return home === STANDARD_LIBRARY ? undefined : home?.replace(/^(node:|@types\/)/, "");
}

function containerOf(declaration: ts.Declaration): string | undefined {
  const owner = classOfField(declaration);
  if (owner) return classNameOf(owner);
  const { parent } = declaration;
  if (ts.isInterfaceDeclaration(parent)) return parent.name.text;
  if (ts.isObjectLiteralExpression(parent)) return declaredName(parent.parent) ?? functionAround(parent);
  return functionAround(declaration);
}

/** The public field, variable or property that offers a private Dispatcher's view. */
function offerOf(project: Project, holder: ts.Declaration): ts.Declaration | undefined {
  for (const view of usesInFile(project, holder).flatMap((use) => accessOn(use) ?? [])) {
    const value = ts.isCallExpression(view.parent) && view.parent.arguments.length === 0 ? view.parent : view;
    const offer = ts.isReturnStatement(value.parent) ? value.parent.parent.parent : value.parent;
    const isOffered =
      ts.isPropertyDeclaration(offer) ||
      ts.isVariableDeclaration(offer) ||
      ts.isGetAccessor(offer) ||
      ts.isPropertyAssignment(offer);
    if (isOffered && isPublic(offer) && viewedBy(project, value)) return offer;
  }
  return undefined;
}

/** The named function or class member that holds a node: `Room.connect`, `main`. */
export function functionAround(node: ts.Node): string | undefined {
  const member = ts.findAncestor(node.parent, ts.isClassElement);
  const owner = member && enclosingClass(member);
  if (member && owner && member.parent === owner) {
    return `${classNameOf(owner)}.${ts.isConstructorDeclaration(member) ? "constructor" : (member.name?.getText() ?? "static")}`;
  }
  let outermost: string | undefined;
  for (let around = node.parent; !ts.isSourceFile(around); around = around.parent) {
    const naming = ts.isFunctionLike(around) ? namingDeclarationOf(around) : undefined;
    outermost = (naming && declaredName(naming)) ?? outermost;
  }
  return outermost;
}

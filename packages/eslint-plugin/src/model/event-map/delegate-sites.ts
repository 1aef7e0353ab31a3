import ts from "typescript";
import { classOfField, usesInFile } from "../../program/bindings.js";
import { callbackFieldOf, isPlaceholder } from "../delegates/callback-fields.js";
import { listenerListsIn } from "../delegates/listener-lists.js";
import { indexOf } from "../../program/file-index.js";
import type { Project } from "../../program/project.js";
import { namesakesIn, perName, programReach, usesIn } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  assignmentTo,
  callOf,
  expressionNamedBy,
  isMemberAccess,
  methodCallOf,
  withWrappers,
} from "../../program/syntax.js";
import { callersOf } from "../../program/callers.js";
import { argumentFor, hasBody } from "../../program/functions.js";
import type { Site } from "./sites.js";

/** The sites of a program's callback fields and listener lists. */
export function delegateSitesOf(project: Project): Site[] {
  const { files } = programReach(project);
  const fields = files.flatMap((file) => callbackFieldsIn(project, file));
  return [...fields.flatMap((field) => callbackSites(project, field)), ...listSites(project, files)];
}

function callbackFieldsIn(project: Project, file: ts.SourceFile): ts.Declaration[] {
  const { classes, assignments } = indexOf(file);
  const members = classes.flatMap((declaration) => [...declaration.members]);
  const parameters = members.filter(ts.isConstructorDeclaration).flatMap((constructor) => [...constructor.parameters]);
  const assigned = assignments.filter((node) => classOfField(node) && declarationOf(project, node.left) === node);
  return [...members, ...parameters, ...assigned].filter(
    (field) => callbackFieldOf(project, field)?.isRequired === false,
  );
}

function callbackSites(project: Project, holder: ts.Declaration): Site[] {
  const site = { kind: "callback" as const, source: { holder } };
  const uses = usesIn(programReach(project), holder);
  const fills = uses.flatMap((use) => assignmentTo(use) ?? []).map((node) => ({ node, listener: node.right }));
  const constructions = ts.isParameter(holder) && hasBody(holder.parent) ? callersOf(project, holder.parent).calls : [];
  const given = constructions.map((node) => ({ node, listener: argumentFor(holder as ts.ParameterDeclaration, node) }));
  return [
    // An outsider that calls a copy is chaining to the handler it replaced.
    ...uses
      .flatMap((use) =>
        callsOf(project, use).filter((call) => callOf(use) === call || call.getSourceFile() === holder.getSourceFile()),
      )
      .map((node): Site => ({ ...site, role: "dispatch", node })),
    ...[...fills, ...given]
      .filter(({ listener }) => listener && !isPlaceholder(listener))
      .map((filling): Site => ({ ...site, role: "subscribe", ...filling })),
  ];
}

/** The calls of what an expression reads: at once, by `call` or `apply`, or through a constant. */
function callsOf(project: Project, use: ts.Expression): ts.CallExpression[] {
  const { parent } = withWrappers(use);
  if (ts.isVariableDeclaration(parent) && parent.name !== use) {
    return usesInFile(project, parent).flatMap((copy) => (copy.pos > parent.end ? callsOf(project, copy) : []));
  }
  return [callOf(accessOn(use) ?? use) ?? []].flat();
}

/** Whether a callback field may be filled, or called, in a way that has no site. */
export function hasUnseenUse(project: Project, field: ts.Declaration, name: string, role: Site["role"]): boolean {
  const reach = programReach(project);
  if (role === "dispatch")
    return usesIn(reach, field).some((use) => !assignmentTo(use) && callsOf(project, use).length === 0);
  return isFilledByName(reach, name);
}

/** Whether a program gives a value to something of this name that is no class's field, and so may be any. */
const isFilledByName = perName((reach, name): boolean => {
  return namesakesIn(reach, name).some((node) => {
    const use = expressionNamedBy(node);
    if (ts.isObjectLiteralElement(node.parent) || ts.isJsxAttribute(node.parent)) return true;
    if (!isMemberAccess(use) || !assignmentTo(use)) return false;
    const target = declarationOf(reach.project, use);
    return !target || !classOfField(target);
  });
});

function listSites(project: Project, files: readonly ts.SourceFile[]): Site[] {
  // A table of lists is the inside of a home-made emitter, whose events are mapped by name.
  const lists = files.flatMap((file) => listenerListsIn(project, file)).filter(({ isKeyed }) => !isKeyed);
  const kind = "listener-list";
  const dispatches = lists.flatMap(({ declaration: holder, loops }) => {
    return loops.map(({ call }): Site => ({ role: "dispatch", kind, source: { holder }, node: call }));
  });
  const subscriptions = [...new Set(lists.map(({ declaration }) => declaration))].flatMap((holder) => {
    const additions = usesIn(programReach(project), holder).flatMap(additionTo);
    return additions.map((addition): Site => ({ role: "subscribe", kind, source: { holder }, ...addition }));
  });
  return [...dispatches, ...subscriptions];
}

function additionTo(list: ts.Expression): { node: ts.Node; listener: ts.Expression | undefined }[] {
  const assignment = assignmentTo(list);
  if (assignment && ts.isArrayLiteralExpression(assignment.right)) {
    const added = assignment.right.elements.filter((element) => !ts.isSpreadElement(element));
    return added.map((listener) => ({ node: assignment, listener }));
  }
  const access = accessOn(list);
  const call = access && callOf(access);
  const adds = call && ["push", "add", "unshift"].includes(methodCallOf(call)?.name ?? "");
  return adds ? [{ node: call, listener: call.arguments[0] }] : [];
}

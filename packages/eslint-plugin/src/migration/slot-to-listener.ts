import ts from "typescript";
import { SELF_STARTING_TYPES } from "../catalog/ownership-names.js";
import type { Overwrite } from "../model/ownership/overwrites.js";
import { packageOf, STANDARD_LIBRARY } from "../program/packages.js";
import type { Project } from "../program/project.js";
import { isLibraryType, librariesOf } from "../model/sources.js";
import { callSignaturesOf, typeOf, unionParts } from "../program/types.js";
import { insertAfter, type TextEdit } from "./edits.js";
import { quoted, styleOf } from "./style.js";

/** Turns `target.onname = handler` into `target.addEventListener("name", handler)`, where the handler can serve as both. */
export function planListenerForSlot(project: Project, overwrite: Overwrite): TextEdit[] | undefined {
  const { assignment, slot } = overwrite;
  const { left, right } = assignment;
  if (!ts.isExpressionStatement(assignment.parent) || !ts.isPropertyAccessExpression(left)) return undefined;
  const file = assignment.getSourceFile();
  const hasComment = file.text.slice(left.end, right.getStart()).trim() !== "=";
  if (hasComment || !takesListeners(project, left.expression, slot) || !isPlainListener(project, right))
    return undefined;
  const text = `addEventListener(${quoted(slot.name.slice("on".length), styleOf(file))}, `;
  return [{ file, start: left.name.getStart(), end: right.getStart(), text }, insertAfter(right, ")")];
}

function takesListeners(project: Project, object: ts.Expression, slot: ts.Symbol): boolean {
  const type = typeOf(project, object);
  const declaredIn = slot.declarations?.[0]?.getSourceFile();
  if (!declaredIn || packageOf(project, declaredIn) !== STANDARD_LIBRARY || type.isUnion()) return false;
  if (!librariesOf(project, type).some(({ family }) => family === "dom")) return false;
  if (isLibraryType(project, type, { packages: [STANDARD_LIBRARY], types: SELF_STARTING_TYPES })) return false;
  // `window.onerror` gets five arguments where a listener gets one event.
  const signatures = callSignaturesOf(project, project.checker.getTypeOfSymbol(slot));
  return signatures.every(({ parameters }) => parameters.length === 1);
}

/** A slot can be given null, and heeds a result: `false` cancels the event, and a string asks before unloading. */
function isPlainListener(project: Project, handler: ts.Expression): boolean {
  const heeded = ts.TypeFlags.BooleanLike | ts.TypeFlags.StringLike;
  return unionParts(typeOf(project, handler)).every((part) => {
    const results = part.getCallSignatures().flatMap((signature) => unionParts(signature.getReturnType()));
    return results.length > 0 && !results.some(({ flags }) => flags & heeded);
  });
}

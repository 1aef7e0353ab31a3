import ts from "typescript";
import { hiddenConsumerOf, onlyListens } from "../../model/ownership/consumers.js";
import { isDispatchedInFile, type Exposure } from "../../model/ownership/exposures.js";
import { outerValueOf } from "../../model/ownership/visibility.js";
import { isViewType } from "../../model/runtime.js";
import type { Project } from "../../program/project.js";
import { programReach, usesIn } from "../../program/reach.js";
import { callOf, enclosingFunction, isAssignment, withWrappers } from "../../program/syntax.js";
import { isNullable, typeOf } from "../../program/types.js";
import { insertAfter, replaceNode, type TextEdit } from "../edits.js";
import { Imports } from "../imports.js";
import { splitField, splitVariable, type Rewrite } from "./split.js";
import { annotationOf, viewAnnotation } from "./view-types.js";

export interface ExposurePlan extends Rewrite {
  /** False if there is reason to think that code we cannot see dispatches on it. */
  readonly isSafe: boolean;
}

export function planExposure(project: Project, exposure: Exposure, imports: Imports): ExposurePlan {
  const { holder, outlet, value } = exposure;
  if (!holder) return { isSafe: false };
  // If the owner never dispatches, someone else must.
  const isSafe = isDispatchedInFile(project, holder);
  if (outlet === holder) {
    const split = ts.isVariableDeclaration(holder) ? splitVariable : splitField;
    return { ...split(project, exposure, holder, imports), isSafe };
  }
  const expected = project.checker.getContextualType(withWrappers(value));
  if (isNullable(typeOf(project, value)) && !ts.isNonNullExpression(value.parent)) return { isSafe: false };
  if (ts.isExportSpecifier(value.parent)) return { isSafe: false };
  const edits = [viewOfValue(exposure)];
  if (ts.isAssertionExpression(value.parent) && !isViewCast(project, value.parent)) {
    return { obstacle: value.parent, isSafe };
  }
  if (expected && isViewType(project, expected)) return { edits, isSafe: true };
  // Who takes a default export, or one of CommonJS, cannot be told for certain.
  if (!outlet || isInCommonJsExport(value)) return { edits, isSafe: false };
  return { ...retypeOutlet(project, exposure, outlet, imports, edits), isSafe };
}

function isViewCast(project: Project, cast: ts.AssertionExpression): boolean {
  return isViewType(project, project.checker.getTypeFromTypeNode(cast.type));
}

function viewOfValue({ value, ownerType }: Exposure): TextEdit {
  const view = `.${ownerType.viewMember}`;
  if (ts.isShorthandPropertyAssignment(value.parent)) return insertAfter(value, `: ${value.getText()}${view}`);
  return insertAfter(ts.isNonNullExpression(value.parent) ? value.parent : value, view);
}

function isInCommonJsExport(value: ts.Expression): boolean {
  const literal = value.parent.parent;
  return ts.isObjectLiteralExpression(literal) && isAssignment(outerValueOf(literal).parent);
}

function retypeOutlet(
  project: Project,
  exposure: Exposure,
  outlet: ts.Declaration,
  imports: Imports,
  edits: readonly TextEdit[],
): Rewrite {
  const { parent } = outerValueOf(exposure.value);
  const giver =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(exposure.value) : undefined;
  const name = ts.getNameOfDeclaration(outlet);
  const twin = name && project.checker.getSymbolAtLocation(name)?.declarations?.find((other) => other !== outlet);
  if (!name || twin) return { obstacle: twin };
  const isCalled = giver !== undefined && !ts.isGetAccessor(giver);
  const obstacle =
    usesIn(programReach(project), outlet).find((use) => {
      const result = isCalled ? callOf(use) : use;
      return !isAssignedBy(use, parent) && use !== exposure.value && !(result && onlyListens(project, result));
    }) ?? hiddenConsumerOf(project, outlet);
  if (obstacle) return { obstacle };
  const annotation = annotationOf(giver ?? outlet);
  // A type that comes from elsewhere, such as the interface that an object is written to, is not ours to change.
  if (!annotation) return isTypedElsewhere(project, exposure.value) ? {} : { edits };
  const retyped = viewAnnotation(project, annotation, exposure.ownerType, imports);
  if (retyped === undefined) return { obstacle: annotation };
  return { edits: [...edits, replaceNode(annotation, retyped)] };
}

function isAssignedBy(use: ts.Expression, node: ts.Node): boolean {
  return isAssignment(node) && node.left === use;
}

function isTypedElsewhere({ checker }: Project, value: ts.Expression): boolean {
  const { parent } = outerValueOf(value);
  if (!ts.isObjectLiteralElement(parent))
    return !isAssignment(parent) && checker.getContextualType(value) !== undefined;
  const literal = parent.parent as ts.ObjectLiteralExpression;
  const declared = checker.getContextualType(literal)?.getProperty(parent.name?.getText() ?? "")?.declarations ?? [];
  return declared.some((declaration) => declaration !== parent);
}

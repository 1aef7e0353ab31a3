import ts from "typescript";
import { bindingNameOf, classOfField, usesInFile } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { callTaking, namingDeclarationOf } from "../../program/functions.js";
import type { OwnerType } from "../../catalog/runtime-api.js";
import type { Project } from "../../program/project.js";
import { isInRuntime, isViewType, ownerTypeOf, usesRuntime } from "../runtime.js";
import { declarationOf } from "../../program/symbols.js";
import { enclosingFunction, isAssignment, unwrap } from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { dispatchThrough } from "./dispatches.js";
import { isHandedOut, isPublic, outerValueOf } from "./visibility.js";

/** A place where outsiders get a Dispatcher itself. */
export interface Exposure {
  /** The Dispatcher as it is handed out: its creation, or a use of the variable or field that keeps it. */
  readonly value: ts.Expression;
  /** The public field, variable, property or function. An argument or a default export has none. */
  readonly outlet: ts.Declaration | undefined;
  /** The variable or field that the owner dispatches through. It may be the outlet. */
  readonly holder: ts.Declaration | undefined;
  readonly ownerType: OwnerType;
  /** False where only a cast could make use of it. */
  readonly isCertain: boolean;
}

export function exposuresIn(project: Project, file: ts.SourceFile): Exposure[] {
  if (!usesRuntime(project, project.program)) return [];
  const { constructions, calls } = indexOf(file);
  const seen = new Set<ts.Node>();
  const exposures = [...constructions, ...calls.filter(initialisesPublicName)].flatMap((creation) => {
    const ownerType = ownerTypeOf(project, createdTypeOf(project, creation));
    return ownerType ? follow({ project, ownerType, seen }, creation, undefined) : [];
  });
  return exposures.sort((a, b) => a.value.pos - b.value.pos);
}

function initialisesPublicName(call: ts.CallExpression): boolean {
  const { parent } = outerValueOf(call);
  return (ts.isPropertyDeclaration(parent) || ts.isVariableDeclaration(parent)) && isPublic(parent);
}

/** A class tells what `new` makes, which spares checking the arguments. */
function createdTypeOf(project: Project, creation: ts.NewExpression | ts.CallExpression): ts.Type {
  const prototype = ts.isNewExpression(creation) && typeOf(project, creation.expression).getProperty("prototype");
  return prototype ? project.checker.getTypeOfSymbol(prototype) : typeOf(project, creation);
}

interface Search {
  readonly project: Project;
  readonly ownerType: OwnerType;
  readonly seen: Set<ts.Node>;
}

function follow(search: Search, value: ts.Expression, holder: ts.Declaration | undefined): Exposure[] {
  const { project, ownerType, seen } = search;
  const outer = outerValueOf(value);
  const { parent } = outer;
  const exposure = { value, holder, ownerType, isCertain: true };
  const store = storeOf(project, outer);
  if (store) {
    if (seen.has(store)) return [];
    seen.add(store);
    if (isPublic(store)) return [{ ...exposure, outlet: store, holder: holder ?? store }];
    const uses = usesInFile(project, store);
    if (!holder && uses.some((use) => ts.isExportSpecifier(use.parent))) {
      return [{ ...exposure, outlet: store, holder: store }];
    }
    return uses.flatMap((use) => follow(search, use, holder && classOfField(holder) ? holder : store));
  }
  // To return what one made and never dispatches is to be a factory: the caller becomes the owner.
  const isGivenAway = enclosingFunction(holder ?? value) !== undefined && !(holder && isKept(project, holder));
  if (isGivenAway) return [];
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    return isHandedOut(project, parent.parent) ? [{ ...exposure, outlet: parent }] : [];
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const giver = enclosingFunction(outer);
    const outlet = giver && (namingDeclarationOf(giver) ?? giver);
    return holder && isHandedOut(project, outer) ? [{ ...exposure, outlet }] : [];
  }
  if (callTaking(outer)) {
    return holder && isLentAsView(project, outer) ? [{ ...exposure, outlet: undefined, isCertain: false }] : [];
  }
  return isHandedOut(project, outer) ? [{ ...exposure, outlet: undefined }] : [];
}

/** The variable or field, declared in this file, that a value is put in. */
function storeOf(project: Project, value: ts.Expression): ts.Declaration | undefined {
  const { parent } = value;
  const isDeclaration = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  const assigned = isAssignment(parent) && parent.right === value ? declarationOf(project, parent.left) : undefined;
  const store = isDeclaration && parent.initializer === value ? parent : assigned;
  if (store?.getSourceFile() !== value.getSourceFile() || bindingNameOf(store) === undefined) return undefined;
  return ts.isVariableDeclaration(store) || classOfField(store) ? store : undefined;
}

function isKept(project: Project, holder: ts.Declaration): boolean {
  return classOfField(holder) !== undefined || isDispatchedInFile(project, holder);
}

export function isDispatchedInFile(project: Project, holder: ts.Declaration): boolean {
  return usesInFile(project, holder).some((use) => dispatchThrough(project, use));
}

function isLentAsView(project: Project, argument: ts.Expression): boolean {
  const taker = callTaking(argument);
  const callee = taker && declarationOf(project, unwrap(taker.expression));
  const expected = project.checker.getContextualType(argument);
  return !!callee && !isInRuntime(project, callee) && !!expected && isViewType(project, expected);
}

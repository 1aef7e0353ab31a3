import ts from "typescript";
import { accessPathOf } from "../../program/access-paths.js";
import { classOfField } from "../../program/bindings.js";
import { callbackFieldOf } from "../delegates/callback-fields.js";
import { indexOf } from "../../program/file-index.js";
import { NOTIFICATION_NAME } from "../../catalog/delegate-names.js";
import { ONE_SHOT_TYPES, SLOT_NAME, WORKER_SLOTS } from "../../catalog/ownership-names.js";
import { isOwnSource, STANDARD_LIBRARY } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { isLibraryType, librariesOf } from "../sources.js";
import { declarationOf, resolveAliases, symbolOf } from "../../program/symbols.js";
import {
  enclosingFunction,
  isFunctionValue,
  isMemberAccess,
  isNullish,
  isThisOrSuper,
  memberName,
  unwrap,
} from "../../program/syntax.js";
import { callSignaturesOf, classesOf, isAny, memberUnderCasts, presentTypeOf, typeOf } from "../../program/types.js";
import { actsFor } from "./classes.js";
import { readsSlotFirst } from "./kept-handlers.js";
import { isBorrowed, originsOf, type Origin } from "./origins.js";
import { rivalryOver, type Rivalry, type Write } from "./rivals.js";

/** An assignment to a handler slot that someone else may have filled. */
export interface Overwrite extends Write {
  /** Missing if the code may be the only one to fill the slot. */
  readonly rivalry: Rivalry | undefined;
}

export function overwritesIn(project: Project, file: ts.SourceFile): Overwrite[] {
  return indexOf(file).assignments.flatMap((assignment) => overwriteOf(project, assignment) ?? []);
}

function overwriteOf(project: Project, assignment: ts.BinaryExpression): Overwrite | undefined {
  if (assignment.operatorToken.kind !== ts.SyntaxKind.EqualsToken || isClearing(assignment.right)) return undefined;
  const target = unwrap(assignment.left);
  const object = isMemberAccess(target) ? target.expression : undefined;
  const name = isMemberAccess(target) ? memberName(target) : ts.isIdentifier(target) ? target.text : undefined;
  if (name === undefined || (object && isThisOrSuper(unwrap(object)))) return undefined;
  if (!NOTIFICATION_NAME.test(name) && !(object && isFunctionValue(unwrap(assignment.right)))) return undefined;
  // A setter that passes its value on is a slot itself, and its callers are the ones who overwrite.
  if (enclosingFunction(assignment)?.kind === ts.SyntaxKind.SetAccessor) return undefined;

  const slot = object ? memberOf(project, object, name) : globalNamed(project, target);
  if (!slot || !isHandlerSlot(project, slot, assignment)) return undefined;
  const origins: readonly Origin[] = object ? originsOf(project, object) : [{ route: "global" }];
  const origin = origins.find(isBorrowed) ?? origins.find(({ route }) => route !== "own");
  if (!origin || readsSlotFirst(project, assignment, name)) return undefined;
  const write = { assignment, slot, object, origin };
  const mayBeShared =
    origins.every(isBorrowed) &&
    !hasOneUser(project, assignment, object, name) &&
    !(object && isRecord(project, object));
  return { ...write, rivalry: mayBeShared ? rivalryOver(project, write) : undefined };
}

function isClearing(value: ts.Expression): boolean {
  const inner = unwrap(value);
  const isChain = ts.isBinaryExpression(inner) && inner.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isChain ? isClearing(inner.right) : isNullish(inner);
}

function memberOf(project: Project, object: ts.Expression, name: string): ts.Symbol | undefined {
  return memberUnderCasts(project, object, name) ?? memberUnderCasts(project, resolveAliases(project, object), name);
}

function globalNamed(project: Project, name: ts.Expression): ts.Symbol | undefined {
  return declarationOf(project, name)?.getSourceFile().isDeclarationFile ? symbolOf(project, name) : undefined;
}

function isHandlerSlot(project: Project, slot: ts.Symbol, assignment: ts.Node): boolean {
  const declaration = slot.valueDeclaration ?? slot.declarations?.[0];
  // Replacing a method is patching, which is done knowingly.
  if (!declaration || (slot.flags & ts.SymbolFlags.Method && !(slot.flags & ts.SymbolFlags.Optional))) return false;
  const owner = classOfField(declaration);
  if (owner && actsFor(project, assignment, owner)) return false;
  if (owner && isOwnSource(owner.getSourceFile()) && callbackFieldOf(project, declaration)) return true;
  return SLOT_NAME.test(slot.name) && callSignaturesOf(project, project.checker.getTypeOfSymbol(slot)).length > 0;
}

/** Props or options: an object with no behaviour, which its receiver fills in before it is used. */
function isRecord(project: Project, object: ts.Expression): boolean {
  const type = typeOf(project, unwrap(object)).getNonNullableType();
  const isRequiredMethod = ({ flags }: ts.Symbol): boolean =>
    !!(flags & ts.SymbolFlags.Method) && !(flags & ts.SymbolFlags.Optional);
  return (
    !isAny(type) &&
    classesOf(project, type).length === 0 &&
    !type.getProperties().some(isRequiredMethod) &&
    !librariesOf(project, type).length
  );
}

function hasOneUser(
  project: Project,
  { left }: ts.BinaryExpression,
  object: ts.Expression | undefined,
  name: string,
): boolean {
  if (WORKER_SLOTS.has(name) && accessPathOf(project, left) === `.${name}`) {
    return !object || resolveAliases(project, object).getText() !== "window";
  }
  const oneShot = { packages: [STANDARD_LIBRARY], types: ONE_SHOT_TYPES };
  return object !== undefined && isLibraryType(project, presentTypeOf(project, object), oneShot);
}

import ts from "typescript";
import { accessPathOf } from "../../program/access-paths.js";
import { classOfField, isPrivateField, parameterBehind } from "../../program/bindings.js";
import { usesAnywhere } from "../../program/callers.js";
import { callsOfHelper } from "../../program/calls.js";
import { callTaking, hasBody } from "../../program/functions.js";
import { memoize, type Project } from "../../program/project.js";
import {
  assignmentTo,
  descendantsOf,
  enclosingFunction,
  hasModifier,
  isMemberAccess,
  isNullish,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { isAny, isNullable, typeOf } from "../../program/types.js";
import { absenceOf, omittingCallOf, type Absence } from "./absences.js";
import {
  hasDefault,
  isAlwaysPassed,
  isFilledForLife,
  isFilledInTime,
  isOverloadedParameter,
  mayBeSetUnseen,
} from "./assurances.js";
import { companionsOf, isCalledOff, isSelectedFor, isUnderKindTest } from "./companions.js";
import type { Inquiry } from "./conditions.js";
import { isEventCallback } from "./event-callbacks.js";
import {
  isChecked,
  isDeclaredOptional,
  isUntypedCallback,
  suspectInvocationsIn,
  type Invocation,
} from "./invocations.js";
import { lateClearingOf } from "./lateness.js";
import { protectionAt } from "./protection.js";
import { checksNulls, slotOf, type Slot } from "./slots.js";
import { suspends } from "./statements.js";

/** Why a call can find its callback missing. */
type Fault =
  | { readonly cause: "asserted" | "unchecked" | "neverSet"; readonly absence?: Absence }
  | {
      readonly cause: "cleared" | "staleAfterAwait" | "staleWhenDeferred";
      readonly gap: ts.Node;
      readonly clear?: ts.Node;
    };

/** `isCertain` is false if the author may know something that the code does not show. */
type Verdict = Fault & { readonly isCertain: boolean };

export type NullCall = Invocation & Verdict;

export function nullCallsIn(project: Project, file: ts.SourceFile): NullCall[] {
  return suspectInvocationsIn(project, file).flatMap((invocation) => {
    const verdict = judge(project, invocation);
    return verdict ? [{ ...invocation, ...verdict }] : [];
  });
}

function judge(project: Project, invocation: Invocation): Verdict | undefined {
  const { read, callee, isAsserted, isHolder } = invocation;
  const slot = slotOf(project, read);
  if (isNeverSet(project, slot)) {
    return protectionAt(presenceOf(project, slot), read).guard ? undefined : { cause: "neverSet", isCertain: true };
  }
  const isUnchecked = isAsserted || !isChecked(project, read);
  const isCleared = slot.clears.length > 0;
  if (!isCleared && (isHolder || (!isUnchecked && !isOpenField(slot)))) return undefined;
  const copy = unwrap(callee);
  if (copy !== read && protectionAt(presenceOf(project, slotOf(project, copy)), copy).guard) return undefined;
  const { guard, gap } = protectionAt(presenceOf(project, slot), read);
  if (guard && !gap) return undefined;

  const isOptional = isDeclaredOptional(project, read, slot);
  const parameter = slot.declaration && isUntypedCallback(slot.declaration) ? slot.declaration : undefined;
  if (!isOptional && !isCleared && !parameter) return undefined;

  if (guard) return gap && staleness(project, invocation, slot, gap);
  if (!isUnchecked || isNarrowed(project, invocation)) return undefined;
  const isShownOptional = (): boolean =>
    parameter
      ? slot.fills.length === 0 && !!omittingCallOf(project, parameter)
      : isEventCallback(project, invocation, slot) && !!lateClearingOf(project, read, slot);
  if (!isOptional && !isShownOptional()) return undefined;
  if (isFilledForLife(project, slot) || hasDefault(project, read, slot) || isAlwaysPassed(project, slot))
    return undefined;
  const isDoubtful =
    isEventCallback(project, invocation, slot) &&
    !isFilledInTime(project, slot) &&
    !isInformedLookup(project, read) &&
    !isUnderKindTest(project, read) &&
    !isSelectedFor(project, read) &&
    !isOverloadedParameter(project, slot);
  const absence = isDoubtful ? absenceOf(project, read, slot) : undefined;
  const isCertain = absence !== undefined && (!isHolder || absence.kind === "cleared");
  return { cause: isAsserted && checksNulls(project) ? "asserted" : "unchecked", absence, isCertain };
}

const presenceOf = memoize((project, slot: Slot): Inquiry => {
  return { project, slot, companions: companionsOf(project, slot.fills, slot) };
});

/** After a guard, a test of what the clearing code also changes, such as `disposed`, is as good as another. */
const freshnessOf = memoize((project, slot: Slot): Inquiry => {
  return { project, slot, companions: companionsOf(project, [...slot.fills, ...slot.clears], slot) };
});

function isOpenField({ declaration }: Slot): boolean {
  return declaration !== undefined && classOfField(declaration) !== undefined && !isPrivateField(declaration);
}

function isNeverSet(project: Project, slot: Slot): boolean {
  const { declaration } = slot;
  if (!declaration || (!ts.isPropertyDeclaration(declaration) && !ts.isVariableDeclaration(declaration))) return false;
  return !!declaration.exclamationToken && slot.fills.length === 0 && !mayBeSetUnseen(project, slot);
}

/** The compiler follows more kinds of guard than we do, such as a discriminant's. */
function isNarrowed(project: Project, { read }: Invocation): boolean {
  if (!checksNulls(project)) return false;
  const isObjectCast = isMemberAccess(read) && unwrap(read.expression) !== read.expression && !ts.isOptionalChain(read);
  const type = typeOf(project, read);
  return !isObjectCast && !isNullable(type) && !isAny(type) && !(type.flags & ts.TypeFlags.Never);
}

function staleness(project: Project, invocation: Invocation, slot: Slot, gap: ts.Node): Verdict | undefined {
  const { read } = invocation;
  if (!canChange(slot) || !protectionAt(freshnessOf(project, slot), read).gap) return undefined;
  if (ts.isExpressionStatement(gap)) return { cause: "cleared", gap, isCertain: true };
  const cause = suspends(gap) ? "staleAfterAwait" : "staleWhenDeferred";
  const user = enclosingFunction(read);
  const clear =
    slot.clears.find((write) => enclosingFunction(write) !== user) ?? clearingElsewhere(project, read, slot);
  const isCertain = isEventCallback(project, invocation, slot) && (suspends(gap) || !isCalledOff(project, gap, slot));
  if (clear) return { cause, gap, clear, isCertain };
  // Left are a second run of the same function, and code outside the program.
  const isOpen = isMemberAccess(read) && slot.declaration !== undefined && !isPrivateField(slot.declaration);
  return slot.clears.length > 0 || isOpen ? { cause, gap, clear: slot.clears[0], isCertain: false } : undefined;
}

/** Where another file empties a class's field. */
function clearingElsewhere(project: Project, read: ts.Expression, { declaration }: Slot): ts.Node | undefined {
  const uses = declaration && classOfField(declaration) ? usesAnywhere(project, declaration).uses : [];
  return uses.find((use) => {
    const [file, value] = [use.getSourceFile(), assignmentTo(use)?.right];
    return value && isNullish(value) && file !== read.getSourceFile() && !isTestFile(project, file);
  });
}

function canChange({ declaration }: Slot): boolean {
  if (!declaration) return true;
  const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  return !isConstant && !hasModifier(declaration, ts.ModifierFlags.Readonly);
}

/**
 * Whether a function taken from a collection or a call is one that the author has reason to expect. There is none when
 * a caller chooses the key and the function does nothing else with the collection.
 */
function isInformedLookup(project: Project, read: ts.Expression): boolean {
  const method = methodCallOf(read);
  const isIndexed = ts.isElementAccessExpression(read) && !ts.isStringLiteralLike(read.argumentExpression);
  if (!ts.isCallExpression(read) && !isIndexed) return false;
  const [table, key] = isIndexed
    ? [read.expression, read.argumentExpression]
    : [method?.receiver, method?.call.arguments[0]];
  const asker = key && (isIndexed || method?.name === "get") ? parameterBehind(project, key)?.parent : undefined;
  if (!table || !asker || callsOfHelper(project, asker) || (ts.isExpression(asker) && callTaking(asker))) return true;
  const path = accessPathOf(project, table);
  const mentions = descendantsOf(
    hasBody(asker) ? asker.body : asker,
    (node) => ts.isIdentifier(node) || ts.isPropertyAccessExpression(node),
  );
  return mentions.filter((node) => node.kind === unwrap(table).kind && accessPathOf(project, node) === path).length > 1;
}

// What in the program shows that an optional callback can be missing.
import ts from "typescript";
import { classOfField, isPrivateField, parameterBehind } from "../../program/bindings.js";
import { callersOf, usesAnywhere, type Invocation } from "../../program/callers.js";
import { codeAround, nameOf } from "../../program/calls.js";
import { componentOf } from "../../program/components.js";
import { destinationsOf } from "../../program/destinations.js";
import { argumentFor, hasBody, type Implementation } from "../../program/functions.js";
import { valuesOf } from "../../program/holders.js";
import { isForOutsiders } from "../../program/outsiders.js";
import { conditionsOf, namesIn } from "../../program/paths.js";
import type { Project } from "../../program/project.js";
import { rootsOf } from "../../program/roots.js";
import { declarationOf } from "../../program/symbols.js";
import {
  assignmentTo,
  declaredName,
  hasModifier,
  isMemberAccess,
  isNullish,
  memberName,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { assignsInBulk } from "./assurances.js";
import { lateClearingOf } from "./lateness.js";
import { isInConstructor, mayBeEmpty, memberReadAt, slotOf, type Slot } from "./slots.js";

export type Absence =
  | { readonly kind: "omitted" | "cleared"; readonly shownBy: ts.Node }
  /** Nothing in the program sets it. */
  | { readonly kind: "unset" }
  /** It is up to callers that the program does not show. */
  | { readonly kind: "open" };

const OPEN: Absence = { kind: "open" };
const MAX_COPIES = 3;

export function absenceOf(project: Project, read: ts.Expression, slot: Slot, copies = 0): Absence | undefined {
  const clear = lateClearingOf(project, read, slot);
  if (clear) return { kind: "cleared", shownBy: clear };
  const { declaration } = slot;
  const key = keyOfLookup(read);
  if (key) return openTo(project, parameterBehind(project, key)?.parent);
  const isStored = declaration && (ts.isVariableDeclaration(declaration) || classOfField(declaration));
  if (isStored && !ts.isParameter(declaration)) return absenceFromStore(project, declaration, slot, copies);
  if (slot.fills.length > 0) return undefined;
  const member = memberReadAt(read, slot);
  const absence =
    declaration && ts.isParameter(declaration)
      ? omissionOf(project, declaration)
      : member && omissionFrom(project, member);
  return absence?.kind === "omitted" && dependsOnArguments(project, read) ? undefined : absence;
}

function keyOfLookup(read: ts.Expression): ts.Expression | undefined {
  if (ts.isElementAccessExpression(read)) return memberName(read) === undefined ? read.argumentExpression : undefined;
  return methodCallOf(read)?.call.arguments[0];
}

function openTo(project: Project, code: ts.Node | undefined): Absence | undefined {
  return code && (hasBody(code) || ts.isClassLike(code)) && isForOutsiders(project, code) ? OPEN : undefined;
}

/** A caller that leaves the callback out may also be one for which the call is never reached. */
function dependsOnArguments(project: Project, read: ts.Expression): boolean {
  const code = parameterBehind(project, read)?.parent;
  const names = code ? conditionsOf(project, read, code).flatMap(namesIn) : [];
  return names.some((name) => parameterBehind(project, name)?.parent === code);
}

function callsOutsideTests(project: Project, code: Implementation | ts.ClassLikeDeclaration): Invocation[] {
  return callersOf(project, code).calls.filter((call) => !isTestFile(project, call.getSourceFile()));
}

/** The call that passes nothing for a parameter. */
export function omittingCallOf(project: Project, parameter: ts.ParameterDeclaration): Invocation | undefined {
  if (!hasBody(parameter.parent) || parameter.dotDotDotToken) return undefined;
  // Such a function looks at what it was given.
  if (/\barguments\b/.test(parameter.parent.body.getText())) return undefined;
  return callsOutsideTests(project, parameter.parent).find((call) => {
    const argument = argumentFor(parameter, call);
    return !call.arguments?.some(ts.isSpreadElement) && (!argument || isNullish(argument));
  });
}

function omissionOf(project: Project, parameter: ts.ParameterDeclaration): Absence | undefined {
  const call = omittingCallOf(project, parameter);
  return call ? { kind: "omitted", shownBy: call } : openTo(project, parameter.parent);
}

/** Options or props that are written without the callback. */
function omissionFrom(project: Project, { object, name }: { object: ts.Node; name: string }): Absence | undefined {
  const roots = rootsOf(project, object).filter(({ node }) => !isTestFile(project, node.getSourceFile()));
  const literals = roots.flatMap(({ node }): (ts.ObjectLiteralExpression | ts.JsxAttributes)[] => {
    if (ts.isObjectLiteralExpression(node)) return [node];
    const tags = ts.isParameter(node) && hasBody(node.parent) ? callersOf(project, node.parent).handovers : [];
    return tags.flatMap(({ parent }) => (ts.isJsxOpeningLikeElement(parent) ? [parent.attributes] : []));
  });
  const mayGive = (property: ts.Node): boolean => declaredName(property) === name || !declaredName(property);
  const shownBy = literals.find(
    (literal) => !isTestFile(project, literal.getSourceFile()) && ![...literal.properties].some(mayGive),
  );
  const member = shownBy && declarationOfMember(project, object, name);
  if (shownBy && !(member && usesAnywhere(project, member).uses.some(assignmentTo)))
    return { kind: "omitted", shownBy };
  return roots.map(({ node }) => (ts.isParameter(node) ? openTo(project, node.parent) : undefined)).find(Boolean);
}

function declarationOfMember({ checker }: Project, object: ts.Node, name: string): ts.Declaration | undefined {
  return checker.getTypeAtLocation(object).getNonNullableType().getProperty(name)?.valueDeclaration;
}

function absenceFromStore(project: Project, store: ts.Declaration, slot: Slot, copies: number): Absence | undefined {
  const isCopy = (value: ts.Expression): boolean =>
    (isInConstructor(value) || value.parent === store || unwrap(value.parent as ts.Expression) === value) &&
    (ts.isIdentifier(value) || isMemberAccess(value));
  const copied = valuesOf(project, store).filter(isCopy);
  if (copied.length > 0) {
    const optional = copies < MAX_COPIES ? copied.filter((value) => mayBeEmpty(project, value)) : [];
    const absence = optional
      .map((value) => absenceOf(project, value, slotOf(project, value), copies + 1))
      .find(Boolean);
    return absence ?? (slot.clears.length > 0 ? openTo(project, classOfField(store)) : undefined);
  }
  const owner = classOfField(store);
  if (isSetByFramework(store) || (owner && assignsInBulk(project, owner))) return undefined;
  const { uses, isOpen } = usesAnywhere(project, store);
  const fills = uses.filter((use) => {
    const value = assignmentTo(use)?.right;
    return value && !isNullish(value) && !isTestFile(project, use.getSourceFile());
  });
  const setters = fills.flatMap((fill) => codeAround(fill) ?? []);
  const open = [owner, ...setters.filter((setter) => !owner || setter.parent === owner)]
    .map((code) => openTo(project, code))
    .find(Boolean);
  if (open || isOpen) return open;
  if (fills.length === 0) return valuesOf(project, store).length === 0 ? { kind: "unset" } : undefined;
  const names = new Set([slot.name, ...setters.map((setter) => nameOf(project, setter))]);
  const isSetByOthers = setters.every((setter) => setter.parent !== owner || isOnlyCalledFromOutside(project, setter));
  const shownBy =
    owner && isSetByOthers
      ? callsOutsideTests(project, owner).find((made) => isUsedWithout(project, made, names))
      : undefined;
  return shownBy && { kind: "omitted", shownBy };
}

/** An input of a component, which templates set. */
function isSetByFramework(store: ts.Declaration): boolean {
  const isDecorated = (node: ts.Node | undefined): boolean =>
    !!node && ts.canHaveDecorators(node) && !!ts.getDecorators(node);
  const isProp = componentOf(store.getSourceFile()) !== undefined && hasModifier(store, ts.ModifierFlags.Export);
  return isProp || isDecorated(store) || (isDecorated(classOfField(store)) && !isPrivateField(store));
}

function isOnlyCalledFromOutside(project: Project, setter: Implementation): boolean {
  const { calls, handovers } = callersOf(project, setter);
  const isOnSelf = (call: Invocation): boolean => methodCallOf(call)?.receiver.kind === ts.SyntaxKind.ThisKeyword;
  return !ts.isConstructorDeclaration(setter) && handovers.length === 0 && !calls.some(isOnSelf);
}

/** Whether an instance is put to work, and none of its users touches any of these members. */
function isUsedWithout(project: Project, construction: Invocation, names: ReadonlySet<string>): boolean {
  if (!ts.isNewExpression(construction) || !declarationOf(project, construction.expression)) return false;
  const { members, lostAt } = destinationsOf(project, [construction], { isVital: (name) => names.has(name) });
  return !lostAt && members.length > 0 && !members.some((access) => names.has(memberName(access) ?? ""));
}

import ts from "typescript";
import { initializerOf } from "../../program/bindings.js";
import { callbackFieldOf } from "../delegates/callback-fields.js";
import { isResultIgnored } from "../delegates/notifications.js";
import { indexOf } from "../../program/file-index.js";
import { NOTIFICATION_NAME } from "../../catalog/delegate-names.js";
import type { Library } from "../../catalog/library.js";
import { libraryWithMethod, operationOf, type Operation } from "../operations.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { runtimeFunctionOf } from "../runtime.js";
import { librariesOf } from "../sources.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { usesOf } from "../../program/holders.js";
import { isTestFile } from "../../program/test-files.js";
import {
  assignmentTo,
  declaredName,
  extendsClauseOf,
  isMemberAccess,
  isThisOrSuper,
  memberName,
  unwrap,
  type MemberAccess,
} from "../../program/syntax.js";
import { classesOf, memberUnderCasts, presentTypeOf } from "../../program/types.js";
import { claimAgainst, isOutsiders, type Attempt, type Claim } from "./claims.js";
import { actsFor, classesAround, isWithin } from "./classes.js";
import { isBorrowed, originsOf, type Origin } from "./origins.js";
import { settingsOf } from "../project.js";

/** A use of an owner's powers by someone else. */
export interface ForeignDispatch {
  readonly action: "dispatch" | "clear" | "callback" | "forTests";
  readonly callee: ts.Expression;
  readonly source: ts.Expression;
  readonly origin: Origin;
  /** Missing if the object may be the code's own after all, or is a bus. */
  readonly claim: Claim | undefined;
}

export function foreignDispatchesIn(project: Project, file: ts.SourceFile): ForeignDispatch[] {
  return indexOf(file).calls.flatMap((call) => {
    const [subject] = call.arguments;
    const known = subject && runtimeFunctionOf(project, call);
    if (known && known.action !== "subscribe") {
      const attempt = { action: "dispatch", callee: call.expression, source: unwrap(subject) } as const;
      if (!known.isForTests) return judge(project, attempt) ?? [];
      return isTestFile(project, file) ? [] : { ...attempt, action: "forTests", origin: { route: "found" }, claim: {} };
    }
    const callee = invokedMember(call);
    if (!callee || isThisOrSuper(unwrap(callee.expression))) return [];
    const attempt = attemptOf(project, call, callee);
    return (attempt ? judge(project, attempt) : foreignCallback(project, call, callee)) ?? [];
  });
}

const INDIRECT_CALLS: ReadonlySet<string | undefined> = new Set(["call", "apply", "bind"]);

/** `a.b` for `a.b()`, and for `a.b.call()` and the like. */
function invokedMember(call: ts.CallExpression): MemberAccess | undefined {
  const callee = unwrap(call.expression);
  if (!isMemberAccess(callee)) return undefined;
  const inner = unwrap(callee.expression);
  return INDIRECT_CALLS.has(memberName(callee)) && isMemberAccess(inner) ? inner : callee;
}

const ownersMethodsOf = memoize((project): ReadonlySet<string> => {
  const methods = settingsOf(project).libraries.flatMap((library) => Object.entries(library.methods));
  return new Set(methods.filter(([, { action }]) => action === "dispatch" || action === "clear").map(([name]) => name));
});

function attemptOf(project: Project, call: ts.CallExpression, callee: MemberAccess): Attempt | undefined {
  const name = memberName(callee) ?? "";
  if (!ownersMethodsOf(project, project).has(name)) {
    const removal = call.arguments.length === 1 ? operationOf(project, call) : undefined;
    return removal && removesEveryListener(removal) ? { ...removal, action: "clear" } : undefined;
  }
  const library = libraryWithMethod(project, callee.expression, name) ?? libraryBehindAny(project, callee, name);
  const action = library?.methods[name]?.action;
  if (!library || isOpenToAll(library) || (action !== "dispatch" && action !== "clear")) return undefined;
  const eventAt = (offset: number): ts.Expression | undefined => {
    const position = library.methods[name]?.event;
    return position === undefined ? undefined : call.arguments[position + offset];
  };
  if (callee === unwrap(call.expression)) {
    const source = operationOf(project, call)?.source ?? unwrap(callee.expression);
    return { action, callee, source, event: eventAt(0) };
  }
  const [receiver] = call.arguments;
  const isMovable = library.family !== "dispatcher" && receiver !== undefined;
  return { action, callee, source: unwrap(isMovable ? receiver : callee.expression), event: eventAt(1) };
}

/** `(store as any).changed.next()` is the usual way to get at a private event. */
function libraryBehindAny(project: Project, callee: MemberAccess, method: string): Library | undefined {
  const field = unwrap(callee.expression);
  if (!isMemberAccess(field) || unwrap(field.expression) === field.expression) return undefined;
  const member = memberUnderCasts(project, field.expression, memberName(field) ?? "");
  const libraries = member ? librariesOf(project, project.checker.getTypeOfSymbol(member)) : [];
  return libraries.find(({ methods }) => Object.hasOwn(methods, method));
}

/** Anyone may dispatch on an EventTarget: that is how the DOM is meant to be used. */
function isOpenToAll({ family }: Library): boolean {
  return family === "dom";
}

/** `off("change")` with no listener, as mitt and eventemitter3 have it. */
function removesEveryListener({ action, library, event, listener }: Operation): boolean {
  return action === "unsubscribe" && library.family === "emitter" && !listener && !!event && !ts.isSpreadElement(event);
}

function judge(project: Project, attempt: Attempt): ForeignDispatch | undefined {
  const { action, source } = attempt;
  const origins = originsOf(project, source);
  const isForeign = (origin: Origin): boolean =>
    isBorrowed(origin) ||
    (origin.holder !== undefined && isOwnSource(origin.holder.getSourceFile())) ||
    // What a callback is given, such as a new connection, is often its to finish with.
    (origin.route === "delivered" && action === "dispatch");
  const origin = origins.find(isForeign) ?? origins.find(({ route }) => route === "delivered");
  if (!origin || isPeer(project, attempt)) return undefined;
  return { ...attempt, origin, claim: origins.every(isForeign) ? claimAgainst(project, attempt, origin) : undefined };
}

/** A class speaks for all its instances: `child.emit()` in a tree's node. */
function isPeer(project: Project, { callee, source }: Attempt): boolean {
  const around = classesAround(callee);
  const classes = around.length === 0 ? [] : classesOf(project, presentTypeOf(project, source));
  if (classes.some((declaration) => around.includes(declaration))) return true;
  // To extend the same general-purpose emitter is not to be related.
  const [nearest] = classes;
  return (
    !!nearest &&
    isOwnSource(nearest.getSourceFile()) &&
    !!extendsClauseOf(nearest) &&
    isWithin(project, callee, nearest)
  );
}

function foreignCallback(project: Project, call: ts.CallExpression, callee: MemberAccess): ForeignDispatch | undefined {
  if (!mayBeCallback(project, call, callee)) return undefined;
  const declaration = declarationOf(project, callee);
  const field = declaration && callbackFieldOf(project, declaration);
  if (!field || actsFor(project, call, field.owner) || !isResultIgnored(project, call)) return undefined;
  if (isThisOrSuper(resolveAliases(project, callee.expression))) return undefined;
  // A class that only carries a function it was built with is a record, and its reader is meant to call it.
  const isRecord = field.isRequired || ts.isParameter(field.declaration);
  const isCalledByOwner = (use: ts.Expression): boolean => !assignmentTo(use) && isWithin(project, use, field.owner);
  const shownBy = usesOf(project, field.declaration).find(isCalledByOwner);
  const isOwned =
    shownBy !== undefined || originsOf(project, callee.expression).some((origin) => isOutsiders(project, origin));
  const claim = isOwned && !isRecord ? { shownBy } : undefined;
  return { action: "callback", callee, source: callee, origin: { route: "own", holder: field.owner }, claim };
}

/** Spares a type query for the many calls of ordinary methods. */
function mayBeCallback(project: Project, call: ts.CallExpression, callee: MemberAccess): boolean {
  if (call.questionDotToken || ts.isNonNullExpression(call.expression)) return true;
  const name = memberName(callee) ?? "";
  return NOTIFICATION_NAME.test(name) || unsetFieldsIn(project, call.getSourceFile()).has(name);
}

const unsetFieldsIn = memoize((_project, file: ts.SourceFile): ReadonlySet<string | undefined> => {
  const fields = indexOf(file).classes.flatMap(({ members }) => members.filter(ts.isPropertyDeclaration));
  return new Set(fields.filter((field) => field.type ?? !initializerOf(field)).map(declaredName));
});

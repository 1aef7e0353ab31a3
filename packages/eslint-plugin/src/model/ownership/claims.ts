// Whether the code shows that an object's events have an owner. A bus, which is there for all to use, has none.
import ts from "typescript";
import { INVITED_DISPATCHES } from "../../catalog/index.js";
import { PASSIVE_TYPES, VIEW_PROPERTIES } from "../../catalog/view-names.js";
import { bindingNameOf, isPrivateField, isProtectedField } from "../../program/bindings.js";
import { usesAnywhere } from "../../program/callers.js";
import { hasBody } from "../../program/functions.js";
import { localHolderOf, usesOf } from "../../program/holders.js";
import { isForOutsiders } from "../../program/outsiders.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { resolveAliases } from "../../program/symbols.js";
import { accessOn, contains, isMemberAccess, isThisOrSuper, lastName, memberName } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { classesOf, presentTypeOf, typeOf } from "../../program/types.js";
import { valuesGivenTo } from "../../program/values.js";
import { declaredEventsOf, libraryTypeOf } from "../declared-events.js";
import { eventNameOf, possibleEventsOf } from "../event-names.js";
import { operationsIn, type Operation } from "../operations.js";
import { isLibraryType, librariesOf } from "../sources.js";
import { actsFor, classOfMember } from "./classes.js";
import { dispatchThrough, operationOn } from "./dispatches.js";
import type { Origin } from "./origins.js";

/** A use of an owner's powers. */
export interface Attempt {
  readonly action: "dispatch" | "clear";
  readonly callee: ts.Expression;
  readonly source: ts.Expression;
  readonly event?: ts.Expression;
}

export interface Claim {
  /** The owner's own dispatch, or for a `clear` the subscription that it cuts off. */
  readonly shownBy?: ts.Node;
}

const IMPLIED: Claim = {};

export function claimAgainst(project: Project, attempt: Attempt, origin: Origin): Claim | undefined {
  if (isInvited(project, attempt)) return undefined;
  const shownBy =
    dispatchByClass(project, attempt) ??
    dispatchByKeeper(project, attempt, origin) ??
    listenerCutOff(project, attempt, origin);
  if (shownBy) return { shownBy };
  const isImplied =
    isHidden(project, attempt, origin) || isFiredByLibrary(project, attempt, origin) || isOutsiders(project, origin);
  return isImplied ? IMPLIED : undefined;
}

function isInvited(project: Project, { action, source, event }: Attempt): boolean {
  const name = action === "dispatch" && event ? eventNameOf(project, event)?.text : undefined;
  return INVITED_DISPATCHES.some(
    (invited) => invited.events.includes(name ?? "") && isLibraryType(project, presentTypeOf(project, source), invited),
  );
}

function dispatchByClass(project: Project, { source }: Attempt): ts.Node | undefined {
  const classes = classesOf(project, presentTypeOf(project, source)).filter((node) =>
    isOwnSource(node.getSourceFile()),
  );
  return classes.map((declaration) => announcementOf(project, declaration)).find(Boolean);
}

/** A class's first dispatch of an event of its own. One that only passes its callers' names on is a bus. */
const announcementOf = memoize((project, declaration: ts.ClassLikeDeclaration): ts.Node | undefined => {
  const isOwnName = ({ event }: Operation): boolean => {
    const named = event && !ts.isSpreadElement(event) ? localHolderOf(project, event) : undefined;
    return !event || (!ts.isSpreadElement(event) && !(named && ts.isParameter(named)));
  };
  return operationsIn(project, declaration.getSourceFile()).find((operation) => {
    const { action, call, source } = operation;
    const isOnSelf = contains(declaration, call) && isThisOrSuper(resolveAliases(project, source));
    return action === "dispatch" && isOnSelf && isOwnName(operation);
  })?.call;
});

/** Where the class or module that keeps the object dispatches the same event, or offers others a view of it. */
function dispatchByKeeper(project: Project, { event }: Attempt, { keeper }: Origin): ts.Node | undefined {
  if (!keeper || !isOwnSource(keeper.getSourceFile())) return undefined;
  const owner = classOfMember(keeper);
  // A getter, a shorthand or a default export passes on a variable or field, under whose name the owner uses it.
  const isOutlet = ts.isGetAccessor(keeper) || ts.isObjectLiteralElement(keeper) || ts.isExportAssignment(keeper);
  const behind = isOutlet ? valuesGivenTo(project, keeper).flatMap((value) => localHolderOf(project, value) ?? []) : [];
  const uses = [keeper, ...behind].flatMap((holder) => usesOf(project, holder));
  return uses.find((use) => {
    const dispatch = dispatchThrough(project, use);
    const isClaim = dispatch ? isAbout(project, dispatch.event, event) : isViewed(use);
    return isClaim && (!owner || actsFor(project, use, owner));
  });
}

function isViewed(use: ts.Expression): boolean {
  const access = accessOn(use);
  const name = (access && memberName(access)) ?? "";
  return VIEW_PROPERTIES.has(name) || name === "asObservable";
}

/** Whether a call concerns the event that an attempt does. One with no name concerns them all. */
function isAbout(project: Project, named: ts.Expression | undefined, attempted: ts.Expression | undefined): boolean {
  if (!named) return true;
  const name = eventNameOf(project, named);
  return !!name && (!attempted || !!possibleEventsOf(project, attempted)?.some(({ key }) => key === name.key));
}

/** Another module's subscription to a bus that the attempt clears. */
function listenerCutOff(project: Project, attempt: Attempt, { keeper }: Origin): ts.Node | undefined {
  if (attempt.action !== "clear" || !keeper || !isOwnSource(keeper.getSourceFile())) return undefined;
  return usesAnywhere(project, keeper).uses.find((use) => {
    const file = use.getSourceFile();
    const operation = file === attempt.callee.getSourceFile() ? undefined : operationOn(project, use);
    const isHeard = operation?.action === "subscribe" && isAbout(project, operation.event, attempt.event);
    return isHeard && !isTestFile(project, file);
  });
}

/** Reached past the types: a private field, or a view that is cast to what can dispatch. */
function isHidden(project: Project, { callee, source }: Attempt, { holder, keeper }: Origin): boolean {
  const type = typeOf(project, source).getNonNullableType();
  if (librariesOf(project, type).length > 0 && isMemberAccess(callee) && !type.getProperty(lastName(callee)))
    return true;
  const named = resolveAliases(project, source);
  if (!holder || !keeper || !isMemberAccess(named) || memberName(named) !== bindingNameOf(keeper)) return false;
  return isPrivateField(keeper) || isProtectedField(keeper);
}

/** An event that a stream, a socket or the like fires by itself. The one `process` or `ipcMain` is open to all. */
function isFiredByLibrary(project: Project, { action, source, event }: Attempt, origin: Origin): boolean {
  const isProjects = origin.keeper !== undefined && isOwnSource(origin.keeper.getSourceFile());
  const isSingleton = (origin.route === "global" || origin.route === "imported") && !isProjects;
  const name = action === "dispatch" && event && !isSingleton ? eventNameOf(project, event) : undefined;
  const symbol = name && libraryTypeOf(project, typeOf(project, source));
  if (!symbol || PASSIVE_TYPES.has(symbol.name)) return false;
  // Without the type arguments, which is where a bus gets its names from.
  return declaredEventsOf(project, project.checker.getDeclaredTypeOfSymbol(symbol)).has(name.key);
}

/** The program does not show whose object it is, nor who else listens to it. */
export function isOutsiders(project: Project, { parameter }: Pick<Origin, "parameter">): boolean {
  return parameter !== undefined && hasBody(parameter.parent) && isForOutsiders(project, parameter.parent);
}

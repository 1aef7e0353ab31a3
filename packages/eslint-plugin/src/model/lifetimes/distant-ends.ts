// Ends in other files. Looking for them costs types, so it is the last step before a report.
import ts from "typescript";
import { ENDS_SOURCE, RELEASING_FUNCTION } from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import { bindingNameOf } from "../../program/bindings.js";
import { usesAnywhere } from "../../program/callers.js";
import { indexOf } from "../../program/file-index.js";
import { callTaking } from "../../program/functions.js";
import { holderOf, rootHolderOf, usesOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { namesakesIn, programReach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  callOf,
  decoratorNamesOf,
  expressionNamedBy,
  isMemberAccess,
  isThis,
  lastName,
} from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { areOtherEvents } from "../event-names.js";
import { eventsOfListenerCall } from "../subscriptions/events.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { removalMadeBy } from "../subscriptions/subscriptions.js";
import { releasesKeyOf } from "./keyed-releases.js";

export function isEndedElsewhere(project: Project, subscription: Subscription, source: ts.Expression): boolean {
  const file = subscription.call.getSourceFile();
  const usesElsewhere = (expression: ts.Expression | undefined): ts.Expression[] => {
    const holder = expression && holderOf(project, expression);
    if (!holder || !isOwnSource(holder.getSourceFile())) return [];
    return usesAnywhere(project, holder).uses.filter(
      (use) => use.getSourceFile() !== file && !isTestFile(project, use.getSourceFile()),
    );
  };
  const isReleased = (use: ts.Expression): boolean => {
    const taker = callTaking(use);
    const removal = taker && ts.isCallExpression(taker) ? removalMadeBy(project, taker) : undefined;
    if (removal) return !areOtherEvents(project, subscription.event, removal.event);
    return taker !== undefined && RELEASING_FUNCTION.test(calleeName(taker));
  };
  return (
    usesElsewhere(subscription.listener).some(isReleased) ||
    usesElsewhere(rootHolderOf(source)).some((use) => clears(project, use, subscription)) ||
    isClearedByKeeper(project, source) ||
    isEndedByHost(project, rootHolderOf(source))
  );
}

/** A base class that closes an inherited source, or code that removes all the listeners of this one event. */
function clears(project: Project, use: ts.Expression, subscription: Subscription): boolean {
  const access = accessOn(use);
  const call = access && callOf(access);
  if (!call) return false;
  if (releasesKeyOf(subscription, call)) return true;
  const removal = removalMadeBy(project, call);
  if (!removal?.event) return isMemberAccess(use) && isThis(use.expression) && ENDS_SOURCE.test(calleeName(call));
  const removed = removal.listener ? [] : (eventsOfListenerCall(project, removal) ?? []);
  return removed.some(({ key }) => eventsOfListenerCall(project, subscription)?.some((added) => added.key === key));
}

/** A host that makes a component at run time fills its inputs through `any`, and completes them as it ends. */
function isEndedByHost(project: Project, source: ts.Expression): boolean {
  const field = holderOf(project, source);
  if (!field || !decoratorNamesOf(field).some((name) => isListed("inputDecorators", name))) return false;
  const namesakes = namesakesIn(programReach(project), bindingNameOf(field) ?? "").map(expressionNamedBy);
  const given = namesakes.flatMap(
    (use) => (isMemberAccess(use) && !isThis(use.expression) && assignmentTo(use)?.right) || [],
  );
  return given.some((value) => {
    const mentions = indexOf(value.getSourceFile()).names.get(lastName(value))?.map(expressionNamedBy) ?? [];
    return mentions.some((use) => endsAllListeners(use) && keyOf(project, use) === keyOf(project, value));
  });
}

/** Whoever hands out a record of sources has a function that clears them. A service that ends itself does not count. */
function isClearedByKeeper(project: Project, source: ts.Expression): boolean {
  const member = isMemberAccess(source) && !isThis(source.expression) ? declarationOf(project, source) : undefined;
  if (!member || !isOwnSource(member.getSourceFile())) return false;
  const isInKeeper = (use: ts.Expression): boolean =>
    use.getSourceFile() === member.getSourceFile() && isMemberAccess(use) && !isThis(use.expression);
  return usesOf(project, member).some((use) => isInKeeper(use) && endsAllListeners(use));
}

function endsAllListeners(source: ts.Expression): boolean {
  const access = accessOn(source);
  const call = access && callOf(access);
  return call?.arguments.length === 0 && /^(complete|removeAllListeners)$/.test(calleeName(call));
}

// A subscriber that closes its source owns it, and the listeners go with the source.
import ts from "typescript";
import { ENDS_SOURCE, PAUSES_SOURCE, RELEASING_FUNCTION } from "../../catalog/conventions.js";
import { PAIRED_REMOVAL } from "../../catalog/subscribe-names.js";
import { writesOf } from "../../program/bindings.js";
import { argumentsFor, codeAround, codeOf, unitOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { branchesOf } from "../../program/functions.js";
import { addTo } from "../../program/groups.js";
import { localHolderOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { areExclusive } from "../../program/paths.js";
import { memoize, type Project } from "../../program/project.js";
import { calleeName, lastName, methodCallOf } from "../../program/syntax.js";
import { areOtherEvents } from "../event-names.js";
import { settingsOf } from "../project.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { isEverlasting, isLongLived, originOf } from "./origins.js";
import { partsOf, placeKey } from "./source-traits.js";
import { isManaged } from "./subscriber.js";
import { subscriberOf } from "./subscribers.js";

const closingsIn = memoize((project, file: ts.SourceFile): ReadonlyMap<string, ts.CallExpression[]> => {
  const closings = new Map<string, ts.CallExpression[]>();
  for (const call of indexOf(file).calls) {
    const name = calleeName(call);
    const receiver = methodCallOf(call)?.receiver;
    const isOwnName = settingsOf(project).teardownNames.includes(name);
    if (receiver && PAIRED_REMOVAL.test(name) && call.arguments.length > 0) continue;
    const takesNames = /^(remove\w*|unbind|leave|cancel|release)$/.test(name) && call.arguments.length > 0;
    // `groups.destroy("rooms")` ends one of the things that the receiver keeps.
    const [first] = call.arguments;
    if (/^(destroy|dispose|stop|disconnect)$/.test(name) && first && ts.isStringLiteralLike(first)) continue;
    if (receiver && (isOwnName || ENDS_SOURCE.test(name)) && !takesNames)
      addTo(closings, placeKey(project, receiver), call);
    if (!isOwnName && !RELEASING_FUNCTION.test(name)) continue;
    // A helper of this class is read for what it does.
    const helper = codeOf(project, call.expression);
    if (helper && unitOf(helper) === unitOf(call)) continue;
    for (const argument of call.arguments) addTo(closings, placeKey(project, argument), call);
  }
  return closings;
});

const MAX_CLOSINGS = 16;

/** Where a subscriber closes its source, or what the source is a part of, and so shows that it owns it. */
export function closingsOf(project: Project, { source, call, event }: Subscription): ts.CallExpression[] {
  if (/^(window|document|process)\b/.test(keyOf(project, source))) return [];
  const closings = closingsIn(project, source.getSourceFile());
  const holder = localHolderOf(project, source);
  const given = holder && ts.isParameter(holder) ? argumentsFor(project, holder).slice(0, MAX_CLOSINGS) : [];
  return [source, ...given]
    .flatMap(partsOf)
    .flatMap((part) => closings.get(placeKey(project, part))?.slice(0, MAX_CLOSINGS) ?? [])
    .filter((closing) => !isInsteadOf(closing, call) && !areOtherEvents(project, event, closing.arguments[1]))
    .filter((closing) => calleeName(closing) !== "quit" || !isEverlasting(originOf(project, source)))
    .filter((closing) => !PAUSES_SOURCE.test(calleeName(closing)) || !isShared(project, source, call))
    .filter((closing) => !closesOnlyItsOwn(project, source, closing));
}

/** `if (!allowed) { client.disconnect(); return; }`, before the subscription. */
function isInsteadOf(closing: ts.Node, call: ts.Node): boolean {
  return closing.end <= call.pos && codeAround(closing) === codeAround(call) && areExclusive(closing, call);
}

/** What a module or a framework hands out stays when one of its users stops or disconnects it. */
function isShared(project: Project, source: ts.Expression, call: ts.Node): boolean {
  const origin = originOf(project, source);
  if (origin.holder && writesOf(project, origin.holder).length > 1) return false;
  return isEverlasting(origin)
    ? !origin.isLookedUp
    : origin.kind === "passed" && isManaged(subscriberOf(project, call));
}

/** An object that makes its source only if it is given none also closes it only then. */
function closesOnlyItsOwn(project: Project, source: ts.Expression, closing: ts.CallExpression): boolean {
  const branch = closing.parent.parent;
  const test = ts.isBlock(branch) ? branch.parent : branch;
  if (
    !ts.isIfStatement(test) ||
    test.expression.getText().includes(lastName(source)) ||
    !isLongLived(originOf(project, source))
  )
    return false;
  const key = keyOf(project, source);
  return indexOf(source.getSourceFile()).assignments.some(
    ({ left, right }) => branchesOf(right).some(ts.isNewExpression) && keyOf(project, left) === key,
  );
}

export function tellsOwnFromGiven(project: Project, { source }: Subscription): boolean {
  const closings = closingsIn(project, source.getSourceFile()).get(placeKey(project, source)) ?? [];
  return closings.some((closing) => closesOnlyItsOwn(project, source, closing));
}

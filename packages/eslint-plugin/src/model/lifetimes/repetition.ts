// Code that runs again and again, so that what it subscribes piles up.
import ts from "typescript";
import { COMMAND_REGISTRATION, REPEATING_TIMER, REQUEST_PARAMETERS, UPDATE_METHOD } from "../../catalog/lifecycles.js";
import { ONE_TIME_EVENT, OPENING_EVENT, TERMINAL_EVENT } from "../../catalog/source-kinds.js";
import { callsOf, isReachedFrom, nameOf, referencesTo, stepAround } from "../../program/calls.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { localHolderOf, usesOf } from "../../program/holders.js";
import { conditionsOf, namesIn } from "../../program/paths.js";
import { SCHEDULER } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import {
  accessOn,
  assignmentTo,
  calleeName,
  callOf,
  contains,
  descendantsOf,
  isFunctionValue,
  isThis,
  memberName,
  methodCallOf,
} from "../../program/syntax.js";
import { endsOf } from "./ends.js";
import { chainOf } from "./observables.js";
import { eventTextOf, isShortLived } from "./source-traits.js";
import { isRenderFunction } from "./subscribers.js";
import { subscriptionAt, type Subscription } from "./subscriptions.js";

export interface Repeater {
  readonly kind: "listener" | "timer" | "update" | "render" | "request";
  /** The function that is called repeatedly, and then those through which it gets to the node. */
  readonly path: readonly [Implementation, ...Implementation[]];
  /** The subscription whose listener it is. */
  readonly subscription?: Subscription;
}

const MAX_HELPERS = 3;
const MAX_CALLS = 8;

export function repeaterOf(project: Project, node: ts.Node, depth = 0): Repeater | undefined {
  const code = stepAround(node);
  if (!code || isGuarded(project, node, code)) return undefined;
  const direct = directRepeaterOf(project, code);
  if (direct || depth >= MAX_HELPERS) return direct;
  const taker = isFunctionValue(code) ? callTaking(code) : undefined;
  const starts =
    taker && SCHEDULER.test(calleeName(taker))
      ? [taker]
      : callsOf(project, code).slice(0, MAX_CALLS).filter(isOnSameObject);
  for (const start of starts) {
    const outer = repeaterOf(project, start, depth + 1);
    if (outer) return { ...outer, path: [...outer.path, code] };
  }
  return undefined;
}

/** `child.setUp()` runs the same code for another instance. */
function isOnSameObject(call: ts.CallExpression): boolean {
  const receiver = methodCallOf(call)?.receiver;
  return !receiver || isThis(receiver);
}

const directRepeaterOf = memoize((project, code: Implementation): Repeater | undefined => {
  const path = [code] as const;
  if (UPDATE_METHOD.test(nameOf(project, code))) return { kind: "update", path };
  if (isRenderFunction(project, code)) return { kind: "render", path };
  const mentions = [...(isFunctionValue(code) ? [code] : []), ...referencesTo(project, code).slice(0, MAX_CALLS)];
  for (const mention of mentions) {
    const access = accessOn(mention);
    const taker = callTaking((access && memberName(access) === "bind" && callOf(access)) || mention);
    const subscription = taker && subscriptionAt(project, taker);
    if (subscription && repeats(project, subscription, code)) return { kind: "listener", path, subscription };
    if (taker && COMMAND_REGISTRATION.test(calleeName(taker))) return { kind: "request", path };
    if (taker && REPEATING_TIMER.test(calleeName(taker)) && !stopsTimer(code)) return { kind: "timer", path };
  }
  const parameters = code.parameters.map(({ name }) => name.getText()).join();
  return REQUEST_PARAMETERS.test(parameters) ? { kind: "request", path } : undefined;
});

function stopsTimer(code: Implementation): boolean {
  return descendantsOf(code, ts.isCallExpression).some((call) => calleeName(call) === "clearInterval");
}

function repeats(project: Project, subscription: Subscription, listener: Implementation): boolean {
  // A listener that sets itself up again, as one that reconnects does.
  if (!contains(listener, subscription.call) && isReachedFrom(project, listener, subscription.call)) return true;
  const event = eventTextOf(project, subscription);
  if (subscription.once || TERMINAL_EVENT.test(event) || ONE_TIME_EVENT.test(event)) return false;
  if (OPENING_EVENT.test(event) && isShortLived(project, subscription)) return false;
  if (subscription.library?.family === "rxjs") {
    const { end, origin } = chainOf(project, subscription.source);
    if (end === "values" || origin.kind === "unknown") return false;
  }
  return !endsOf(project, subscription).live.some((end) => isReachedFrom(project, listener, end));
}

/** Whether a node runs only under a condition that can remember an earlier run. */
function isGuarded(project: Project, node: ts.Node, code: Implementation): boolean {
  return conditionsOf(project, node, code).some((condition) => {
    if (/first|\.(has|includes|listenerCount|size|length|current)\b/i.test(condition.getText())) return true;
    return namesIn(condition).some((name) => {
      const holder = localHolderOf(project, name);
      if (!holder || ts.isParameter(holder)) return false;
      return callOf(name) !== undefined || contains(code, holder) || isWritten(project, holder);
    });
  });
}

const isWritten = memoize((project, holder: ts.Declaration): boolean => {
  const writes = (use: ts.Expression): boolean => {
    const member = accessOn(use);
    return ts.isPostfixUnaryExpression(use.parent) || assignmentTo(member ?? use) !== undefined;
  };
  return usesOf(project, holder).some(writes);
});

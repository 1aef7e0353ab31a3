// When platforms and frameworks run the program's code.
import ts from "typescript";
import {
  APPLICATION_CLASS,
  CRON_PATTERN,
  OPENING_EVENT,
  REQUEST_PARAMETER,
  REQUEST_PARAMETERS,
  ROUTE_METHOD,
} from "../../catalog/conventions.js";
import type { RestartingKind } from "../../catalog/facts.js";
import { isListed, RESTARTING_KINDS } from "../../catalog/index.js";
import { callersOf, type Callable, type Invocation } from "../../program/callers.js";
import { codeAround, codeReachedFrom, isReachedFrom, nameOf, ownNodesOf, targetOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { flowOf, type Flow } from "../../program/flows.js";
import { callTaking, hasBody, type Implementation } from "../../program/functions.js";
import { usesOf } from "../../program/holders.js";
import { SCHEDULER } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import {
  frequencyOf,
  iterationAround,
  runnerAround,
  type Entry,
  type Frequency,
  type Runner,
  type Schedule,
} from "../../program/runs.js";
import {
  calleeName,
  contains,
  declaredName,
  decoratorNamesOf,
  descendantsOf,
  extendsClauseOf,
  isAssignment,
  isFunctionValue,
  isMemberAccess,
  lastName,
  withWrappers,
} from "../../program/syntax.js";
import { eventTextOf } from "../subscriptions/events.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { isFresh } from "../subscriptions/listener-identity.js";
import { subscriptionAt } from "../subscriptions/subscriptions.js";
import { endsOf } from "./ends.js";
import { dependenciesOf, isEffect, isRenderFunction, isWatcher } from "./hooks.js";
import { mountAt } from "./mounts.js";
import { componentKindOf, memberAround, memberNameOf, type Member } from "./objects.js";
import { chainOf } from "./observables.js";
import { subjectsOf } from "./origins.js";
import { loopRenewedBy } from "./resources.js";
import { subjectsIn, type Situation } from "./situation.js";
import { isShortLived } from "./source-traits.js";
import { isTemplateHandler, mountsOfDecorated, mountsOfFile, mountsOfOptions } from "./template-mounts.js";
import { isInstanceScript } from "./templates.js";
import { isBounded, often, type Trigger } from "./triggers.js";

export const SCHEDULE: Schedule<Trigger> = { entriesOf, entryAt, openEntryOf, triggerOfLoop, subjectsOf };

const START = { kind: "start" } as const;
const UNKNOWN = { kind: "unknown" } as const;

function entriesOf(project: Project, runner: Runner, site: ts.Node): readonly Entry<Trigger>[] | undefined {
  if (ts.isSourceFile(runner)) {
    if (!isInstanceScript(site)) return undefined;
    const reaction = ts.findAncestor(site, (node) => ts.isLabeledStatement(node) && node.label.text === "$");
    return reaction ? [often("update", reaction)] : mountsOfFile(project, runner);
  }
  if (ts.isClassLike(runner)) return entriesOfClass(project, runner);
  // What a component mounts, and its hooks, follow its own mounts. The rest of its body follows its renders.
  const isPerMount =
    site === runner ||
    ts.isJsxOpeningLikeElement(site) ||
    (ts.isCallExpression(site) && /^(use[A-Z]|createElement$)/.test(calleeName(site)));
  if (isRenderFunction(project, runner)) return isPerMount ? undefined : [often("render", runner)];
  const listening = isForFirstMessage(runner, site) ? callTaking(runner) : undefined;
  if (listening) return [{ kind: "with", site: listening }];
  const member = memberAround(isFunctionValue(runner) ? withWrappers(runner).parent : runner);
  return member && entriesOfMember(project, runner, member, isPerMount);
}

function entriesOfClass(project: Project, owner: ts.ClassLikeDeclaration): readonly Entry<Trigger>[] | undefined {
  const decorators = decoratorNamesOf(owner);
  if (decorators.some((name) => isListed("singletonDecorators", name))) {
    // A component that provides a service gets one of its own.
    const providers = callersOf(project, owner).handovers.flatMap((use) => {
      const host = ts.findAncestor(use, ts.isDecorator)?.parent;
      return host && ts.isClassLike(host) && componentKindOf(project, host) && ts.isArrayLiteralExpression(use.parent)
        ? [host]
        : [];
    });
    return providers.length > 0
      ? providers.map((host) => ({ kind: "instance", owner: host, keepsArguments: true }))
      : [START];
  }
  if (decorators.length === 0 || !componentKindOf(project, owner)) return undefined;
  return decorators.includes("Component") ? mountsOfDecorated(project, owner) : [often("mount", owner.name ?? owner)];
}

function entriesOfMember(
  project: Project,
  code: Implementation,
  member: Member,
  isPerMount: boolean,
): readonly Entry<Trigger>[] | undefined {
  const name = memberNameOf(member);
  const owner = member.parent;
  if (decoratorNamesOf(member).some((decorator) => isListed("handlerDecorators", decorator)))
    return [often("request", code)];
  if (decoratorNamesOf(member).some((decorator) => isListed("messageDecorators", decorator)))
    return [{ ...often("request", code), keepsArguments: !isOnlyOnce(name) }];
  const stream = name === "start" && !ts.isClassLike(owner) ? callTaking(owner) : undefined;
  if (stream && isListed("startingClasses", calleeName(stream))) return [{ kind: "with", site: stream }];
  if (restartingKindOf(project, owner)?.methods.includes(name)) return [often("restart", code)];
  const isComponent = componentKindOf(project, owner) !== undefined;
  if (isListed("updateMethods", name) && (isComponent || /^(ng|component)[A-Z]/.test(name)))
    return [often("update", code)];
  if (!ts.isClassLike(owner) && isResumedOnly(name, code.getSourceFile())) return [often("update", code)];
  if (isComponent && name === "render" && !isPerMount) return [often("render", code)];
  const isOncePerLife =
    isListed("mountMethods", name) ||
    (isComponent && (/^(render|setup|data)$/.test(name) || isListed("teardownMethods", name)));
  if (!isOncePerLife) return undefined;
  if (ts.isClassLike(owner)) return [{ kind: "instance", owner, keepsArguments: true }];
  // A directive's hooks get another element each time, and a component may get the same props.
  return mountsOfOptions(project, owner).map((entry) => ({ ...entry, keepsArguments: name === "setup" }));
}

/** The kind of a class that leaves, and so is set up again. */
export const restartingKindOf = memoize((_, owner: ts.Node): RestartingKind | undefined => {
  const base = ts.isClassLike(owner) ? extendsClauseOf(owner)?.expression : undefined;
  const kind = base && RESTARTING_KINDS.find((each) => each.base.test(lastName(base)));
  return kind && descendantsOf(owner, ts.isCallExpression).some((call) => kind.restarts.includes(calleeName(call)))
    ? kind
    : undefined;
});

function entryAt(project: Project, handover: ts.Expression, runner: Callable): Entry<Trigger> {
  const mount = mountAt(project, handover);
  if (mount) return mount;
  const { parent } = handover;
  if (isMemberAccess(parent)) return { kind: "with", site: parent };
  const attribute = ts.isJsxExpression(parent) ? parent.parent : parent;
  const label = ts.isJsxAttribute(attribute)
    ? attribute.name.getText()
    : ts.isObjectLiteralElement(parent)
      ? declaredName(parent)
      : undefined;
  // A new function for `ref` is called again with the same element.
  if (label === "ref")
    return isFresh(project, handover) || ts.isCallExpression(handover) ? often("render", attribute) : UNKNOWN;
  const slot = isAssignment(parent) ? lastName(parent.left) : ts.isJsxAttribute(attribute) ? label : undefined;
  if (slot !== undefined && /^on\w/.test(slot)) {
    const event = slot.slice(2).toLowerCase();
    const reconnects = /^(close|error)$/.test(event) && isAssignment(parent) && isReachedFrom(project, runner, parent);
    return !reconnects && (isOnlyOnce(event) || isOnlyOnce(slot) || OPENING_EVENT.test(event))
      ? { kind: "with", site: parent }
      : often("handler", attribute);
  }
  const taker = callTaking(label === "next" ? parent.parent : handover);
  const entry = taker && hasBody(runner) ? entryThrough(project, taker, runner) : undefined;
  return (
    entry ??
    (taker && isOnlyRunBy(project, taker, handover) ? { kind: "with", site: taker } : openEntryOf(project, runner))
  );
}

/** Whether the program's own function runs or constructs what it is given there and then, and keeps no hold of it. */
function isOnlyRunBy(project: Project, taker: Invocation, given: ts.Expression): boolean {
  const code = targetOf(project, taker.expression);
  const parameter = code?.parameters[taker.arguments?.indexOf(given) ?? -1];
  const flows = parameter ? usesOf(project, parameter).map(flowOf) : [];
  const isRunNow = (flow: Flow): boolean =>
    flow.kind === "called" && runnerAround(flow.call) === code && !iterationAround(flow.call);
  return flows.some(isRunNow) && flows.every((flow) => isRunNow(flow) || flow.kind === "unused");
}

function entryThrough(project: Project, taker: Invocation, code: Implementation): Entry<Trigger> | undefined {
  const name = calleeName(taker);
  const once: Entry<Trigger> = { kind: "with", site: taker };
  if (isListed("runOnRequest", name)) return often("request", taker);
  const [first] = taker.arguments ?? [];
  const text = first && ts.isStringLiteralLike(first) ? first.text : "";
  const takesRequest = REQUEST_PARAMETER.test(code.parameters[0]?.name.getText() ?? "");
  if (ROUTE_METHOD.test(name) && text.startsWith("/") && takesRequest) return often("request", taker);
  if (CRON_PATTERN.test(text) || (SCHEDULER.test(name) && loopRenewedBy(project, taker))) return often("timer", taker);
  if (name === "MutationObserver") return reaches(project, code, "disconnect") ? once : often("handler", taker);
  if (name === "setInterval") return reaches(project, code, "clearInterval") ? once : often("timer", taker);
  if (SCHEDULER.test(name) || (ts.isNewExpression(taker) && name.endsWith("Promise")) || isListed("runOnce", name))
    return once;
  if (isResumedOnly(name, taker.getSourceFile())) return often("handler", taker);
  if (isListed("mountHooks", name) || isListed("unmountHooks", name) || name === "useState") return once;
  if (isListed("effects", name) || name === "useMemo")
    return dependenciesOf(taker).length > 0 ? often("effect", taker) : once;
  if (isWatcher(code) || (isEffect(code) && ts.isCallExpression(taker))) return often("effect", taker);
  const subscription = subscriptionAt(project, taker);
  return subscription && (repeats(project, subscription, code) ? often("listener", taker, subscription) : once);
}

function openEntryOf(project: Project, runner: Callable): Entry<Trigger> {
  if (!codeAround(runner) && isListed("rootFiles", runner.getSourceFile().fileName)) return START;
  if (ts.isClassLike(runner)) {
    if (componentKindOf(project, runner)) return often("mount", runner.name ?? runner);
    return APPLICATION_CLASS.test(runner.name?.text ?? "") ? START : UNKNOWN;
  }
  const name = nameOf(project, runner);
  if (!ts.isClassElement(runner) && isListed("entryFunctions", name)) return START;
  const isCalledByFramework =
    isListed(ts.isMethodDeclaration(runner) ? "requestMethods" : "requestFunctions", name) &&
    callersOf(project, runner).calls.length === 0;
  if (isCalledByFramework) return often("request", runner);
  if (REQUEST_PARAMETERS.test(runner.parameters.map((parameter) => parameter.name.getText()).join()))
    return often("request", runner);
  if (isTemplateHandler(runner, name)) return often("handler", runner);
  return /^[A-Z]/.test(name) && isRenderFunction(project, runner) ? often("mount", runner) : UNKNOWN;
}

/** A loop that waits for its next piece of work, and has no way out. */
function triggerOfLoop(project: Project, loop: ts.Node): Trigger | undefined {
  const { awaits, returns } = ownNodesOf(project, codeAround(loop) ?? loop.getSourceFile());
  const isInside = (node: ts.Node): boolean => contains(loop, node);
  const isEndless = ts.isWhileStatement(loop)
    ? loop.expression.kind === ts.SyntaxKind.TrueKeyword
    : ts.isForStatement(loop) && !loop.condition;
  const hasWayOut = returns.some(isInside) || descendantsOf(loop, ts.isBreakStatement).length > 0;
  return isEndless && !hasWayOut && awaits.some(isInside) ? { kind: "loop", node: loop } : undefined;
}

/** What a component does as it comes back piles up, unless it has code for being put away. */
function isResumedOnly(name: string, file: ts.SourceFile): boolean {
  return isListed("resumeHooks", name) && ![...indexOf(file).names.keys()].some((each) => isListed("pauseHooks", each));
}

function reaches(project: Project, code: Implementation, callee: string): boolean {
  const calls = [...codeReachedFrom(project, code)].flatMap((reached) => descendantsOf(reached, ts.isCallExpression));
  return calls.some((call) => calleeName(call) === callee);
}

/** `if (message.type === "init")`, or the same as a `case`. */
function isForFirstMessage(code: Implementation, site: ts.Node): boolean {
  const isFirst = (value: ts.Expression): boolean =>
    isListed(
      "oneTimeEvents",
      ts.isStringLiteralLike(value) ? value.text : isMemberAccess(value) ? lastName(value) : "",
    );
  const selects = (node: ts.Node): boolean => {
    const { parent } = node;
    const test = ts.isIfStatement(parent) && parent.thenStatement === node ? parent.expression : undefined;
    if (test) return ts.isBinaryExpression(test) && /^===?$/.test(test.operatorToken.getText()) && isFirst(test.right);
    return ts.isCaseClause(node) && isFirst(node.expression);
  };
  return (
    code.parameters.length > 0 &&
    !!ts.findAncestor(site, (node) => (node === code || ts.isSourceFile(node) ? "quit" : selects(node)))
  );
}

function isOnlyOnce(event: string): boolean {
  return isListed("terminalEvents", event) || isListed("oneTimeEvents", event);
}

function repeats(project: Project, subscription: Subscription, listener: Implementation): boolean {
  // A listener that sets itself up again, as one that reconnects does.
  const isNear =
    listener.getSourceFile() === subscription.call.getSourceFile() && !contains(listener, subscription.call);
  if (isNear && isReachedFrom(project, listener, subscription.call)) return true;
  const event = eventTextOf(project, subscription);
  if (subscription.once || isOnlyOnce(event)) return false;
  if (OPENING_EVENT.test(event) && isShortLived(project, subscription)) return false;
  // With no type, `subscribe` may as well wait for one response.
  if (subscription.isPresumed && !subscription.event) return false;
  if (subscription.library?.family === "rxjs") {
    const { end, origin } = chainOf(project, subscription.source);
    if (end === "values" || origin.kind === "unknown") return false;
  }
  return !endsOf(project, subscription).live.some((end) => isReachedFrom(project, listener, end));
}

/** How often a subscribe call runs for one source. */
export const recurrenceOf = memoize((project, situation: Situation): Frequency<Trigger> => {
  return frequencyOf(project, SCHEDULE, situation.subscription.call, subjectsIn(project, situation));
});

/** Whether the callers that the program shows run a subscribe call only a few times, whatever others there may be. */
export function isBoundedAsShown(project: Project, situation: Situation): boolean {
  const shown: Schedule<Trigger> = {
    ...SCHEDULE,
    openEntryOf: (_, runner) => (callersOf(project, runner).calls.length > 0 ? START : openEntryOf(project, runner)),
  };
  return isBounded(frequencyOf(project, shown, situation.subscription.call, subjectsIn(project, situation)));
}

/** Leaves out the mounts of components, and the runs of code that begins another subscriber's life. */
export function withinOneLife(beginsLife: (runner: Runner) => boolean): Schedule<Trigger> {
  return {
    ...SCHEDULE,
    entriesOf: (project, runner, site) => {
      const entries = beginsLife(runner) && !ts.isSourceFile(runner) ? [] : entriesOf(project, runner, site);
      return entries?.filter((entry) => entry.kind !== "often" || entry.trigger.kind !== "mount");
    },
  };
}

// `Promise.race([once(emitter, "a"), other])`: the loser's listener stays, unless it was given a signal.
import ts from "typescript";
import { NODE_EVENTS } from "../../catalog/node.js";
import { indexOf } from "../../program/file-index.js";
import { resolveValue } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import type { Project } from "../../program/project.js";
import { calleeName } from "../../program/syntax.js";
import { presentTypeOf } from "../../program/types.js";
import { librariesOf } from "../sources.js";
import { isFailure, isTerminal } from "../subscriptions/events.js";
import type { Subscription } from "../subscriptions/listener-calls.js";
import { mayHaveOption } from "../subscriptions/options.js";
import { raceOf } from "./promises.js";

/** Each listener that can lose, with its race. */
export function lostRacesIn(project: Project, file: ts.SourceFile): [Subscription, ts.Node][] {
  return indexOf(file).calls.flatMap((call): [Subscription, ts.Node][] => {
    const race = calleeName(call) === "once" ? raceOf(project, call) : undefined;
    const subscription = race && promisedEventOf(project, call);
    if (!subscription || (subscription.options && mayHaveOption(project, subscription.options, "signal"))) return [];
    return canLose(project, subscription, race) ? [[subscription, race]] : [];
  });
}

function promisedEventOf(project: Project, call: ts.Expression): Subscription | undefined {
  if (!ts.isCallExpression(call) || calleeName(call) !== "once") return undefined;
  const [source, event, options] = call.arguments;
  if (!source || !event || librariesOf(project, presentTypeOf(project, source)).length === 0) return undefined;
  return { call, source, event, options, library: NODE_EVENTS, once: true };
}

/** Whether another entry can win while the source goes on. */
function canLose(project: Project, subscription: Subscription, race: ts.CallExpression | ts.NewExpression): boolean {
  const [list] = race.arguments ?? [];
  const entries = list && ts.isArrayLiteralExpression(list) ? list.elements : [];
  return entries.some((entry) => {
    const rival = promisedEventOf(project, resolveValue(project, entry));
    if (rival?.call === subscription.call) return false;
    if (!rival || keyOf(project, rival.source) !== keyOf(project, subscription.source))
      return !isTerminal(project, subscription);
    return !isTerminal(project, rival) && !isFailure(project, rival);
  });
}

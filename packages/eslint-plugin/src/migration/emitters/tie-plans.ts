import ts from "typescript";
import type { Tie } from "../../model/emitters/ties.js";
import type { Emitter, EmitterEvent } from "../../model/emitters/types.js";
import type { Obstacle } from "../../model/obstacle.js";
import { refused, type EventPlan } from "../plan.js";
import { isConversion, type Conversion, type Hub } from "./conversion.js";
import { planEvent, type PlanContext } from "./event-plans.js";
import { hubFor } from "./hubs.js";

/** Plans the events of a tie, which all get the first reason that holds one of them back. */
export function planTie(context: PlanContext, tie: Tie): Map<EmitterEvent, EventPlan> {
  const { reach } = context;
  const own = tie.events.map((event): [EmitterEvent, EventPlan] => [event, planEvent(context, event, tie)]);
  if (own.length === 1 && !tie.needsHub) return new Map(own);
  const plans = own.map(([, plan]) => plan);
  const blocked =
    plans.find(({ obstacle }) => obstacle && obstacle.kind !== "public") ?? plans.find((plan) => plan.obstacle);
  if (blocked?.obstacle) {
    const obstacle = sharedWith(blocked, blocked.obstacle);
    const isOwn = (plan: EventPlan): boolean =>
      !!plan.obstacle && (plan.obstacle.kind !== "public" || obstacle.kind === "public");
    return new Map(
      own.map(([event, plan]) => [event, isOwn(plan) ? plan : refused(plan.owner, plan.name, plan.node, obstacle)]),
    );
  }

  const risky = plans.find(({ risk }) => risk);
  const risk = risky?.risk && sharedWith(risky, risky.risk);
  const partners: Conversion[] = [];
  const hubs = new Map<Emitter, Hub & { conversions: Conversion[] }>();
  const hubOf = ({ emitter }: EmitterEvent): Hub & { conversions: Conversion[] } => {
    const hub = hubs.get(emitter) ?? { ...hubFor(reach, emitter, tie), conversions: [] };
    hubs.set(emitter, hub);
    return hub;
  };
  const conversions = plans.filter(isConversion).map((plan) => {
    const hub = tie.needsHub ? hubOf(plan.event) : undefined;
    const conversion = { ...plan, risk: plan.risk ?? risk, isProven: false, partners, hub };
    hub?.conversions.push(conversion);
    return conversion;
  });
  const named = conversions.filter(({ event }) => isNamed(event));
  partners.push(...(named.length > 0 ? named : conversions));
  return new Map(conversions.map((conversion) => [conversion.event, conversion]));
}

/** An event that only a type mentions, and no call by name, goes along with the others and is not listed. */
export function isNamed({ calls }: EmitterEvent): boolean {
  return calls.some(({ names, event }) => !names || (!!event && ts.isConditionalExpression(event)));
}

function sharedWith<Shared extends Obstacle>({ owner, name }: EventPlan, obstacle: Shared): Shared {
  if (obstacle.kind === "public") return obstacle;
  return { ...obstacle, detail: obstacle.detail ?? `one call can concern both ${owner}.${name} and this event` };
}

import type ts from "typescript";
import type { Project } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { choiceOf } from "./event-sets.js";
import type { Emitter, EmitterCall, EmitterEvent } from "./types.js";

/** Events that one call can concern, which therefore become Dispatchers together or not at all. */
export interface Tie {
  readonly events: readonly EmitterEvent[];
  /** A name is known only at run time, so that the events go to an EventHub. */
  readonly needsHub: boolean;
  /** A call that also concerns an emitter whose events cannot go along. */
  readonly looseEnd: EmitterCall | undefined;
}

export function tiesOf(project: Project, all: readonly EmitterEvent[]): Map<EmitterEvent, Tie> {
  // The calls of one helper are tied too, since they share its parameter.
  const knotOf = ({ helper, call }: EmitterCall): ts.Node => helper?.parameter ?? call;
  const byKnot = new Map<ts.Node, EmitterEvent[]>();
  const byCall = new Map<ts.Node, Emitter[]>();
  for (const event of all) {
    for (const link of event.calls) {
      addTo(byKnot, knotOf(link), event);
      if (link.sharers) addTo(byCall, link.call, event.emitter);
    }
  }
  const ties = new Map<EmitterEvent, Tie>();
  for (const start of all) {
    if (ties.has(start)) continue;
    const events = new Set([start]);
    const calls = new Set<EmitterCall>();
    for (const { calls: own, emitter } of events) {
      for (const link of own) {
        calls.add(link);
        const knotted = byKnot.get(knotOf(link)) ?? [];
        const isTied = (other: EmitterEvent): boolean => !link.helper?.canBranch || other.emitter === emitter;
        for (const other of knotted.filter(isTied)) events.add(other);
        byKnot.set(
          knotOf(link),
          knotted.filter((other) => !isTied(other)),
        );
      }
    }
    const tie = {
      events: [...events],
      needsHub: [...calls].some((link) => needsHub(project, link)),
      looseEnd: [...calls].find(({ call, sharers }) =>
        sharers?.some(({ emitter }) => !byCall.get(call)?.includes(emitter)),
      ),
    };
    for (const event of events) ties.set(event, tie);
  }
  return ties;
}

export function needsHub(project: Project, link: EmitterCall): boolean {
  return !!link.helper?.map || (!!link.names && !choiceOf(project, link));
}

import type ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import { callbackCallsIn, type CallbackField } from "../../model/delegates/callback-fields.js";
import { listenerListsIn, type ListenerList } from "../../model/delegates/listener-lists.js";
import { homeMadeEmitterOf } from "../../model/emitters/home-made.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import type { PlanOptions } from "../duplicate-listeners.js";
import type { Migration } from "../plan.js";
import { planCallback } from "./callback-planner.js";
import { planList } from "./list-planner.js";

export interface DelegateOptions extends PlanOptions {
  /** Also callbacks that the constructor requires. */
  readonly includesRequired: boolean;
}

/** One migration for each callback field and listener list that the wanted files declare. */
export function planDelegates(
  reach: Reach,
  options: DelegateOptions,
  isWanted: (file: ts.SourceFile) => boolean,
): Migration[] {
  const { project, files } = reach;
  const callbacks = new Map<CallbackField, ts.Node>();
  const lists = new Map<ts.Declaration, ListenerList>();
  for (const file of files) {
    for (const [call, field] of callbackCallsIn(project, file)) if (!callbacks.has(field)) callbacks.set(field, call);
    for (const list of listenerListsIn(project, file)) {
      lists.set(list.declaration, { ...list, loops: [...(lists.get(list.declaration)?.loops ?? []), ...list.loops] });
    }
  }
  const isChosen = ({ declaration }: CallbackField | ListenerList): boolean => isWanted(declaration.getSourceFile());
  return [
    ...[...callbacks]
      .filter(([field]) => isChosen(field) && (options.includesRequired || !field.isRequired))
      .map(([field, call]) => planCallback(reach, field, call)),
    ...[...lists.values()]
      .filter((list) => isChosen(list) && !isEmitterTable(project, list))
      .map((list) => planList(reach, list, options)),
  ];
}

/** A home-made emitter's table goes with the emitter, event by event. */
function isEmitterTable(project: Project, { declaration, isKeyed }: ListenerList): boolean {
  const owner = isKeyed ? classOfField(declaration) : undefined;
  return !!owner && homeMadeEmitterOf(project, owner) !== undefined;
}

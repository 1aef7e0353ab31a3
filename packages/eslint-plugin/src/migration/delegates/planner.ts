import type ts from "typescript";
import { gainsFromDispatcher, isEmitterTable } from "../../model/delegates/benefit.js";
import { callbackCallsIn, type CallbackField } from "../../model/delegates/callback-fields.js";
import { listenerListsIn, type ListenerList } from "../../model/delegates/listener-lists.js";
import { usesIn, type Reach } from "../../program/reach.js";
import type { Migration } from "../migration.js";
import { planCallback } from "./callback-planner.js";
import { planList } from "./list-planner.js";

/** One migration for each callback field and listener list of the wanted files that would gain from it. */
export function planDelegates(reach: Reach, isWanted: (file: ts.SourceFile) => boolean): Migration[] {
  const isChosen = (delegate: CallbackField | ListenerList): boolean =>
    isWanted(delegate.declaration.getSourceFile()) && gainsFromDispatcher(reach.project, delegate);
  return planCalledIn(reach, reach.files, isChosen);
}

/** The migration of one callback field or list, which needs a look only at the files that use it. */
export function planDelegate(reach: Reach, declaration: ts.Declaration): Migration | undefined {
  // Being exposed settles it, whatever other files do.
  const planIn = (files: ts.SourceFile[]): Migration | undefined =>
    planCalledIn(reach, [...new Set(files)], (delegate) => delegate.declaration === declaration)[0];
  const settled = reach.isExposed(declaration) ? planIn([declaration.getSourceFile()]) : undefined;
  return settled ?? planIn(usesIn(reach, declaration).map((use) => use.getSourceFile()));
}

function planCalledIn(
  reach: Reach,
  files: readonly ts.SourceFile[],
  isChosen: (delegate: CallbackField | ListenerList) => boolean,
): Migration[] {
  const { project } = reach;
  const callbacks = new Map<CallbackField, ts.Node>();
  const lists = new Map<ts.Declaration, ListenerList>();
  for (const file of files) {
    for (const [call, field] of callbackCallsIn(project, file)) {
      if (!callbacks.has(field) && isChosen(field)) callbacks.set(field, call);
    }
    for (const list of listenerListsIn(project, file)) {
      lists.set(list.declaration, { ...list, loops: [...(lists.get(list.declaration)?.loops ?? []), ...list.loops] });
    }
  }
  return [
    ...[...callbacks].map(([field, call]) => planCallback(reach, field, call)),
    ...[...lists.values()]
      .filter((list) => isChosen(list) && !isEmitterTable(project, list))
      .map((list) => planList(reach, list)),
  ];
}

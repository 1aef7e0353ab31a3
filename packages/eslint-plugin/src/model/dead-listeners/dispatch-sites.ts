// The map's dispatches, found a file at a time: one listener needs few of them.
import type ts from "typescript";
import { indexOf } from "../../program/file-index.js";
import { memoize, type Project } from "../../program/project.js";
import { namesakesIn, programReach } from "../../program/reach.js";
import { methodCallOf } from "../../program/syntax.js";
import { isAny, presentTypeOf } from "../../program/types.js";
import { forwarded } from "../event-map/forwarding.js";
import { operationSite, type Site } from "../event-map/sites.js";
import { eventNameOf, type EventName } from "../event-names.js";
import { namedMethodsOf, operationOf } from "../operations.js";

const dispatchingCallsIn = memoize((project, file: ts.SourceFile): readonly ts.CallExpression[] => {
  const dispatching = namedMethodsOf(project, "dispatch");
  return indexOf(file).calls.filter((call) => dispatching.has(methodCallOf(call)?.name ?? ""));
});

/** A wrapper's dispatch is given as the calls of the wrapper. */
export function dispatchSitesAt(project: Project, call: ts.CallExpression): Site[] {
  const site = operationSite(project, call);
  return site?.role === "dispatch" ? forwarded(project, site) : [];
}

export const dispatchSitesIn = memoize((project, file: ts.SourceFile): readonly Site[] => {
  return dispatchingCallsIn(project, file).flatMap((call) => dispatchSitesAt(project, call));
});

export const dispatchingFilesOf = memoize((project): readonly ts.SourceFile[] => {
  const mentions = [...namedMethodsOf(project, "dispatch")].flatMap((name) => namesakesIn(programReach(project), name));
  return [...new Set(mentions.map((mention) => mention.getSourceFile()))];
});

/** Whether the program dispatches a name on something that has no type, and so may be any source. */
export function isDispatchedUntyped(project: Project, name: EventName): boolean {
  return dispatchingFilesOf(project, project)
    .flatMap((file) => dispatchingCallsIn(project, file))
    .some((call) => {
      const [event] = call.arguments;
      const receiver = methodCallOf(call)?.receiver;
      if (!event || !receiver || eventNameOf(project, event)?.key !== name.key) return false;
      return !operationOf(project, call) || isAny(presentTypeOf(project, receiver));
    });
}

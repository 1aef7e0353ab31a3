import ts from "typescript";
import { namedEvent, possibleEventsOf, type EventName } from "../event-names.js";
import { indexOf } from "../../program/file-index.js";
import { WILDCARD } from "../../catalog/view-names.js";
import type { Project } from "../../program/project.js";
import { programReach } from "../../program/reach.js";
import { ownerTypeOf } from "../runtime.js";
import { librariesOf } from "../sources.js";
import { classesAbove, typeOf } from "../../program/types.js";
import { delegateSitesOf } from "./delegate-sites.js";
import { hasOwnEvents } from "./emitter-classes.js";
import { forwarded } from "./forwarding.js";
import { librarySitesIn, type Kind, type Site } from "./sites.js";
import { sourcesOf, typeOfSource, type Source } from "./sources.js";

export interface Participation {
  readonly site: Site;
  /** False if the site can mean another event too. */
  readonly isDefinite: boolean;
}

export interface MappedEvent {
  readonly source: Source;
  readonly kind: Kind;
  /** `SOLE` for a source that is one event, `DYNAMIC` for the sites whose names cannot be told. */
  readonly name: EventName;
  readonly dispatch: Participation[];
  readonly subscribe: Participation[];
}

export const SOLE: EventName = { key: "sole", text: "" };
export const DYNAMIC: EventName = { key: "dynamic", text: "*" };

/** A name that can be any of more events than this is a type's whole list, and tells nothing of which are in use. */
const MAX_LISTED_NAMES = 12;

interface Mention extends Participation {
  readonly source: Source;
  readonly name: EventName;
}

/** Every event of a program, with its sites. */
export function eventsOf(project: Project): MappedEvent[] {
  const { files } = programReach(project);
  const sites = [...files.flatMap((file) => librarySitesIn(project, file)), ...delegateSitesOf(project)];
  const mentions = sites.flatMap((site) => forwarded(project, site)).flatMap((site) => mentionsOf(project, site));

  const bySource = new Map<ts.Node, Map<string, MappedEvent>>();
  const add = (source: Source, kind: Kind, name: EventName): void => {
    const events = bySource.get(source.node) ?? new Map<string, MappedEvent>();
    bySource.set(source.node, events);
    if (!events.has(name.key)) events.set(name.key, { source, kind, name, dispatch: [], subscribe: [] });
  };
  for (const { source, site, name } of mentions) add(source, site.kind, name);
  for (const source of files.flatMap((file) => dispatchersIn(project, file))) add(source, "dispatcher", SOLE);

  for (const { source, name, site, isDefinite } of mentions) {
    // An event belongs to the most general class that uses it.
    const event = familyOf(project, source, name)
      .map((node) => bySource.get(node)?.get(name.key))
      .findLast(Boolean);
    if (event && event[site.role].at(-1)?.site !== site) event[site.role].push({ site, isDefinite });
  }
  const events = [...bySource.values()].flatMap((named) => [...named.values()]);
  return events.filter(({ name, dispatch, subscribe }) => name === SOLE || dispatch.length + subscribe.length > 0);
}

function familyOf(project: Project, { node }: Source, name: EventName): readonly ts.Node[] {
  if (!ts.isClassLike(node) || name === DYNAMIC) return [node];
  return classesAbove(project, node).filter((ancestor) => ancestor === node || hasOwnEvents(project, ancestor));
}

function mentionsOf(project: Project, site: Site): Mention[] {
  const sources =
    "holder" in site.source
      ? [{ node: site.source.holder, provenance: "made" as const }]
      : sourcesOf(project, site.source);
  const relevant = sources.filter(
    (source) => site.kind !== "rxjs" || source.event !== undefined || isPushed(project, source),
  );
  return relevant.flatMap((source) => {
    const names = namesOf(project, source.event ?? site.event);
    const kind =
      (site.kind === "rxjs" || source.event) && librariesOf(project, typeOfSource(project, source))[0]?.family;
    const shared = {
      site: kind && kind !== site.kind ? { ...site, kind } : site,
      source,
      isDefinite: names.length === 1 && relevant.length === 1,
    };
    return names.map((name) => ({ ...shared, name }));
  });
}

/** A Subject is an event. Any other Observable is a recipe that runs for each subscriber, unless it may hide one. */
function isPushed(project: Project, source: Source): boolean {
  const type = typeOfSource(project, source).getNonNullableType();
  const isKnown = source.provenance === "untraced" && !ts.isExpression(source.node);
  return isKnown || ["next", "emit", "dispatch"].some((name) => type.getProperty(name));
}

export function namesOf(project: Project, event: Site["event"]): readonly EventName[] {
  if (event === undefined) return [SOLE];
  if (typeof event === "string") return [namedEvent(event)];
  const names = (event && !ts.isSpreadElement(event) ? possibleEventsOf(project, event) : undefined) ?? [DYNAMIC];
  return names.length > MAX_LISTED_NAMES ? [DYNAMIC] : names.map((name) => (name.text === WILDCARD ? DYNAMIC : name));
}

/** A Dispatcher is an event even if nothing uses it. */
function dispatchersIn(project: Project, file: ts.SourceFile): Source[] {
  return indexOf(file).constructions.flatMap((creation) => {
    const { parent } = creation;
    const isKept = ts.isPropertyDeclaration(parent) || ts.isVariableDeclaration(parent);
    const isDispatcher = isKept && ownerTypeOf(project, typeOf(project, creation))?.name === "Dispatcher";
    return isDispatcher ? [{ node: parent, provenance: "made" as const }] : [];
  });
}

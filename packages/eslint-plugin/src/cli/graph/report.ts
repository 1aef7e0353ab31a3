import ts from "typescript";
import { cyclesOf, triggersOf } from "../../model/event-map/cycles.js";
import { eventsOf, type MappedEvent, type Participation } from "../../model/event-map/events.js";
import { silenceTest } from "../../model/event-map/silences.js";
import type { Kind } from "../../model/event-map/sites.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { lineOf } from "../../program/syntax.js";
import { UserError } from "../exit.js";
import { displayPath } from "../paths.js";
import { functionAround, homeOf, labelOf } from "./labels.js";

export type Mark = "unheard" | "never-fired" | "cycle";

export interface ReportedSite {
  /** The function or class member that holds it; null at a module's top level. */
  readonly in: string | null;
  readonly file: string;
  readonly line: number;
  /** False if the site can mean another event too. */
  readonly definite: boolean;
}

export interface ReportedEvent {
  readonly id: number;
  readonly owner: string;
  readonly name: string;
  readonly kind: Kind;
  /** Where the owner is declared; null if that is in a library. */
  readonly file: string | null;
  readonly line: number | null;
  readonly dispatchers: readonly ReportedSite[];
  readonly subscribers: readonly ReportedSite[];
  readonly marks: readonly Mark[];
  /** The ids of the events that its listeners dispatch. */
  readonly triggers: readonly number[];
}

/** What `--format json` prints, and the other formats are drawn from. */
export interface Report {
  readonly events: readonly ReportedEvent[];
  /** Groups of ids whose events lead to each other. */
  readonly cycles: readonly (readonly number[])[];
}

/** The events that the selected files declare or use, narrowed by `only`. A cycle is always shown whole. */
export function reportOf(project: Project, selected: ReadonlySet<string>, only: readonly string[]): Report {
  const events = eventsOf(project);
  const triggers = triggersOf(project, events);
  const isSilent = silenceTest(project, events);
  const labelled = events
    .filter(
      (event) =>
        !isDerived(event) && (event.kind !== "callback" || event.dispatch.length > 0 || isSilent(event, "dispatch")),
    )
    .map((event) => ({ event, ...labelOf(project, event) }));
  const all = withHomes(project, labelled);
  const inReach = all.filter(({ event }) => nodesOf(event).some((node) => selected.has(node.getSourceFile().fileName)));
  const unknown = only.find((pattern) => !inReach.some((label) => matches(pattern, label)));
  if (unknown !== undefined)
    throw new UserError(`--only ${unknown} matches no owner or event. Run without it to list them.`);
  const chosen = inReach.filter((label) => only.length === 0 || only.some((pattern) => matches(pattern, label)));

  const asked = new Set(chosen.map(({ event }) => event));
  const cycles = cyclesOf(triggers).filter((cycle) => cycle.some((event) => asked.has(event)));
  const cyclic = new Set(cycles.flat());
  const shown = all
    .filter(({ event }) => asked.has(event) || cyclic.has(event))
    .sort((a, b) => compare(a.owner, b.owner) || compare(fileOf(a.event), fileOf(b.event)) || compare(a.name, b.name));
  const ids = new Map(shown.map(({ event }, id) => [event, id]));
  const idsOf = (group: Iterable<MappedEvent>): number[] =>
    [...group].flatMap((event) => ids.get(event) ?? []).sort((a, b) => a - b);
  return {
    events: shown.map(({ event, owner, name }, id) => {
      const marks: Record<Mark, boolean> = {
        unheard: isSilent(event, "subscribe"),
        "never-fired": event.subscribe.length > 0 && isSilent(event, "dispatch"),
        cycle: cyclic.has(event),
      };
      const { node } = event.source;
      return {
        id,
        owner,
        name,
        kind: event.kind,
        ...(isOwnSource(node.getSourceFile()) ? placeOf(node) : { file: null, line: null }),
        dispatchers: sitesOf(event.dispatch),
        subscribers: sitesOf(event.subscribe),
        marks: (Object.keys(marks) as Mark[]).filter((mark) => marks[mark]),
        triggers: idsOf(triggers.get(event) ?? []),
      };
    }),
    cycles: cycles.map(idsOf).sort(([a = 0], [b = 0]) => a - b),
  };
}

interface Label {
  readonly event: MappedEvent;
  readonly owner: string;
  readonly name: string;
  /** The owner without the home that tells it from a namesake. */
  readonly shortOwner?: string;
}

/** A library's type has no file to be shown with, so where two have one name they become `net.Socket` and `dgram.Socket`. */
function withHomes(project: Project, labels: readonly Label[]): Label[] {
  const isLibrarys = ({ event }: Label): boolean => !isOwnSource(event.source.node.getSourceFile());
  const namesakes = new Map<string, ts.Node[]>();
  for (const { owner, event } of labels.filter(isLibrarys)) addTo(namesakes, owner, event.source.node);
  const shared = new Set([...namesakes].filter(([, nodes]) => new Set(nodes).size > 1).map(([owner]) => owner));
  return labels.map((label) => {
    const home = isLibrarys(label) && shared.has(label.owner) ? homeOf(project, label.event.source.node) : undefined;
    return home === undefined ? label : { ...label, owner: `${home}.${label.owner}`, shortOwner: label.owner };
  });
}

/** A stream that some function computes from others, which has no owner and nobody to dispatch it. */
function isDerived({ source: { node, provenance }, kind, dispatch }: MappedEvent): boolean {
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
  return provenance === "untraced" && (kind === "rxjs" || kind === "vscode") && dispatch.length === 0 && !isMember;
}

function fileOf({ source }: MappedEvent): string {
  return source.node.getSourceFile().fileName;
}

function nodesOf({ source, dispatch, subscribe }: MappedEvent): ts.Node[] {
  return [source.node, ...[...dispatch, ...subscribe].map(({ site }) => site.node)];
}

/** `Room` stands for the class's events and for those of the emitters in its fields. */
function matches(pattern: string, { owner, shortOwner = owner, name }: Label): boolean {
  return [owner, shortOwner].some((each) => pattern === `${each}.${name}` || `${each}.`.startsWith(`${pattern}.`));
}

function compare(a: string, b: string): number {
  return a.localeCompare(b, "en");
}

function placeOf(node: ts.Node): { file: string; line: number } {
  return { file: displayPath(node.getSourceFile().fileName), line: lineOf(node) };
}

function sitesOf(participations: readonly Participation[]): ReportedSite[] {
  const sites = participations.map(({ site: { node }, isDefinite }) => {
    // Each call of a chain starts where the chain does.
    const callee =
      ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node;
    return { in: functionAround(node) ?? null, ...placeOf(callee), definite: isDefinite };
  });
  const distinct = new Map(sites.map((site) => [`${site.file}:${site.line}`, site]));
  return [...distinct.values()].sort((a, b) => compare(a.file, b.file) || a.line - b.line);
}

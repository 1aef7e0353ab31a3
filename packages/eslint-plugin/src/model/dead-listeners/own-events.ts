// The events of a source that only the program's own code dispatches on.
import ts from "typescript";
import { TRIGGERING_METHOD, TRIGGERING_PREFIX } from "../../catalog/conventions.js";
import { callersOf } from "../../program/callers.js";
import { componentOf } from "../../program/components.js";
import { destinationsOf, selvesOf } from "../../program/destinations.js";
import { indexOf } from "../../program/file-index.js";
import { callTaking } from "../../program/functions.js";
import { isInPublishedPackage, isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { namesakesIn, programReach } from "../../program/reach.js";
import { rootsOf } from "../../program/roots.js";
import {
  callOf,
  expressionNamedBy,
  isThisOrSuper,
  lastName,
  memberName,
  methodCallOf,
  type MemberAccess,
} from "../../program/syntax.js";
import { classesAbove } from "../../program/types.js";
import { DYNAMIC, namesOf } from "../event-map/events.js";
import { isPassive, mayBe } from "../event-map/silences.js";
import type { Site } from "../event-map/sites.js";
import { sourcesOf, type Source } from "../event-map/sources.js";
import type { EventName } from "../event-names.js";
import { withSubclasses } from "../hierarchy.js";
import { namedMethodsOf, operationOf } from "../operations.js";
import { dispatchingFilesOf, dispatchSitesAt, dispatchSitesIn, isDispatchedUntyped } from "./dispatch-sites.js";

/** Nothing if `name` may be among them. */
export function ownEventsBesides(
  project: Project,
  expression: ts.Expression,
  event: ts.Expression,
  name: EventName,
): EventName[] | undefined {
  const sources = sourcesOf(project, expression);
  const isOwn = (source: Source): boolean =>
    source.provenance === "made" && !source.event && isPassive(project, source);
  if (sources.length === 0 || !sources.every(isOwn)) return undefined;
  const mayFire = ({ key }: EventName): boolean => key === name.key || key === DYNAMIC.key;
  if (isFiredByName(project, sources, event)) return undefined;

  const homes = homesOf(project, sources);
  if (homes.some((file) => sources.some(({ node }) => eventsIn(project, file, node).some(mayFire)))) return undefined;
  const events = sources.map((source) => allEventsOf(project, source.node));
  const others = events.flatMap((names) => names ?? [DYNAMIC]);
  // A source with no dispatch in sight is driven from somewhere else.
  if (others.length === 0 || others.some(mayFire) || isOpenToOthers(project, expression, sources)) return undefined;
  const isFiredUnseen = dispatchingFilesOf(project, project).some((file) =>
    dispatchSitesIn(project, file).some(
      (site) => namesOf(project, site.event).some(mayFire) && sources.some((source) => mayBeOn(project, site, source)),
    ),
  );
  if (isFiredUnseen || isDispatchedUntyped(project, name) || isInTemplate(project, event, name)) return undefined;
  return [...new Map(others.map((other) => [other.key, other])).values()];
}

/** Settles the usual listener with a type or two: its name is written in a dispatch on the same source. */
function isFiredByName(project: Project, sources: readonly Source[], event: ts.Expression): boolean {
  const text = ts.isStringLiteralLike(event) ? event.text : lastName(event);
  const dispatching = namedMethodsOf(project, "dispatch");
  const fires = (method: string): boolean =>
    dispatching.has(method) || TRIGGERING_METHOD.test(method) || TRIGGERING_PREFIX.test(method);
  const isFiredAt = (mention: ts.Node): boolean => {
    const call = callTaking(expressionNamedBy(mention));
    const method = call && methodCallOf(call);
    if (!method || !fires(method.name)) return false;
    return sourcesOf(project, method.receiver).some((other) =>
      sources.some(({ node }) => areRelated(project, node, other.node)),
    );
  };
  const homes = homesOf(project, sources);
  return (
    homes.some((file) => indexOf(file).names.get(text)?.some(isFiredAt)) ||
    namesakesIn(programReach(project), text).some(isFiredAt)
  );
}

/** An instance of a class has the events of its bases, and may be one of a subclass. */
function areRelated(project: Project, a: ts.Node, b: ts.Node): boolean {
  return ancestorsOf(project, a).includes(b) || ancestorsOf(project, b).includes(a);
}

/** A component's template is not a part of the program, and can dispatch too. */
function isInTemplate(project: Project, event: ts.Expression, name: EventName): boolean {
  const templates = programReach(project).files.flatMap((file) => componentOf(file)?.template ?? []);
  const spellings = [`'${name.text}'`, `"${name.text}"`, `\`${name.text}\``, lastName(event)].filter(Boolean);
  return templates.some((template) => spellings.some((spelling) => template.includes(spelling)));
}

function homesOf(project: Project, sources: readonly Source[]): ts.SourceFile[] {
  return sources.flatMap(({ node }) => ancestorsOf(project, node)).map((node) => node.getSourceFile());
}

function ancestorsOf(project: Project, node: ts.Node): readonly ts.Node[] {
  return ts.isClassLike(node)
    ? classesAbove(project, node).filter((each) => isOwnSource(each.getSourceFile()))
    : [node];
}

function sourcesAt(project: Project, { source }: Site): readonly Source[] {
  return "holder" in source ? [] : sourcesOf(project, source);
}

function eventsIn(project: Project, file: ts.SourceFile, node: ts.Node): EventName[] {
  const isRelated = (other: Source): boolean => areRelated(project, node, other.node);
  const sites = dispatchSitesIn(project, file).filter((site) => sourcesAt(project, site).some(isRelated));
  return sites.flatMap((site) => namesOf(project, site.event));
}

function mayBeOn(project: Project, site: Site, source: Source): boolean {
  return sourcesAt(project, site).some((other) => other.provenance === "untraced" && mayBe(project, other, source));
}

/** Nothing if the source goes to code that cannot be read. */
const allEventsOf = memoize((project, node: ts.Node): readonly EventName[] | undefined => {
  const dispatching = namedMethodsOf(project, "dispatch");
  const { members, lostAt } = destinationsOf(project, startsOf(project, node), {
    isVital: (name) => dispatching.has(name),
  });
  if (lostAt) return undefined;
  return [
    ...dispatchingFilesOf(project, project).flatMap((file) => eventsIn(project, file, node)),
    ...members.flatMap((access) => eventsThrough(project, access)),
  ];
});

function startsOf(project: Project, node: ts.Node): readonly ts.Node[] {
  if (!ts.isClassLike(node)) return [ts.isBinaryExpression(node) ? node.right : node];
  const subclasses = withSubclasses(programReach(project), node);
  const family = new Set(subclasses.flatMap((subclass) => ancestorsOf(project, subclass)).filter(ts.isClassLike));
  return [
    ...[...family].flatMap((member) => selvesOf(project, member)),
    ...subclasses.flatMap((subclass) => callersOf(project, subclass).calls.filter(ts.isNewExpression)),
  ];
}

/** A method that no library describes, such as `trigger(name)`, is taken to dispatch the name that it is given. */
function eventsThrough(project: Project, access: MemberAccess): readonly EventName[] {
  const call = callOf(access);
  if (!call) return [];
  const operation = operationOf(project, call);
  if (operation?.action === "inspect" && operation.event) return namesOf(project, operation.event);
  if (operation) return dispatchSitesAt(project, call).flatMap((site) => namesOf(project, site.event));
  const [method, event] = [memberName(access), call.arguments[0]];
  if (method === undefined || namedMethodsOf(project, "dispatch").has(method)) return namesOf(project, event ?? null);
  const isTrigger = event && TRIGGERING_METHOD.test(method);
  return isTrigger ? namesOf(project, event) : [];
}

/** A plain emitter that callers out of sight pass in, or a published class that listens for its subclasses' events. */
function isOpenToOthers(project: Project, expression: ts.Expression, sources: readonly Source[]): boolean {
  if (sources.every(({ node }) => ts.isClassLike(node))) {
    const isExtensible = ({ node }: Source): boolean =>
      ts.isClassLike(node) && isInPublishedPackage(project, node.getSourceFile()) && callersOf(project, node).isOpen;
    return isThisOrSuper(expression) && sources.some(isExtensible);
  }
  return rootsOf(project, expression).some(({ kind }) => kind === "parameter");
}

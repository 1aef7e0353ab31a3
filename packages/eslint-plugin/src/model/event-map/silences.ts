import ts from "typescript";
import { bindingNameOf } from "../../program/bindings.js";
import { BUILT_IN_EVENTS, PASSIVE_TYPES } from "../../catalog/view-names.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { classesAbove, isNamedType, lineageOf } from "../../program/types.js";
import { hasUnseenUse } from "./delegate-sites.js";
import { escapesOf } from "./escapes.js";
import { DYNAMIC, SOLE, type MappedEvent } from "./events.js";
import type { Site } from "./sites.js";
import { typeOfSource, type Source } from "./sources.js";

type Role = Site["role"];

/** Tells whether an event has no site in a role, and can have none out of sight. */
export function silenceTest(
  project: Project,
  events: readonly MappedEvent[],
): (event: MappedEvent, role: Role) => boolean {
  const sites = events.flatMap(({ dispatch, subscribe }) => [...dispatch, ...subscribe].map(({ site }) => site.node));
  const escapes = escapesOf(project, new Set(sites));
  const open = {
    dispatch: openSources(project, events, "dispatch", escapes.sources.dispatch),
    subscribe: openSources(project, events, "subscribe", escapes.sources.subscribe),
  };
  const untraced = new Map<string, MappedEvent[]>();
  for (const event of events) {
    // A DOM event bubbles, and a polyfill stands in for the browser's own object.
    const isRival =
      event.source.provenance === "untraced" || (event.kind === "dom" && event.source.provenance === "external");
    if (isRival) addTo(untraced, event.name.key, event);
  }

  return (event, role) => {
    const { source, name, kind } = event;
    if (event[role].length > 0 || name === DYNAMIC || source.provenance !== "made") return false;
    if (kind === "callback")
      return !hasUnseenUse(
        project,
        source.node as ts.Declaration,
        bindingNameOf(source.node as ts.Declaration) ?? "",
        role,
      );
    if (kind === "listener-list") return false;
    if (BUILT_IN_EVENTS.has(name.text) || escapes.names.has(name.key) || open[role](source)) return false;
    if (!isPassive(project, source) || (role === "subscribe" && isBoundByFramework(project, source))) return false;
    const rivals = [...(untraced.get(name.key) ?? []), ...(name === SOLE ? [] : (untraced.get(DYNAMIC.key) ?? []))];
    return !rivals.some(
      (rival) => rival.kind === kind && rival[role].length > 0 && mayBe(project, rival.source, source),
    );
  };
}

/** Tells whether a source, or a class that it extends or is extended by, escapes or is used with a dynamic name. */
function openSources(
  project: Project,
  events: readonly MappedEvent[],
  role: Role,
  escaped: ReadonlySet<ts.Node>,
): (source: Source) => boolean {
  const dynamic = events.filter((event) => event.name === DYNAMIC && event[role].length > 0);
  const opened = new Set([...escaped, ...dynamic.map(({ source }) => source.node)]);
  const withAncestors = (node: ts.Node): readonly ts.Node[] =>
    ts.isClassLike(node) ? classesAbove(project, node) : [node];
  const openedBelow = new Set([...opened].flatMap(withAncestors));
  return ({ node }) => openedBelow.has(node) || withAncestors(node).some((ancestor) => opened.has(ancestor));
}

/** Whether a source does only what the user's code makes it do. */
export function isPassive(project: Project, source: Source): boolean {
  return [...lineageOf(project, typeOfSource(project, source))]
    .filter(isNamedType)
    .every(({ name, declarations = [] }) => {
      return PASSIVE_TYPES.has(name) || declarations.every((node) => isOwnSource(node.getSourceFile()));
    });
}

/** A template subscribes to what a decorator marks, and to any Observable of a component. */
function isBoundByFramework(project: Project, source: Source): boolean {
  const isDecorated = (node: ts.Node): boolean => ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined;
  const isObservable =
    typeOfSource(project, source).getProperty("pipe") ?? typeOfSource(project, source).getProperty("emit");
  return (
    ts.isPropertyDeclaration(source.node) &&
    (isDecorated(source.node) || (!!isObservable && isDecorated(source.node.parent)))
  );
}

/** Whether an untraced source's type leaves room for it to be a known one. */
export function mayBe(project: Project, untraced: Source, known: Source): boolean {
  const [general, particular] = [typeOfSource(project, untraced).getNonNullableType(), typeOfSource(project, known)];
  const symbol = general.getSymbol();
  if (symbol && symbol.flags & ts.SymbolFlags.Class && !lineageOf(project, particular).has(symbol)) return false;
  const [wanted, given] = [general, particular].map((type) => (type as Partial<ts.TypeReference>).typeArguments?.[0]);
  if (!wanted || !given) return true;
  return (
    isLoose(project, wanted) || isLoose(project, given) || payloadOf(project, wanted) === payloadOf(project, given)
  );
}

function partsOf({ checker }: Project, payload: ts.Type): readonly ts.Type[] {
  const isTuple = ((payload as Partial<ts.TypeReference>).target?.objectFlags ?? 0) & ts.ObjectFlags.Tuple;
  return isTuple ? checker.getTypeArguments(payload as ts.TypeReference) : [payload];
}

/** Only payloads of primitives can be told apart without asking which type is assignable to which. */
function isLoose(project: Project, payload: ts.Type): boolean {
  const primitive = ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Boolean | ts.TypeFlags.Void;
  return partsOf(project, payload).some(({ flags }) => !(flags & primitive));
}

function payloadOf(project: Project, payload: ts.Type): string {
  return partsOf(project, payload)
    .map(({ flags }) => flags)
    .join();
}

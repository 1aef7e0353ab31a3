// Which object's events an expression means: the core's reading of values, for the map.
import ts from "typescript";
import { PASSIVE_TYPES } from "../../catalog/view-names.js";
import { flowOf } from "../../program/flows.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import { callOf, contains, enclosingClass, isThisOrSuper, unwrap } from "../../program/syntax.js";
import { instanceTypeOf, typeOf } from "../../program/types.js";
import { createTracker, type Place, type Trail } from "../../program/values.js";
import { libraryTypeOf } from "../declared-events.js";
import { librariesOf } from "../sources.js";
import { classBackedBy, emitterClassesOf } from "./emitter-classes.js";
import { viewedBy } from "./views.js";

/** An object that has events, as far back as it can be traced. */
export interface Source {
  /** A class or a library's type, whose instances count as one; else the variable, field or expression that holds it. */
  readonly node: ts.Node;
  /** `made` by this code, `external` if a library declares it, `untraced` if it may be any other source of its type. */
  readonly provenance: "made" | "external" | "untraced";
  /** The name by which a view such as `fromEvent(source, name)` picks one event. */
  readonly event?: ts.Expression;
}

type Sources = readonly Source[];

export const sourcesOf: (project: Project, node: ts.Node) => Sources = createTracker<Sources>({
  unknown: [],
  join: distinct,
  known: sourcesByType,
  read,
});

export function typeOfSource(project: Project, { node }: Source): ts.Type {
  if (ts.isClassLike(node)) return instanceTypeOf(project, node);
  return typeOf(project, ts.isBinaryExpression(node) ? node.right : node);
}

function distinct(alternatives: readonly Sources[]): Sources {
  const seen = new Map<ts.Node, Set<ts.Node | undefined>>();
  return alternatives.flat().filter(({ node, event }) => {
    const events = seen.get(node) ?? new Set();
    const isNew = !events.has(event);
    seen.set(node, events.add(event));
    return isNew;
  });
}

function sourcesByType(project: Project, value: ts.Expression): Sources | undefined {
  const self = isThisOrSuper(value) ? enclosingClass(value) : classBackedBy(project, value);
  const classes = self ? [self] : emitterClassesOf(project, typeOf(project, value));
  if (classes.length > 0) return classes.map((node) => ({ node, provenance: "made" }));
  const viewed = viewedBy(project, value);
  if (viewed) {
    return sourcesOf(project, viewed.source).map((source) => ({ ...source, event: viewed.event ?? source.event }));
  }
  const driven = drivenTypeOf(project, typeOf(project, value));
  return driven && [{ node: driven, provenance: "external" }];
}

/** The declaration of a library's type that fires events by itself, as sockets and elements do. */
function drivenTypeOf(project: Project, type: ts.Type): ts.Declaration | undefined {
  if (librariesOf(project, type).every(({ family }) => family !== "dom" && family !== "emitter")) return undefined;
  const symbol = libraryTypeOf(project, type);
  if (!symbol || PASSIVE_TYPES.has(symbol.name)) return undefined;
  return symbol.declarations?.find((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
}

function read(place: Place, trail: Trail<Sources>): Sources {
  const { project, track, onward } = trail;
  const { node } = place;
  if (place.kind === "result") return sourcesOfResult(place, trail);
  if (ts.isNewExpression(node) && makesKnownClass(project, node)) return [kept(project, node, "made")];
  const declaration = place.kind === "member" ? place.declaration : place.kind === "holder" ? node : undefined;
  if (declaration && !isOwnSource(declaration.getSourceFile())) {
    // A library's box, such as a ref's `current`, holds whatever it was given.
    const isBox = place.kind === "member" && typeOf(project, declaration).isTypeParameter();
    return isBox ? track(place.object) : [{ node: declaration, provenance: "external" }];
  }
  const found = declaration || place.kind === "parameter" ? onward() : [];
  return found.length > 0 ? found : [kept(project, node, "untraced")];
}

/** A class that arrives as a value may be any subclass, with listeners and dispatches of its own. */
function makesKnownClass(project: Project, { expression }: ts.NewExpression): boolean {
  const made = declarationOf(project, resolveAliases(project, expression));
  return made !== undefined && (ts.isClassLike(made) || !isOwnSource(made.getSourceFile()));
}

function sourcesOfResult(
  { node: call, code }: Place & { kind: "result" },
  { project, onward }: Trail<Sources>,
): Sources {
  // `this.register(new Emitter())`
  if (call.arguments.some((argument) => ts.isNewExpression(unwrap(argument)))) return [kept(project, call, "made")];
  if (!code) {
    const isFactory = ts.isIdentifier(call.expression) && call.arguments.length === 0;
    return [kept(project, call, isFactory ? "made" : "untraced")];
  }
  // What a factory makes is new each time, so it is known by where it is kept, unless the factory uses it too.
  return onward().map((source) =>
    ts.isExpression(source.node) && contains(code, source.node)
      ? { ...source, ...kept(project, call, source.provenance) }
      : source,
  );
}

/** A value is known by the variable or member that it, or a view of it, is put in. */
function kept(project: Project, value: ts.Node, provenance: Source["provenance"]): Source {
  return { node: (ts.isExpression(value) && keeperOf(project, value)) || value, provenance };
}

function keeperOf(project: Project, value: ts.Expression): ts.Declaration | undefined {
  const flow = flowOf(value);
  if (flow.kind === "declared") return flow.holder;
  if (flow.kind === "contained") return flow.member;
  if (flow.kind === "assigned") {
    const target = declarationOf(project, flow.assignment.left);
    return target && isOwnSource(target.getSourceFile()) && !ts.isParameter(target) ? target : undefined;
  }
  const outer = flow.kind === "member" ? (callOf(flow.access) ?? flow.access) : flow.kind === "argument" && flow.call;
  const viewed = outer && viewedBy(project, outer);
  return outer && viewed && contains(viewed.source, value) ? keeperOf(project, outer) : undefined;
}

// Which emitters let one listener's error stop the others, and where that can be mended.
import ts from "typescript";
import { DROP_IN, NODE_TYPES, STREAM_MEMBER } from "../../catalog/emitter-behaviours.js";
import { NODE_EVENTS } from "../../catalog/node.js";
import { initializerOf } from "../../program/bindings.js";
import { callersOf } from "../../program/callers.js";
import { indexOf } from "../../program/file-index.js";
import { hasBody, implementationOf } from "../../program/functions.js";
import { valuesOf } from "../../program/holders.js";
import { isOwnSource, packageOf } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import {
  callOf,
  declaredName,
  enclosingClass,
  expressionNamedBy,
  extendsClauseOf,
  isMemberAccess,
  unwrap,
  type MemberAccess,
} from "../../program/syntax.js";
import { alternativesOf, classesOf, lineageOf, typeOf } from "../../program/types.js";
import { createTracker } from "../../program/values.js";
import { operationOf } from "../operations.js";
import {
  ancestryOf,
  baseOf,
  behaviourOfFactory,
  constructorOf,
  inheritedBehaviourOf,
  isObjectAssign,
  plainBehaviourOf,
  type Constructor,
} from "./constructors.js";
import { bareListenerCallsIn, emitLoopOf, type EmitLoop } from "./emit-loops.js";
import type { Emitter } from "./types.js";

/** An `extends` clause or a `new` that the drop-in can take over, or the loop of a home-made `emit`. */
export type DropInSite = ts.ExpressionWithTypeArguments | ts.NewExpression | EmitLoop["node"];

/** One way for an emitter to be raw. */
export interface RawOrigin {
  /** Where it could be mended, from the base class down. */
  readonly sites: readonly DropInSite[];
  /** The project makes it, and could make another in its place. */
  readonly isOwn: boolean;
  readonly loop?: EmitLoop | undefined;
}

export interface RawEmit {
  readonly call: ts.CallExpression;
  readonly callee: MemberAccess;
  readonly source: ts.Expression;
  readonly origins: readonly RawOrigin[];
}

/** The `emit` calls in which one listener's error stops the others. */
export const rawEmitsIn = memoize((project, file: ts.SourceFile): readonly RawEmit[] => {
  return (indexOf(file).names.get("emit") ?? []).flatMap((name) => {
    const callee = expressionNamedBy(name);
    const call = callOf(callee);
    if (!call || !isMemberAccess(callee)) return [];
    const operation = operationOf(project, call);
    const source = operation?.source ?? unwrap(callee.expression);
    // A home-made emitter whose `on` returns a remover needs no `off`, and so has no library's shape.
    const isEmit = operation
      ? operation.action === "dispatch" && operation.library.family === "emitter"
      : !!typeOf(project, source).getNonNullableType().getProperty("on");
    const origins = isEmit ? rawOriginsOf(project, source) : [];
    return origins.length > 0 ? [{ call, callee, source, origins }] : [];
  });
});

const FOREIGN: readonly RawOrigin[] = [{ sites: [], isOwn: false }];
/** Stands for whatever the type says. */
const UNTRACED: RawOrigin = { sites: [], isOwn: false };

function rawOriginsOf(project: Project, value: ts.Expression): readonly RawOrigin[] {
  const traced = tracedOriginsOf(project, value);
  return [...new Set(traced.flatMap((origin) => (origin === UNTRACED ? originsByType(project, value) : [origin])))];
}

/** The drop-in keeps its base's type, so only the place where a value is made can tell them apart. */
const tracedOriginsOf = createTracker<readonly RawOrigin[]>({
  unknown: [UNTRACED],
  join: (values) => [...new Set(values.flat())],
  known(project, value) {
    if (ts.isNewExpression(value))
      return originsOfConstructor(project, constructorOf(project, value.expression), [value]);
    const subclass = value.kind === ts.SyntaxKind.SuperKeyword ? enclosingClass(value) : undefined;
    if (subclass) return rawOriginsOfClass(project, subclass);
    // A stream, or a safe class, is one whatever wider type it has passed through.
    const isSafe = inheritedBehaviourOf(project, typeOf(project, value)) && originsByType(project, value).length === 0;
    return isSafe ? [] : undefined;
  },
  read(place, { project, onward, track }) {
    switch (place.kind) {
      case "self":
      case "made":
        return originsByType(project, place.node);
      case "holder":
        return onward();
      case "member":
        return place.declaration && isOwnSource(place.declaration.getSourceFile()) ? onward() : [UNTRACED];
      case "parameter": {
        const code = place.node.parent;
        const isOwnClass = classesOf(project, typeOf(project, place.node)).some((one) =>
          isOwnSource(one.getSourceFile()),
        );
        if (isOwnClass || !hasBody(code)) return originsByType(project, place.node);
        const { isOpen, handovers } = callersOf(project, code);
        return isOpen || handovers.length > 0 ? [...onward(), UNTRACED] : onward();
      }
      case "result": {
        const [target] = isObjectAssign(place.node) ? place.node.arguments : [];
        if (target) return track(target);
        if (place.code) return onward();
        return behaviourOfFactory(project, place.node) ? [{ sites: [], isOwn: true }] : [UNTRACED];
      }
      default:
        return [UNTRACED];
    }
  },
});

function originsByType(project: Project, node: ts.Node): readonly RawOrigin[] {
  return alternativesOf(project, typeOf(project, node)).flatMap((type) => {
    const [nearest] = classesOf(project, type);
    if (nearest && isOwnSource(nearest.getSourceFile())) return rawOriginsOfClass(project, nearest);
    if (isRawLibraryType(project, type)) return FOREIGN;
    const member = type.getProperty("emit")?.valueDeclaration;
    const isLiteral = member && ts.isObjectLiteralElement(member) && isOwnSource(member.getSourceFile());
    if (!isLiteral) return [];
    const value = ts.isShorthandPropertyAssignment(member) ? member.name : initializerOf(member);
    return originsOfEmit(project, (value && implementationOf(project, value)) ?? member);
  });
}

export function originsOfConstructor(project: Project, base: Constructor, sites: DropInSite[]): readonly RawOrigin[] {
  if (base.isSafe) return [];
  if (base.ownClass) return rawOriginsOfClass(project, base.ownClass);
  if (!base.instanceType || !isRawLibraryType(project, base.instanceType)) return [];
  const isOthers = sites.some(ts.isNewExpression) && !plainBehaviourOf(project, base.instanceType);
  return !isOthers && inheritedBehaviourOf(project, base.instanceType)?.hasDropIn ? [{ sites, isOwn: true }] : FOREIGN;
}

export function rawOriginsOfEmitter(project: Project, emitter: Emitter): readonly RawOrigin[] {
  if (emitter.kind !== "class")
    return valuesOf(project, emitter.declaration).flatMap((value) => rawOriginsOf(project, value));
  return emitter.store ? rawOriginsOfEmitter(project, emitter.store) : rawOriginsOfClass(project, emitter.declaration);
}

export const rawOriginsOfClass = memoize((project, declaration: ts.ClassLikeDeclaration): readonly RawOrigin[] => {
  const ancestry = ancestryOf(project, declaration);
  const bases = ancestry.map((ancestor) => baseOf(project, ancestor));
  if (bases.some((base) => base?.isSafe)) return [];
  const top = bases.at(-1);
  const sites = ancestry.flatMap((ancestor) => extendsClauseOf(ancestor) ?? []).reverse();
  const inherited = top && !top.ownClass ? originsOfConstructor(project, top, sites) : [];
  if (inherited.length > 0) return inherited;
  const emits = ancestry.flatMap(({ members }) => members.findLast((member) => declaredName(member) === "emit") ?? []);
  return emits.flatMap((emit) => originsOfEmit(project, emit));
});

/** One for each loop in which a home-made `emit` calls listeners with no `try` around each. */
export const originsOfEmit = memoize((project, emit: ts.Node): readonly RawOrigin[] => {
  const loops = bareListenerCallsIn(project, emit).map((call) => emitLoopOf(project, call));
  const distinct = new Map(loops.map((loop) => [loop?.node, loop]));
  return [...distinct.values()].map((loop) => ({ sites: loop ? [loop.node] : [], isOwn: true, loop }));
});

/** Node drives its streams, sockets and processes, and a drop-in in a declaration file leaves only a `_base` behind. */
function isRawLibraryType(project: Project, type: ts.Type): boolean {
  if (!inheritedBehaviourOf(project, type) || type.getProperty(STREAM_MEMBER)) return false;
  return [...lineageOf(project, type)].every(({ name, declarations = [] }) => {
    if (name === DROP_IN.nodeClass) return false;
    const isNodes = declarations.some((declaration) => packageOf(project, declaration.getSourceFile()) === NODE_TYPES);
    if (isNodes && !NODE_EVENTS.types?.some((emitter) => name.includes(emitter))) return false;
    const clauses = declarations.filter(ts.isClassLike).flatMap((declaration) => extendsClauseOf(declaration) ?? []);
    return !clauses.some(({ expression }) => expression.getText().endsWith("_base"));
  });
}

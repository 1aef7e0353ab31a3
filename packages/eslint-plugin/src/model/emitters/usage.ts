import ts from "typescript";
import type { Library } from "../../catalog/library.js";
import { indexOf } from "../../program/file-index.js";
import { returnedValuesOf } from "../../program/functions.js";
import { addTo } from "../../program/groups.js";
import { perReach, usesIn, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  assignmentTo,
  contains,
  enclosingClass,
  isArrowResult,
  isThisOrSuper,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";
import type { EventName } from "../event-names.js";
import { hiddenUseOf } from "../hidden-uses.js";
import { isResultDropped } from "../results.js";
import { ANY_EMITTER, chainFrom, chainStartOf, needsDispatcher, returnsEmitter, waitOf } from "./calls.js";
import { classFlowsIn } from "./class-flows.js";
import { ancestryOf, constructorOf } from "./constructors.js";
import { emittersIn } from "./emitters.js";
import { eventsOfCall } from "./event-sets.js";
import { classesOfFamily, membershipOfClass, membershipsOf, soleMembershipOf, typeOfInstance } from "./families.js";
import { forwarderOf, forwardsToSuper, relayOf } from "./forwarders.js";
import { helperOf } from "./helpers.js";
import { homeMadeEmitterOf } from "./home-made.js";
import { isAutomock, isMocksOwnEmitter, mockBehind } from "./module-mocks.js";
import { removersOf } from "./removals.js";
import { baseSpiesOn, spiesThatCanFollow } from "./spies.js";
import { Tracer, type Trace } from "./tracer.js";
import type { ClassEmitter, Emitter, EmitterCall, HeldEmitter, Interference, Membership } from "./types.js";

/** Everything that the code in reach does with an emitter. */
export interface Usage extends Trace {
  /** The calls that are known to be on this emitter, and can be rewritten where they stand. */
  readonly calls: readonly EmitterCall[];
}

export function usageOf(reach: Reach, emitter: Emitter): Usage {
  return emitter.kind === "class" ? usageOfClass(reach, emitter) : usageOfHeld(reach, emitter);
}

function usageOfHeld(reach: Reach, emitter: HeldEmitter, machinery: readonly ts.Node[] = []): Usage {
  const { project } = reach;
  const isNeeded = emitter.value !== withWrappers(emitter.creation);
  const trace: Trace = { interferences: baseSpiesOn(reach, emitter.declaration), limits: [], spies: [], isNeeded };
  const tracer = new Tracer(reach, emitter, trace);
  const hidden = hiddenUseOf(reach, emitter.declaration);
  if (hidden) tracer.block(hidden.kind, hidden.node);
  const { ownClass } = constructorOf(project, emitter.creation.expression);
  for (const { obstacle } of ownClass ? machineryUsesOf(reach, ownClass) : [])
    tracer.block(obstacle.kind, obstacle.node);
  const calls = usesIn(reach, emitter.declaration).flatMap((use) => {
    if (machinery.some((part) => contains(part, use))) return [];
    const receiver = ts.isNonNullExpression(use.parent) ? use.parent : use;
    const isBare = withWrappers(use) === receiver && !ts.isElementAccessExpression(use);
    const wait = isBare ? waitOf(project, receiver.parent) : undefined;
    if (wait?.receiver === receiver) return [wait];
    const chain = isBare ? chainFrom(project, emitter.behaviour.library, receiver) : [];
    const last = chain.at(-1);
    const assignment = assignmentTo(use);
    if (assignment && assignment.right !== emitter.value) tracer.block("unsupported", assignment);
    else if (!last) tracer.follow(use);
    else if (returnsEmitter(project, last.call, last.method) && !isArrowResult(last.call)) tracer.follow(last.call);
    return chain;
  });
  return { ...trace, calls: calls.map((link) => ({ ...link, isOnField: emitter.kind === "field" })) };
}

interface CallScan {
  readonly direct: Map<Emitter, EmitterCall[]>;
  /** Calls on a union of which only a part is an emitter class. */
  readonly mixed: Map<Emitter, Interference[]>;
  /** Calls on `any` or on a general emitter type, by event. Such a value can be an instance of any class. */
  readonly unplaced: Map<string | undefined, EmitterCall[]>;
}

const callScanOf = perReach((reach): CallScan => {
  const { project } = reach;
  const scan: CallScan = { direct: new Map(), mixed: new Map(), unplaced: new Map() };
  const held = new Set<ts.Node | undefined>(
    emittersIn(reach).flatMap((one) => (one.kind === "class" ? one.store : one)?.declaration ?? []),
  );
  for (const call of reach.files.flatMap((file) => indexOf(file).calls)) {
    const wait = waitOf(project, call);
    const receiver = wait?.receiver ?? chainStartOf(project, call);
    if (!receiver) continue;
    const chainOf = (library: Library): EmitterCall[] => (wait ? [wait] : chainFrom(project, library, receiver));
    // What a test emits on its own mock of a module goes on reaching that mock's listeners.
    const mock = mockBehind(project, receiver);
    if (mock && !isAutomock(mock) && chainOf(ANY_EMITTER).every(needsDispatcher)) continue;
    if (isMocksOwnEmitter(project, receiver)) continue;
    const holder = declarationOf(project, receiver);
    const helper = ts.isIdentifier(receiver) ? helperOf(reach, holder) : undefined;
    const parts = helper?.given.map(({ membership }) => membership) ?? partsOf(reach, receiver);
    const known = [...new Set(parts.filter((part) => part !== undefined))];
    if (known.length > 0 && !parts.includes(undefined)) {
      const sharers = known.length > 1 && !helper?.canBranch ? known : undefined;
      for (const membership of known) {
        for (const link of chainOf(membership.emitter.behaviour.library)) {
          addTo(scan.direct, membership.emitter, { ...link, membership, sharers, helper });
        }
      }
    } else if (!held.has(holder)) {
      for (const link of chainOf(ANY_EMITTER)) {
        const events = eventsOfCall(reach, link);
        const obstacle = { kind: "indirect", node: link.callee } as const;
        for (const part of known) addTo(scan.mixed, part.emitter, { obstacle, events, class: part.class });
        if (known.length > 0) continue;
        if (!events && touchesAnyEvent(link)) addTo(scan.unplaced, undefined, link);
        for (const { key } of events ?? []) addTo(scan.unplaced, key, link);
      }
    }
  }
  return scan;
});

function partsOf(reach: Reach, receiver: ts.Expression): readonly (Membership | undefined)[] {
  // `super` has the type of the base class, but is the same object as `this`.
  const owner = unwrap(receiver).kind === ts.SyntaxKind.SuperKeyword ? enclosingClass(receiver) : undefined;
  const type = typeOfInstance(reach.project, receiver);
  const sole = (owner && membershipOfClass(reach, owner)) ?? soleMembershipOf(reach, type);
  return sole ? [sole] : membershipsOf(reach, type);
}

/** Leaves out namesakes such as lodash's `once(fn)`, and what an emitter class does with itself. */
function touchesAnyEvent({ method, event, listener, receiver }: EmitterCall): boolean {
  if (isThisOrSuper(unwrap(receiver)) && enclosingClass(receiver)) return false;
  if (method.action === "subscribe" || method.action === "unsubscribe") return listener !== undefined;
  return method.action === "clear" || (method.action === "dispatch" && event !== undefined);
}

/** The calls on a value of unknown identity that name this event, or, without one, that can concern any. */
export function unplacedCallsOf(reach: Reach, name: EventName | undefined): readonly EmitterCall[] {
  return callScanOf(reach).unplaced.get(name?.key) ?? [];
}

function usageOfClass(reach: Reach, emitter: ClassEmitter): Usage {
  const { declaration, behaviour, store } = emitter;
  const overrides = classesOfFamily(reach, emitter).flatMap(({ members }) => members.filter(forwardsToSuper));
  const machinery = [...emitter.machinery, ...overrides];
  const isOutside = (node: ts.Node): boolean => !machinery.some((part) => contains(part, node));
  const stored = store && usageOfHeld(reach, store, machinery);
  const relay = relayOf(declaration);
  const all = [
    ...(callScanOf(reach).direct.get(emitter) ?? []).map((link) => {
      const isOwnEmit = link.method.action === "dispatch" && link.receiver.kind !== ts.SyntaxKind.SuperKeyword;
      const isBelow = link.method.action === "dispatch" && enclosingClass(link.call) !== declaration;
      return relay && (isOwnEmit || isBelow) ? { ...link, isRelayed: true } : link;
    }),
    ...(stored?.calls ?? []).map((link) => ({ ...link, membership: membershipOfClass(reach, declaration) })),
  ].filter(({ call }) => isOutside(call));

  // Such a method turns `removeAllListeners()` into a call that removes nothing, and so it must stay.
  const hasIdleSweeps =
    behaviour.countsArguments && declaration.members.some((one) => forwarderOf(one)?.alwaysPassesName);
  const calls = all.filter(
    (link) => !(hasIdleSweeps && link.method.action === "clear" && !link.event && !link.isOnField),
  );
  // Tracing reads every expression in reach, which is wasted on a class whose events all stay anyway.
  const isSettled = emitter.obstacle !== undefined || calls.length === 0;
  const traces = [isSettled ? undefined : classFlowsIn(reach).get(emitter), stored].filter((one) => one !== undefined);
  const spies = traces.flatMap((trace) => trace.spies);
  const followers = spiesThatCanFollow(reach, emitter, calls, spies);
  const others = [
    ...(callScanOf(reach).mixed.get(emitter) ?? []),
    ...machineryUsesOf(reach, declaration),
    ...baseSpiesOn(reach, emitter.declaration),
    ...spies
      .filter((spy) => !followers.includes(spy))
      .map((spy): Interference => ({
        obstacle: { kind: "spy", node: spy.node },
        events: spy.events,
        class: spy.class,
      })),
  ];
  return {
    calls,
    spies: followers,
    interferences: [
      ...traces.flatMap(({ interferences }) => interferences).filter(({ obstacle }) => isOutside(obstacle.node)),
      ...others,
    ],
    limits: traces.flatMap(({ limits }) => limits),
    isNeeded: isSettled || calls.length < all.length || others.length > 0 || traces.some(({ isNeeded }) => isNeeded),
  };
}

/** Code that reaches into the table of a home-made emitter, or reads what one of its removers returns. */
function machineryUsesOf(reach: Reach, declaration: ts.ClassLikeDeclaration): Interference[] {
  const { project } = reach;
  const base = ancestryOf(project, declaration).at(-1) ?? declaration;
  const table = homeMadeEmitterOf(project, base)?.table;
  const uses = table ? usesIn(reach, table).filter((use) => !contains(base, use)) : [];
  const readers = [...new Set([...base.members, ...declaration.members])]
    .flatMap((member) => removersOf(project, member))
    .flatMap((remover) => returnedValuesOf(project, remover))
    .filter((result) => ts.isCallExpression(result) && !isResultDropped(reach, result));
  return [
    ...uses.map((node): Interference => ({ obstacle: { kind: "unknown-emitter", node } })),
    ...readers.map((node): Interference => ({ obstacle: { kind: "result-used", node } })),
  ];
}

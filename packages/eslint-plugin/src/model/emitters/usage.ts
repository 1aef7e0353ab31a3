import ts from "typescript";
import { indexOf } from "../../program/file-index.js";
import { hiddenUseOf } from "../hidden-uses.js";
import { addTo, perReach, usesIn, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import { assignmentTo, contains, isArrowResult, unwrap, withWrappers } from "../../program/syntax.js";
import { isAny, typeOf } from "../../program/types.js";
import { ANY_EMITTER, chainFrom, chainStartOf, eventsOfCall, returnsEmitter, type EmitterCall } from "./calls.js";
import { classFlowsIn } from "./class-flows.js";
import { emittersIn, type ClassEmitter, type Emitter, type HeldEmitter } from "./emitters.js";
import { membershipOfClass, membershipsOf, soleMembershipOf, type Membership } from "./families.js";
import { Tracer, type Interference, type Trace } from "./tracer.js";

/** Everything that the code in reach does with an emitter. */
export interface Usage extends Trace {
  /** The calls that are known to be on this emitter, and can be rewritten where they stand. */
  readonly calls: readonly EmitterCall[];
}

export function usageOf(reach: Reach, emitter: Emitter): Usage {
  return emitter.kind === "class" ? usageOfClass(reach, emitter) : usageOfHeld(reach, emitter);
}

function usageOfHeld(reach: Reach, emitter: HeldEmitter): Usage {
  const { project } = reach;
  const trace: Trace = { interferences: [], limits: [], isNeeded: emitter.value !== withWrappers(emitter.creation) };
  const tracer = new Tracer(reach, emitter, trace);
  const hidden = hiddenUseOf(reach, emitter.declaration);
  if (hidden) tracer.block(hidden.kind, hidden.node);
  const calls = usesIn(reach, emitter.declaration).flatMap((use) => {
    const receiver = ts.isNonNullExpression(use.parent) ? use.parent : use;
    const isBare = withWrappers(use) === receiver && !ts.isElementAccessExpression(use);
    const chain = isBare ? chainFrom(project, emitter.behaviour.library, receiver) : [];
    const last = chain.at(-1);
    const assignment = assignmentTo(use);
    if (assignment && assignment.right !== emitter.value) tracer.block("unsupported", assignment);
    else if (!last) tracer.value(use);
    else if (returnsEmitter(project, last.call, last.method) && !isArrowResult(last.call)) tracer.value(last.call);
    return chain;
  });
  return { ...trace, calls };
}

interface CallScan {
  readonly direct: Map<Emitter, EmitterCall[]>;
  /** Calls on a union of which only a part is the family's. */
  readonly mixed: Map<Emitter, Interference[]>;
  /** Calls on `any` or on a general emitter type, by event. Such a value can be an instance of any class. */
  readonly unplaced: Map<string, EmitterCall[]>;
}

const callScanOf = perReach((reach): CallScan => {
  const { project } = reach;
  const scan: CallScan = { direct: new Map(), mixed: new Map(), unplaced: new Map() };
  const held = new Set<ts.Node | undefined>(
    emittersIn(reach).flatMap((one) => (one.kind === "class" ? [] : one.declaration)),
  );
  for (const call of reach.files.flatMap((file) => indexOf(file).calls)) {
    const receiver = chainStartOf(project, call);
    if (!receiver) continue;
    const type = typeOf(project, receiver);
    const membership = superMembershipOf(reach, receiver) ?? soleMembershipOf(reach, type);
    const chain = chainFrom(project, membership?.emitter.behaviour.library ?? ANY_EMITTER, receiver);
    const partial = membershipsOf(reach, type).filter((part) => part !== undefined);
    for (const link of chain) {
      const events = eventsOfCall(project, link);
      if (membership) addTo(scan.direct, membership.emitter, { ...link, membership });
      else if (partial.length > 0) {
        const obstacle = { kind: "indirect", node: link.callee } as const;
        for (const part of partial) addTo(scan.mixed, part.emitter, { obstacle, events, class: part.class });
      } else if (!held.has(declarationOf(project, receiver))) {
        for (const { key } of events ?? []) addTo(scan.unplaced, key, link);
      }
    }
  }
  return scan;
});

/** `super` has the type of the base class, but is the same object as `this`. */
function superMembershipOf(reach: Reach, receiver: ts.Expression): Membership | undefined {
  const owner = unwrap(receiver).kind === ts.SyntaxKind.SuperKeyword && ts.findAncestor(receiver, ts.isClassLike);
  return owner ? membershipOfClass(reach, owner) : undefined;
}

function directCallsOf(reach: Reach, emitter: ClassEmitter): readonly EmitterCall[] {
  const calls = callScanOf(reach).direct.get(emitter) ?? [];
  return calls.filter(({ call }) => !emitter.machinery.some((member) => contains(member, call)));
}

/** The calls that name this event on a value of unknown identity. */
export function unplacedCallsOf(reach: Reach, key: string): { call: EmitterCall; isUntyped: boolean }[] {
  const calls = callScanOf(reach).unplaced.get(key) ?? [];
  return calls.map((call) => ({ call, isUntyped: isAny(typeOf(reach.project, call.receiver)) }));
}

function usageOfClass(reach: Reach, emitter: ClassEmitter): Usage {
  const calls = directCallsOf(reach, emitter);
  // Tracing reads every expression in reach, which is wasted on a class whose events all stay anyway.
  const isSettled = emitter.obstacle !== undefined || calls.length === 0 || reach.isExposed(emitter.declaration);
  const trace = isSettled ? undefined : classFlowsIn(reach).get(emitter);
  const isOutsideMachinery = ({ obstacle }: Interference): boolean =>
    !emitter.machinery.some((member) => contains(member, obstacle.node));
  const mixed = callScanOf(reach).mixed.get(emitter) ?? [];
  return {
    calls,
    interferences: [...(trace?.interferences ?? []), ...mixed].filter(isOutsideMachinery),
    limits: trace?.limits ?? [],
    isNeeded: isSettled || mixed.length > 0 || (trace?.isNeeded ?? false),
  };
}

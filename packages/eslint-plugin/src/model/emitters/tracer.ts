import ts from "typescript";
import { EMITTER_INTERNALS, LISTENER_LIMIT, SINGLE_EVENT_HELPERS } from "../../catalog/emitter-behaviours.js";
import { classOfField } from "../../program/bindings.js";
import { destinationsOf } from "../../program/destinations.js";
import { carrierOf, flowOf } from "../../program/flows.js";
import { isStandardCall } from "../../program/functions.js";
import { ELEMENT_METHOD, VISITING_METHOD } from "../../program/platform.js";
import { isOnlyTested } from "../../program/purity.js";
import type { Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  assignmentTo,
  calleeName,
  callOf,
  contains,
  isAssignment,
  lastName,
  memberName,
  type MemberAccess,
} from "../../program/syntax.js";
import { isAny, typeArgumentsOf, typeOf } from "../../program/types.js";
import type { EventName } from "../event-names.js";
import { hiddenUseOf } from "../hidden-uses.js";
import type { Obstacle } from "../obstacle.js";
import { operationOf } from "../operations.js";
import { runsInTest } from "./bare-instances.js";
import {
  ANY_EMITTER,
  chainFrom,
  emitterMethodOf,
  fixedEventOf,
  hasEmitterMethods,
  returnsEmitter,
  waitOf,
} from "./calls.js";
import { eventsOfCall } from "./event-sets.js";
import { membershipsOf, typeOfInstance } from "./families.js";
import { helperOf } from "./helpers.js";
import { hasMethod, isAutomock, isMockCast, mockBehind } from "./module-mocks.js";
import { consumerOf, isAssertion, isOpaque, onlyInspects, recipientOf, type Recipient } from "./recipients.js";
import { emitSpyAt, eventsReadBy, eventsSeenBy, isWithEmit, spiedMethodOf } from "./spies.js";
import type { Emitter, Interference, Spy } from "./types.js";

export interface Trace {
  readonly interferences: Interference[];
  /** Statements that set the listener limit, which can go when the emitter does. */
  readonly limits: ts.ExpressionStatement[];
  readonly spies: Spy[];
  /** Something other than its events needs it to stay an emitter. */
  isNeeded: boolean;
}

/** Follows an emitter into the variables, fields and parameters where its type no longer says which emitter it is. */
export class Tracer {
  readonly #reach: Reach;
  readonly #emitter: Emitter;
  readonly #class: ts.ClassLikeDeclaration | undefined;
  readonly #trace: Trace;
  readonly #seen = new Set<ts.Node>();

  constructor(reach: Reach, emitter: Emitter, trace: Trace, seenAs?: ts.ClassLikeDeclaration) {
    this.#reach = reach;
    this.#emitter = emitter;
    this.#trace = trace;
    this.#class = seenAs;
  }

  block(kind: Obstacle["kind"], node: ts.Node, events?: readonly EventName[], listener?: ts.Expression): void {
    this.#trace.interferences.push({ obstacle: { kind, node }, events, listener, class: this.#class });
    this.#trace.isNeeded = true;
  }

  /** Looks at what becomes of an expression whose value is the emitter, or of a parameter that is given it. */
  follow(start: ts.Node): void {
    const { lostAt } = destinationsOf(this.#reach.project, [start], {
      isVital: (name) => !!emitterMethodOf(ANY_EMITTER, name) || this.#isInternal(name),
      endsAt: (node) => {
        if (this.#seen.has(node)) return true;
        this.#seen.add(node);
        const isValue =
          ts.isExpression(node) && !(isAssignment(node) && declarationOf(this.#reach.project, node.left) === node);
        return isValue ? this.#settlesValue(node) : this.#settlesHolder(node as ts.Declaration);
      },
    });
    if (!lostAt) return;
    this.block("escape", ts.isExpression(lostAt) ? (consumerOf(lostAt) ?? lostAt.parent) : lostAt);
  }

  #settlesValue(expression: ts.Expression): boolean {
    if (this.#emitter.kind === "class" && this.#emitter.machinery.some((part) => contains(part, expression)))
      return true;
    const value = carrierOf(expression);
    const flow = flowOf(value);
    if (flow.kind === "member") {
      if (this.#isCollection(flow.access)) return false;
      this.#member(flow.access, value);
      return true;
    }
    if (assignmentTo(value) || ts.isExpressionStatement(value.parent)) return true;
    this.#trace.isNeeded ||= this.#emitter.kind !== "class";
    if (flow.kind === "unused") return true;
    const isTakenApart = ts.isVariableDeclaration(value.parent) && !ts.isIdentifier(value.parent.name);
    return !isTakenApart && this.#settlesHandover(value);
  }

  #settlesHolder(holder: ts.Declaration): boolean {
    const hidden = classOfField(holder) && hiddenUseOf(this.#reach, holder);
    const obstacle = this.#reach.isExposed(holder) ? ({ kind: "public", node: holder } as const) : hidden;
    if (obstacle) this.block(obstacle.kind, obstacle.node);
    return !!obstacle;
  }

  /** Whether a member is that of an array, or the like, which the emitter has been put in. */
  #isCollection(access: MemberAccess): boolean {
    const type = typeOf(this.#reach.project, access.expression);
    const name = memberName(access) ?? "";
    if (isAny(type)) return VISITING_METHOD.test(name) || ELEMENT_METHOD.test(name);
    return !hasEmitterMethods(this.#reach.project, type, 0) && typeArgumentsOf(this.#reach.project, type).length > 0;
  }

  #isKnownBy(type: ts.Type): boolean {
    return membershipsOf(this.#reach, type).some((membership) => membership?.emitter === this.#emitter);
  }

  #isInternal(name: string): boolean {
    if (name === this.#emitter.behaviour.table) return true;
    return EMITTER_INTERNALS.has(name) && (name.startsWith("_") || !this.#class);
  }

  #member(access: MemberAccess, object: ts.Expression): void {
    const { project } = this.#reach;
    const name = memberName(access);
    const type = typeOfInstance(project, object);
    const call = callOf(access);
    if (name === LISTENER_LIMIT.setter && call && ts.isExpressionStatement(call.parent)) {
      return void this.#trace.limits.push(call.parent);
    }
    if (name === undefined ? !this.#isKnownBy(type) : this.#isInternal(name)) {
      this.block("escape", access);
      return;
    }
    if (!emitterMethodOf(ANY_EMITTER, name)) {
      this.#trace.isNeeded ||= !this.#class || name === LISTENER_LIMIT.setter || name === LISTENER_LIMIT.getter;
      if (name === LISTENER_LIMIT.setter && call) this.follow(call);
      return;
    }
    if (!call) {
      this.#methodAsValue(access, object);
      return;
    }
    if (this.#isKnownBy(type)) return;
    const chain = chainFrom(project, ANY_EMITTER, object);
    for (const link of chain)
      this.block(isAny(type) ? "any" : "indirect", link.callee, eventsOfCall(this.#reach, link), link.listener);
    const last = chain.at(-1);
    if (last && returnsEmitter(project, last.call, last.method)) this.follow(last.call);
  }

  #methodAsValue(access: MemberAccess, object: ts.Expression): void {
    const { project } = this.#reach;
    const mock = this.#class && mockBehind(project, object);
    const spy = this.#class && emitSpyAt(project, access);
    // What a test reads from a module's mock is judged with that stand-in.
    if (mock && hasMethod(project, mock, memberName(access) ?? ""))
      this.#trace.isNeeded ||= isAutomock(mock) || isOnlyTested(access);
    else if (spy) this.#trace.spies.push({ ...spy, class: this.#class });
    else if (isOnlyTested(access)) this.#trace.isNeeded = true;
    else this.block("escape", access, eventsReadBy(project, access));
  }

  #settlesSpy(value: ts.Expression): boolean {
    const { project } = this.#reach;
    const { parent: call } = value;
    if (!ts.isCallExpression(call) || call.arguments[0] !== value) return false;
    if (isWithEmit(call) || isMockCast(call)) {
      this.follow(call);
      return true;
    }
    const method = spiedMethodOf(project, call);
    if (method === undefined) return false;
    const events = eventsSeenBy(project, call);
    if (method !== "emit" || !this.#class) this.block("spy", call, events);
    else this.#trace.spies.push({ node: call, object: value, events, class: this.#class });
    return true;
  }

  #settlesHandover(value: ts.Expression): boolean {
    const { project } = this.#reach;
    if (this.#settlesSpy(value)) return true;
    const recipient = recipientOf(project, value);
    const consumer = consumerOf(value);
    const isEmitterType = hasEmitterMethods(project, recipient.type ?? typeOf(project, value));
    if (consumer && !recipient.holder && (isAssertion(consumer) || (!isEmitterType && onlyInspects(consumer))))
      return true;
    if (this.#emitter.kind === "class") {
      // The search for calls finds these.
      const isAwaited = waitOf(project, value.parent)?.receiver === value && this.#isKnownBy(typeOf(project, value));
      if (isAwaited || helperOf(this.#reach, recipient.holder)) return true;
      if (consumer) this.#noteDismantling(value, consumer);
      if (this.#keepsItsEvents(value, recipient, isEmitterType)) return true;
    }
    this.#trace.isNeeded ||= isEmitterType;
    const events = consumer && !recipient.holder ? this.#eventOfHelper(value, consumer) : undefined;
    if (consumer && events) this.block("escape", consumer, events);
    return events !== undefined;
  }

  /** Whether an instance goes where it is still known as its class, or where its events are out of reach. */
  #keepsItsEvents(value: ts.Expression, recipient: Recipient, isEmitterType: boolean): boolean {
    const { project } = this.#reach;
    const { holder, isUnseen, type = typeOf(project, value) } = recipient;
    if (this.#isKnownBy(type)) return !isUnseen;
    if (typeArgumentsOf(project, type).some((inner) => this.#isKnownBy(inner))) return true;
    if (isEmitterType) return false;
    const element = type.getNumberIndexType() ?? type;
    if (!isAny(element) && !(isOpaque(element) && (holder ?? isUnseen))) return true;
    const consumer = consumerOf(value);
    // What listeners do with an untyped payload shows where they name the event.
    const isPayload = !!consumer && ts.isCallExpression(consumer) && operationOf(project, consumer) !== undefined;
    // The language's own functions store and pass on what they get, but never subscribe to it.
    return isPayload || (!!consumer && isStandardCall(project, consumer));
  }

  /** A spy on an emitter method, or an object made from the prototype, which gets no fields. */
  #noteDismantling(value: ts.Expression, call: ts.CallExpression | ts.NewExpression): void {
    const { project } = this.#reach;
    const key = call.arguments?.[0] === value ? call.arguments[1] : undefined;
    const isSpied = !!key && ts.isStringLiteralLike(key) && emitterMethodOf(ANY_EMITTER, key.text) !== undefined;
    if (isSpied) this.block("escape", call);
    if (!this.#class || lastName(value) !== "prototype" || !isStandardCall(project, call)) return;
    const affects = calleeName(call) === "create" ? runsInTest(project, call.getSourceFile(), this.#class) : undefined;
    this.#trace.interferences.push({ obstacle: { kind: "bare-instance", node: call }, affects, class: this.#class });
  }

  #eventOfHelper(value: ts.Expression, call: ts.CallExpression | ts.NewExpression): EventName[] | undefined {
    const name = calleeName(call);
    const [first, second] = call.arguments ?? [];
    const event =
      SINGLE_EVENT_HELPERS.has(name) && first === value && second && fixedEventOf(this.#reach.project, second);
    return event ? [event] : undefined;
  }
}

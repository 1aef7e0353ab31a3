import ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import type { EventName } from "../event-names.js";
import { isStandardCall } from "../../program/functions.js";
import { hiddenUseOf } from "../hidden-uses.js";
import { EMITTER_INTERNALS, LISTENER_LIMIT, SINGLE_EVENT_HELPERS } from "../../catalog/emitter-behaviours.js";
import type { Obstacle } from "../obstacle.js";
import { operationOf } from "../operations.js";
import { isOnlyTested } from "../../program/purity.js";
import { usesIn, type Reach } from "../../program/reach.js";
import { accessOn, assignmentTo, calleeName, callOf, memberName, type MemberAccess } from "../../program/syntax.js";
import { isAny, typeArgumentsOf, typeOf } from "../../program/types.js";
import {
  ANY_EMITTER,
  chainFrom,
  emitterMethodOf,
  eventsOfCall,
  fixedEventOf,
  hasEmitterMethods,
  returnsEmitter,
} from "./calls.js";
import { carrierOf, consumerOf, destinationOf, isOpaque, onlyInspects, type Destination } from "./destinations.js";
import type { Emitter } from "./emitters.js";
import { membershipsOf } from "./families.js";

/** A use of an emitter that cannot be rewritten. */
export interface Interference {
  readonly obstacle: Obstacle;
  /** The events that it can touch; all if missing. */
  readonly events?: readonly EventName[] | undefined;
  readonly listener?: ts.Expression | undefined;
  /** The class that it was seen on. Other branches of the family are not concerned. */
  readonly class?: ts.ClassLikeDeclaration | undefined;
}

export interface Trace {
  readonly interferences: Interference[];
  /** Statements that set the listener limit, which can go when the emitter does. */
  readonly limits: ts.ExpressionStatement[];
  /** Something other than its events needs it to stay an emitter. */
  isNeeded: boolean;
}

/** Follows an emitter into the variables, fields and parameters where its type no longer says which emitter it is. */
export class Tracer {
  readonly #reach: Reach;
  readonly #emitter: Emitter;
  readonly #class: ts.ClassLikeDeclaration | undefined;
  readonly #trace: Trace;
  readonly #followed = new Set<ts.Node>();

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

  /** Looks at what is done with an expression whose value is the emitter. */
  value(expression: ts.Expression): void {
    const outer = carrierOf(expression);
    const access = accessOn(outer);
    if (access) {
      this.#member(access, outer);
      return;
    }
    if (assignmentTo(outer) || ts.isExpressionStatement(outer.parent)) return;
    this.#trace.isNeeded ||= this.#emitter.kind !== "class";
    if (isOnlyTested(outer)) return;
    if (ts.isVariableDeclaration(outer.parent) && ts.isObjectBindingPattern(outer.parent.name)) {
      const keys = outer.parent.name.elements.map(({ propertyName, name }) => (propertyName ?? name).getText());
      if (keys.some((key) => emitterMethodOf(ANY_EMITTER, key) ?? EMITTER_INTERNALS.has(key)))
        this.block("escape", outer.parent);
      return;
    }
    this.#handOver(outer);
  }

  follow(holder: ts.Declaration): void {
    if (this.#followed.has(holder)) return;
    this.#followed.add(holder);
    if (this.#reach.isExposed(holder)) {
      this.block("public", holder);
      return;
    }
    const hidden = classOfField(holder) && hiddenUseOf(this.#reach, holder);
    if (hidden) {
      this.block(hidden.kind, hidden.node);
      return;
    }
    for (const use of usesIn(this.#reach, holder)) this.value(use);
  }

  #isKnownBy(type: ts.Type): boolean {
    return membershipsOf(this.#reach, type).some((membership) => membership?.emitter === this.#emitter);
  }

  #member(access: MemberAccess, object: ts.Expression): void {
    const { project } = this.#reach;
    const name = memberName(access);
    const type = typeOf(project, object);
    const call = callOf(access);
    if (name === LISTENER_LIMIT.setter && call && ts.isExpressionStatement(call.parent)) {
      return void this.#trace.limits.push(call.parent);
    }
    const isInternal = name !== undefined && EMITTER_INTERNALS.has(name) && (name.startsWith("_") || !this.#class);
    if (isInternal || (name === undefined && !this.#isKnownBy(type))) {
      this.block("escape", access);
      return;
    }
    if (!emitterMethodOf(ANY_EMITTER, name)) {
      this.#trace.isNeeded ||= !this.#class || name === LISTENER_LIMIT.setter || name === LISTENER_LIMIT.getter;
      if (name === LISTENER_LIMIT.setter && call) this.value(call);
      return;
    }
    if (!call) {
      this.#trace.isNeeded = true;
      if (!isOnlyTested(access)) this.block("escape", access);
      return;
    }
    if (this.#isKnownBy(type)) return;
    const chain = chainFrom(project, ANY_EMITTER, object);
    for (const link of chain)
      this.block(isAny(type) ? "any" : "indirect", link.callee, eventsOfCall(project, link), link.listener);
    const last = chain.at(-1);
    if (last && returnsEmitter(project, last.call, last.method)) this.value(last.call);
  }

  #handOver(value: ts.Expression): void {
    const { project } = this.#reach;
    const destination = destinationOf(project, value);
    const consumer = consumerOf(value);
    const isEmitterType = hasEmitterMethods(project, destination.type ?? typeOf(project, value));
    if (consumer && !isEmitterType && onlyInspects(consumer, destination)) return;
    if (this.#emitter.kind === "class") {
      if (consumer && this.#isTakenApart(value, consumer)) this.block("escape", consumer);
      if (this.#keepsItsEvents(value, destination, isEmitterType)) return;
    }
    this.#trace.isNeeded ||= isEmitterType;
    if (destination.holder) this.follow(destination.holder);
    else this.block("escape", consumer ?? value.parent, consumer && this.#eventOfHelper(value, consumer));
  }

  /** Whether an instance goes where it is still known as its class, or where its events are out of reach. */
  #keepsItsEvents(value: ts.Expression, destination: Destination, isEmitterType: boolean): boolean {
    const { project } = this.#reach;
    const { holder, isUnseen, type = typeOf(project, value) } = destination;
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
  #isTakenApart(value: ts.Expression, call: ts.CallExpression | ts.NewExpression): boolean {
    const key = call.arguments?.[0] === value ? call.arguments[1] : undefined;
    if (key && ts.isStringLiteralLike(key)) return emitterMethodOf(ANY_EMITTER, key.text) !== undefined;
    return (
      ts.isPropertyAccessExpression(value) &&
      value.name.text === "prototype" &&
      isStandardCall(this.#reach.project, call)
    );
  }

  #eventOfHelper(value: ts.Expression, call: ts.CallExpression | ts.NewExpression): EventName[] | undefined {
    const name = calleeName(call);
    const [first, second] = call.arguments ?? [];
    const event =
      SINGLE_EVENT_HELPERS.has(name) && first === value && second && fixedEventOf(this.#reach.project, second);
    return event ? [event] : undefined;
  }
}

import { EVENT_NAME } from "../core/brands.js";
import { BOOLEAN, check, checkOptions, SIGNAL, type Rules } from "../core/checks.js";
import { Dispatcher } from "../core/dispatcher.js";
import { ERROR_RULES } from "../core/errors.js";
import type { ErrorOptions, Subscribable, SubscribeOptions } from "../core/types.js";
import type {
  ArgsOf,
  EmitterLike,
  EventNameOf,
  EventTargetLike,
  EmitterOnly,
  EmitterOnlyArgs,
  EventOf,
} from "./event-types.js";
import { methodsFor, SOURCE, type Methods } from "./source-methods.js";

/** Passed on to an EventTarget. */
export interface EventTargetOptions {
  capture?: boolean | undefined;
  passive?: boolean | undefined;
}

export interface ListenOptions extends EventTargetOptions, Pick<SubscribeOptions, "once" | "signal"> {}

export interface FromEventOptions extends EventTargetOptions, ErrorOptions {}

const TARGET_RULES: Rules = { capture: BOOLEAN, passive: BOOLEAN };
const FROM_EVENT_RULES: Rules = { ...TARGET_RULES, ...ERROR_RULES };
/** @internal */
export const LISTEN_RULES: Rules = { ...TARGET_RULES, once: BOOLEAN, signal: SIGNAL };

/** An event that an EventTarget sends only as an emitter, such as the "pong" of `ws`, as a Subscribable. */
export function fromEvent<Target extends EventTargetLike, Name extends string>(
  target: Target,
  name: Name & EmitterOnly<Target, Name>,
  options?: FromEventOptions,
): Subscribable<EmitterOnlyArgs<Target, Name>>;
/** One event of an EventTarget, as a Subscribable. It listens to the target only while it has listeners. */
export function fromEvent<Target extends EventTargetLike, Name extends string>(
  target: Target,
  name: Name,
  options?: FromEventOptions,
): Subscribable<[event: EventOf<Target, Name>]>;
/** One event of an emitter, as a Subscribable. It listens to the emitter only while it has listeners. */
export function fromEvent<Emitter extends EmitterLike, Name extends EventNameOf<Emitter>>(
  emitter: Emitter,
  name: Name,
  options?: ErrorOptions,
): Subscribable<ArgsOf<Emitter, Name>>;
export function fromEvent(source: unknown, name: unknown, options: FromEventOptions = {}): unknown {
  checkOptions(options, FROM_EVENT_RULES);
  return relay(source, name, options, (dispatcher, args) => void dispatcher.dispatch(...args)).event;
}

/** @internal A Dispatcher that, while it has listeners, has `deliver` called for each of the source's events. */
export function relay(
  source: unknown,
  name: unknown,
  options: FromEventOptions,
  deliver: (dispatcher: Dispatcher<unknown[]>, args: unknown[]) => unknown,
): Dispatcher<unknown[]> {
  check("source", source, SOURCE);
  check("event's name", name, EVENT_NAME);
  const { capture = false, passive, ...errorOptions } = options;
  const [add, remove] = methodsFor(source as object, String(name));
  // An emitter gets no third argument: eventemitter3 would take it for a context.
  const extra = add === "addEventListener" ? [passive === undefined ? { capture } : { capture, passive }] : [];
  const forward = (...args: unknown[]): unknown => deliver(dispatcher, args);
  const dispatcher = new Dispatcher<unknown[]>({
    ...errorOptions,
    name: String(name),
    onFirstListener: () => void (source as Methods)[add](name, forward, ...extra),
    onLastListener: () => void (source as Methods)[remove](name, forward, ...extra),
  });
  return dispatcher;
}

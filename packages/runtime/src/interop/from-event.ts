import { EVENT_NAME } from "../core/brands.js";
import { check, checkOptions, SIGNAL, type Rule, type Rules } from "../core/checks.js";
import { Dispatcher } from "../core/dispatcher.js";
import { ERROR_RULES } from "../core/errors.js";
import type { ErrorOptions, Subscribable, SubscribeOptions } from "../core/types.js";
import type { ArgsOf, EmitterLike, EventNameOf, EventOf, EventTargetLike } from "./event-types.js";

/** Passed on to an EventTarget. */
export interface EventTargetOptions {
  capture?: boolean | undefined;
  passive?: boolean | undefined;
}

export interface ListenOptions extends EventTargetOptions, Pick<SubscribeOptions, "once" | "signal"> {}

export interface FromEventOptions extends EventTargetOptions, ErrorOptions {}

const TARGET_RULES: Rules = { capture: ["a boolean"], passive: ["a boolean"] };
const FROM_EVENT_RULES: Rules = { ...TARGET_RULES, ...ERROR_RULES };
/** @internal */
export const LISTEN_RULES: Rules = { ...TARGET_RULES, once: ["a boolean"], signal: SIGNAL };

const METHOD_PAIRS = [
  ["addEventListener", "removeEventListener"],
  ["on", "off"],
  ["addListener", "removeListener"],
] as const;

type MethodPair = (typeof METHOD_PAIRS)[number];
type Methods = Record<MethodPair[number], (...args: unknown[]) => unknown>;

const methodsOf = (source: unknown): MethodPair | undefined =>
  METHOD_PAIRS.find((pair) => pair.every((name) => typeof (source as Partial<Methods> | null)?.[name] === "function"));

const SOURCE: Rule = ["an EventTarget or an emitter", (value) => !!methodsOf(value)];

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
export function fromEvent(source: unknown, name: unknown, options: FromEventOptions = {}): Subscribable<never> {
  checkOptions(options, FROM_EVENT_RULES);
  return relay<never>(source, name, options);
}

/** @internal */
export function relay<Args extends unknown[]>(
  source: unknown,
  name: unknown,
  options: FromEventOptions,
): Subscribable<Args> {
  check("source", source, SOURCE);
  check("The event's name", name, EVENT_NAME);
  const { capture = false, passive, ...errorOptions } = options;
  const [add, remove] = methodsOf(source) as MethodPair;
  // An emitter gets no third argument: eventemitter3 would take it for a context.
  const extra = add === "addEventListener" ? [passive === undefined ? { capture } : { capture, passive }] : [];
  const forward = (...args: Args): void => void dispatcher.dispatch(...args);
  const dispatcher = new Dispatcher<Args>({
    ...errorOptions,
    name: String(name),
    onFirstListener: () => void (source as Methods)[add](name, forward, ...extra),
    onLastListener: () => void (source as Methods)[remove](name, forward, ...extra),
  });
  return dispatcher.event;
}

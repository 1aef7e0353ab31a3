import { isHub, SUBSCRIBABLE } from "../core/brands.js";
import { check, checkOptions, FUNCTION, throwDetached } from "../core/checks.js";
import { throwAll } from "../core/errors.js";
import type { Callable } from "../core/layout.js";
import { DISPOSE } from "../core/shared.js";
import type { AbortSignalLike, Disposes, Subscribable, SubscribeOptions, Subscription } from "../core/types.js";
import type { EventMap, SubscribableHub } from "../hub.js";
import type {
  ArgsOf,
  EmitterLike,
  EmitterOnly,
  EmitterOnlyArgs,
  EventNameOf,
  EventTargetLike,
  TakenBy,
  TargetListener,
} from "../interop/event-types.js";
import { LISTEN_RULES, relay, type ListenOptions } from "../interop/from-event.js";
import { claim } from "../owner/listeners.js";
import { STATE, ScopeState, TEARDOWN } from "./scope-state.js";

/** What a Scope can own. */
export type Teardown =
  | (() => unknown)
  | { dispose(): unknown }
  | { unsubscribe(): unknown }
  | ([keyof Disposes] extends [never] ? never : Disposes);

/** `AbortSignal`, where the user's libraries declare it. */
type HostAbortSignal = typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
  ? Signal
  : AbortSignalLike;

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging */
// Gives the class `[Symbol.dispose]` only where the user's libraries declare that symbol.
export interface Scope extends Disposes {}

/** Owns subscriptions and other resources, and ends them together. It can be a base class. */
export class Scope {
  /** @internal One symbol cannot clash with a subclass's fields, and can be read through a Proxy. */
  readonly [STATE] = new ScopeState();

  get disposed(): boolean {
    return this[STATE].disposed;
  }

  /** Whether this scope, or one that owns it, is suspended. */
  get suspended(): boolean {
    return this[STATE].suspensions > 0;
  }

  /** Aborts when the scope is disposed. */
  get signal(): HostAbortSignal {
    const state = this[STATE];
    state.controller ??= new AbortController();
    if (state.disposed) state.controller.abort();
    return state.controller.signal;
  }

  /** Takes ownership of `member` and returns it. If the scope is already disposed, disposes it at once. */
  add<Member extends Teardown>(member: Member): Member {
    check("member of a Scope", member, TEARDOWN);
    stateOf(this, "add").add(member);
    return member;
  }

  /** A new scope that is disposed and suspended with this one, and can also end earlier. */
  child(): Scope {
    return this.add(new Scope());
  }

  /** Subscribes until the scope is disposed. */
  listen<Args extends unknown[], Result, This = undefined>(
    source: Subscribable<Args, Result>,
    listener: (this: This, ...args: Args) => Result,
    options?: SubscribeOptions<This>,
  ): Subscription;
  /** Listens to one of a hub's events until the scope is disposed. */
  listen<Events extends EventMap<Events>, Name extends keyof Events, This = undefined>(
    hub: SubscribableHub<Events>,
    name: Name,
    listener: (this: This, ...args: Events[Name]) => unknown,
    options?: SubscribeOptions<This>,
  ): Subscription;
  /** Listens to an event that an EventTarget sends only as an emitter, such as the "pong" of `ws`. */
  listen<Target extends EventTargetLike, Name extends string>(
    target: Target,
    name: Name & EmitterOnly<Target, Name>,
    listener: (this: Target, ...args: EmitterOnlyArgs<Target, Name>) => unknown,
    options?: ListenOptions,
  ): Subscription;
  /** Listens to an EventTarget until the scope is disposed. */
  listen<Target extends EventTargetLike, Name extends string>(
    target: Target,
    name: Name,
    listener: TargetListener<Target, Name>,
    options?: ListenOptions,
  ): Subscription;
  /** Listens to an emitter until the scope is disposed. */
  listen<
    Emitter extends EmitterLike,
    Name extends EventNameOf<Emitter>,
    Listener extends (this: Emitter, ...args: ArgsOf<Emitter, Name>) => unknown,
  >(
    emitter: Emitter,
    name: Name,
    listener: Listener & TakenBy<Emitter, Name, Listener>,
    options?: Pick<ListenOptions, "once" | "signal">,
  ): Subscription;
  listen(source: unknown, ...rest: unknown[]): Subscription {
    const state = stateOf(this, "listen");
    if (isHub(source) && typeof rest[0] !== "function") source = source.event(rest.shift());
    else if (typeof rest[0] !== "function" && (rest.length >= 2 || !("subscribe" in Object(source)))) {
      return listenByName(this, source, ...(rest as [unknown, unknown, ListenOptions?]));
    }
    const [listener, options] = rest as [Callable, SubscribeOptions?];
    check("source", source, SUBSCRIBABLE);
    check("listener", listener, FUNCTION);
    return this.add((source as Subscribable).subscribe(state.wrapperFor(listener), optionsFor(this, options)));
  }

  /** Until `resume`, the subscriptions of this scope and its children miss their events. They keep their places. */
  suspend(): void {
    stateOf(this, "suspend").setSuspended(true);
  }

  resume(): void {
    stateOf(this, "resume").setSuspended(false);
  }

  /** Aborts `signal`, then disposes every member, last first. Then throws what they threw. */
  dispose(): void {
    throwAll(stateOf(this, "dispose").dispose(), "Scope.dispose");
  }

  /** @internal */
  [DISPOSE](): void {
    this.dispose();
  }
}

const stateOf = (scope: Partial<Scope> | undefined, method: string): ScopeState =>
  scope?.[STATE] ?? throwDetached(method);

/** On a disposed scope, subscribing with its aborted signal checks the arguments and opens nothing. */
const optionsFor = (scope: Scope, options: SubscribeOptions | undefined): SubscribeOptions | undefined =>
  scope.disposed ? { ...options, signal: scope.signal } : options;

function listenByName(
  scope: Scope,
  source: unknown,
  name: unknown,
  listener: unknown,
  options: ListenOptions = {},
): Subscription {
  checkOptions(options, LISTEN_RULES);
  const { once, signal, capture, passive } = options;
  // The source gets the listener's result or error, as if the listener had been added to it directly.
  const dispatcher = relay(source, name, { capture, passive }, ({ _firstEntry: entry }, args) => {
    const call = entry && claim(entry);
    return call?.listener.apply(source, args);
  });
  return scope.add(dispatcher.subscribe(listener as Callable, optionsFor(scope, { once, signal })));
}

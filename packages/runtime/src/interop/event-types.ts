// Reads event names and arguments off other libraries' types, by shape alone.

export interface EventTargetLike {
  addEventListener(...args: never): unknown;
  removeEventListener(...args: never): unknown;
}

/** An object that is an EventTarget too is listened to as one, but see `EmitterOnly`. */
export type EmitterLike = { addEventListener?: undefined } & (
  | { on(...args: never): unknown; off(...args: never): unknown }
  | { addListener(...args: never): unknown; removeListener(...args: never): unknown }
);

type ParametersOf<Listener> = Listener extends (...args: infer Args) => unknown ? Args : never;
type Or<Found, Fallback> = [Found] extends [never] ? Fallback : Found;

/** The parameters of each overload. Inference sees only the last, so those seen are moved to the front one by one. */
type Overloads<Method, Seen = unknown, Steps extends 0[] = []> = Steps["length"] extends 32
  ? never
  : Seen & Method extends (...args: infer Args) => infer Result
    ? Args | Overloads<Method, Seen & ((...args: Args) => Result), [...Steps, 0]>
    : never;

type PlainEvent<Target> = Target extends { addEventListener(name: never, listener: infer Listener): unknown }
  ? Or<ParametersOf<Listener>[0], unknown>
  : unknown;

/** The event of the target's `on…` property, or else its plain `Event`. */
export type EventOf<Target, Name extends string> = Target extends unknown
  ? `on${Name}` extends keyof Target
    ? Exclude<ParametersOf<Target[`on${Name}`]>[0], string>
    : PlainEvent<Target>
  : never;

type HandlerProperties<Target> = Exclude<Extract<keyof Target, `on${Lowercase<string>}`>, "on" | "once">;

/** `Name`, if an EventTarget sends that event only as an emitter. The rule is that of `methodsFor`. */
export type EmitterOnly<Target, Name extends string> = Target extends { on: unknown; dispatchEvent?: undefined }
  ? [HandlerProperties<Target>] extends [never]
    ? never
    : `on${Name}` extends keyof Target
      ? never
      : Name
  : never;

/** From an overload for this name among others, as in `on(event: "ping" | "pong", …)`. */
type SharedOverloadArgs<Call, Name> = Call extends [infer Named, infer Listener, ...unknown[]]
  ? string extends Named
    ? never
    : Name extends Named
      ? ParametersOf<Listener>
      : never
  : never;

export type EmitterOnlyArgs<Target, Name> = Extract<
  Or<SharedOverloadArgs<Subscribes<Target>, Name>, Untyped>,
  unknown[]
>;

/** A method, so that a listener may ask for a narrower event than we could find, such as a `CustomEvent`. */
export type TargetListener<Target extends EventTargetLike, Name extends string> = {
  listener(this: Target, event: EventOf<Target, Name>): unknown;
}["listener"];

type Subscribes<Emitter> = Overloads<
  Emitter extends { on: infer On } ? On : Emitter extends { addListener: infer Add } ? Add : never
>;

type NamesIn<Call> = Call extends [infer Name, ...unknown[]] ? Name : never;

export type EventNameOf<Emitter> = PropertyKey &
  (unknown extends NamesIn<Subscribes<Emitter>>
    ? Emitter extends { eventNames(): (infer Name)[] }
      ? Name
      : unknown
    : NamesIn<Subscribes<Emitter>>);

/** From an overload for this very name, as streams have. */
type OverloadArgs<Call, Name> = Call extends [infer Named, infer Listener, ...unknown[]]
  ? [Named, Name] extends [Name, Named]
    ? ParametersOf<Listener>
    : never
  : never;

/** Of all the events' arguments, those for which `on` takes a listener under this name. */
type Accepted<Emitter, Name, Args> = Args extends unknown[]
  ? Emitter extends { on: (name: Name, listener: (...args: Args) => void) => unknown }
    ? (...args: Args) => void
    : never
  : never;

/** A listener that ignores arguments is accepted too. The one we want is the one that all the others can stand for. */
type Fullest<Listener, All = Listener> = Listener extends unknown
  ? [All] extends [Listener]
    ? Listener
    : never
  : never;

/** From an event map, as eventemitter3 and typed-emitter have. */
type MappedArgs<Emitter, Name> = Emitter extends { emit(name: infer Names, ...args: infer Args): unknown }
  ? Name extends Names
    ? ParametersOf<Fullest<Accepted<Emitter, Name, Args>>>
    : never
  : never;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- what an untyped emitter gives its listeners
type Untyped = any[];

export type ArgsOf<Emitter, Name> = Emitter extends unknown
  ? Extract<Or<OverloadArgs<Subscribes<Emitter>, Name>, Or<MappedArgs<Emitter, Name>, Untyped>>, unknown[]>
  : never;

/** Node's event maps give no arguments away, but `on` can still be asked whether it would take a listener. */
export type TakenBy<Emitter, Name, Listener> = Emitter extends { on: unknown }
  ? Emitter extends { on: (name: Name, listener: Listener) => unknown }
    ? unknown
    : never
  : unknown;

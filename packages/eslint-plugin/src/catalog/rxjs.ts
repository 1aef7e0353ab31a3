import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

/** It gives only its last value, as it completes. */
export const ONE_SHOT_SUBJECT = "AsyncSubject";
export const RXJS_PACKAGE = "rxjs";

const RXJS: Library = {
  name: "rxjs",
  family: "rxjs",
  packages: [RXJS_PACKAGE],
  types: ["Observable"],
  methods: {
    subscribe: { action: "subscribe", listener: 0, returns: "handle" },
    next: { action: "dispatch", payload: 0 },
    error: { action: "dispatch", payload: 0 },
    complete: { action: "clear" },
    unsubscribe: { action: "clear" },
  },
};

/** When the observable that a function makes completes. */
export type Creation =
  | "soon"
  | "never"
  /** When it has no period, which is its second argument. */
  | "without period"
  /** With the last of its inputs. */
  | "with all"
  /** With the first. */
  | "with any";

export const CREATIONS: ReadonlyMap<string, Creation> = new Map([
  ...["of", "range", "ajax", "fromFetch", "throwError", "bindCallback", "bindNodeCallback", "EMPTY", "empty"].map(
    (name) => [name, "soon"] as const,
  ),
  ...["interval", "animationFrames"].map((name) => [name, "never"] as const),
  ...["combineLatest", "merge", "concat", "forkJoin", "from", "defer"].map((name) => [name, "with all"] as const),
  ...["zip", "race"].map((name) => [name, "with any"] as const),
  ["timer", "without period"],
]);

/** What an operator does to the end of its chain. Those that are not listed pass it on. */
export type Operator =
  /** Ends the chain when its notifier fires. */
  | "until"
  /** Ends it after some values. */
  | "take"
  /** Subscribes to the observables in its arguments, which go on after the source has completed. */
  | "join"
  /** The same, for observables that are the source's values. */
  | "flatten"
  /** Listens to the observables in its arguments for as long as the source goes on. */
  | "consult"
  /** Ends it with the first of its inputs that ends. */
  | "zip"
  /** Without a count, subscribes to its source again for good. */
  | "repeat"
  /** Without `refCount`, stays subscribed to its source when its own subscribers have left. */
  | "replay";

const OPERATOR_NAMES: Readonly<Record<Operator, readonly string[]>> = {
  until: ["takeUntil"],
  take: ["take", "takeWhile", "first", "find", "findIndex", "elementAt", "isEmpty"],
  join: [
    ...["switch", "merge", "concat", "exhaust", "flat"].flatMap((way) => [`${way}Map`, `${way}MapTo`]),
    ...["combineLatestWith", "mergeWith", "concatWith", "expand", "catchError"],
  ],
  flatten: ["switchAll", "mergeAll", "concatAll", "exhaustAll"],
  consult: ["withLatestFrom", "sample", "buffer", "window"],
  zip: ["zipWith", "raceWith"],
  repeat: ["repeat"],
  replay: ["shareReplay"],
};

export const OPERATORS: ReadonlyMap<string, Operator> = new Map(
  Object.entries(OPERATOR_NAMES).flatMap(([operator, names]) =>
    names.map((name) => [name, operator as Operator] as const),
  ),
);

/** Operators of other packages that end a chain with its component. */
export const UNTIL_DESTROYED = /until(?!\w*Changed)\w*(destroy|unmount|dispos)|^takeUntil\w|^autoUnsubscribe$/i;

export const facts: Facts = { libraries: [RXJS], effectClasses: ["Observable"], adapters: ["fromEvent"] };

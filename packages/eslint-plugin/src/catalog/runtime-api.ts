// The parts of our own runtime that are not methods of an event source.

/** A class that can dispatch, and how it gives a view that cannot. */
export interface OwnerType {
  readonly name: string;
  readonly viewMember: string;
  readonly viewType: string;
}

export const OWNER_TYPES: readonly OwnerType[] = [
  { name: "Dispatcher", viewMember: "event", viewType: "Subscribable" },
  { name: "EventHub", viewMember: "events", viewType: "SubscribableHub" },
];

/** A function that acts on the event which is its first argument. */
export interface RuntimeFunction {
  readonly action: "dispatch" | "subscribe" | "clear";
  readonly listener?: number;
  /** It gets round the owner, which only a test may do. */
  readonly isForTests?: boolean;
}

const DISPATCH: RuntimeFunction = { action: "dispatch" };

export const RUNTIME_FUNCTIONS: ReadonlyMap<string, RuntimeFunction> = new Map([
  ["collect", DISPATCH],
  ["dispatchUntil", DISPATCH],
  ["dispatchTo", DISPATCH],
  ["dispatchSerial", DISPATCH],
  ["dispatchParallel", DISPATCH],
  ["dispatchDeferred", DISPATCH],
  ["dispatchForTest", { ...DISPATCH, isForTests: true }],
  ["clearForTest", { action: "clear", isForTests: true }],
  ["subscribeWeak", { action: "subscribe", listener: 2 }],
  ["nextEvent", { action: "subscribe" }],
  ["iterate", { action: "subscribe" }],
  ["toStoreSubscribe", { action: "subscribe" }],
]);

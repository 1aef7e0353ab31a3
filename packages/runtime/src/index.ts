export { callEach, type CallEachOptions } from "./call-each.js";
export { Dispatcher } from "./core/dispatcher.js";
export { setErrorHandler } from "./core/errors.js";
export type {
  AbortSignalLike,
  DispatcherOptions,
  ErrorContext,
  ErrorHandler,
  ErrorOptions,
  ErrorPolicy,
  Listener,
  Subscribable,
  SubscribeOptions,
  Subscription,
} from "./core/types.js";
export type { SafeEmitterOptions } from "./drop-in/emitter.js";
export { safeEmitter } from "./drop-in/safe-emitter.js";
export { fromEvent, type FromEventOptions, type ListenOptions } from "./interop/from-event.js";
export { Scope, type Teardown } from "./scope/scope.js";
export { EventHub, type EventHubOptions, type SubscribableHub } from "./hub.js";
export { toStoreSubscribe } from "./interop/external-store.js";
export { toObservable } from "./interop/observable.js";
export { dispatchDeferred, dispatchParallel, dispatchSerial } from "./owner/asynchronous.js";
export { collect, dispatchTo, dispatchUntil, snapshot, type SnapshotItem } from "./owner/selective.js";
export { iterate, type IterateOptions } from "./subscriber/iterate.js";
export { nextEvent } from "./subscriber/next-event.js";
export { subscribeWeak } from "./subscriber/weak.js";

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
export { safeEmitter } from "./drop-in/safe-emitter.js";
export { fromEvent, type FromEventOptions, type ListenOptions } from "./interop/from-event.js";
export { Scope, type Teardown } from "./scope/scope.js";

import type { Emitter, EventName } from "./emitter.js";

const REJECTION_METHOD = Symbol.for("nodejs.rejection");

/** Node has no public way to ask an emitter whether it captures rejections. */
function findCaptureFlag(emitter: object | null): symbol | undefined {
  if (!emitter) return undefined;
  const own = Object.getOwnPropertySymbols(emitter).find((symbol) => symbol.description === "kCapture");
  return own ?? findCaptureFlag(Object.getPrototypeOf(emitter) as object | null);
}

const flagsByPrototype = new WeakMap<object, symbol | undefined>();

/** The key that says so, if the emitter captures rejections. */
export function captureFlagOf(emitter: Emitter): symbol | undefined {
  const prototype = (Object.getPrototypeOf(emitter) as object | null) ?? emitter;
  // Plain objects that have an emitter mixed in share a prototype that says nothing about them.
  if (prototype === Object.prototype || !flagsByPrototype.has(prototype)) {
    flagsByPrototype.set(prototype, findCaptureFlag(emitter));
  }
  const flag = flagsByPrototype.get(prototype);
  return flag && Reflect.get(emitter, flag) ? flag : undefined;
}

/** Does what Node documents for `captureRejections`, on an emitter that has that on. */
export function captureRejection(
  emitter: Emitter,
  flag: symbol,
  type: EventName,
  result: object,
  args: unknown[],
): void {
  const route = (error: unknown): void => {
    const method: unknown = Reflect.get(emitter, REJECTION_METHOD);
    if (typeof method === "function") {
      method.call(emitter, error, type, ...args);
      return;
    }
    // An 'error' listener that rejects must not be captured in turn.
    const captures: unknown = Reflect.get(emitter, flag);
    Reflect.set(emitter, flag, false);
    try {
      emitter.emit("error", error);
    } finally {
      Reflect.set(emitter, flag, captures);
    }
  };
  try {
    const { then } = result as { then?: unknown };
    // Outside the promise chain, so that an unheard 'error' is an uncaught exception.
    if (typeof then === "function")
      then.call(result, undefined, (error: unknown) => queueMicrotask(() => route(error)));
  } catch (error) {
    emitter.emit("error", error);
  }
}

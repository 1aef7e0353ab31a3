import type { Emitter, EventName } from "./emitter.js";

const REJECTION_METHOD = Symbol.for("nodejs.rejection");

/** Node has no public way to ask an emitter whether it captures rejections. */
function captureFlagOf(emitter: object | null): symbol | undefined {
  if (!emitter) return undefined;
  const own = Object.getOwnPropertySymbols(emitter).find((symbol) => symbol.description === "kCapture");
  return own ?? captureFlagOf(Object.getPrototypeOf(emitter) as object | null);
}

const flagsByPrototype = new WeakMap<object, symbol | undefined>();

/** Does what Node documents for `captureRejections`, if the emitter has that on. Returns whether it has. */
export function captureRejection(
  emitter: Emitter,
  type: EventName,
  result: PromiseLike<unknown>,
  args: unknown[],
): boolean {
  const prototype = Object.getPrototypeOf(emitter) as object;
  if (!flagsByPrototype.has(prototype)) flagsByPrototype.set(prototype, captureFlagOf(emitter));
  const flag = flagsByPrototype.get(prototype);
  if (!flag || !Reflect.get(emitter, flag)) return false;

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
  // Outside the promise chain, so that an unheard 'error' is an uncaught exception.
  result.then(undefined, (error: unknown) => queueMicrotask(() => route(error)));
  return true;
}

// node:events, and its port for browsers, the `events` package.
import { isThenable } from "../core/brands.js";
import type { Callable } from "../core/entry.js";
import { throwAll, watchRejection } from "../core/errors.js";
import type { Emit, Family } from "./family.js";
import { enter, leave, listenerFailed, sourceOf, type Emitter, type EventName } from "./frames.js";

/** A listener, or the wrapper that `once` puts around one. */
type Item = Callable & { listener?: Callable };

export interface NodePrototype {
  readonly emit: Emit<Item>;
  readonly constructor: { readonly errorMonitor?: symbol };
}

const REJECTION_METHOD = Symbol.for("nodejs.rejection");

export function nodeFamily(root: NodePrototype): Family<Item> {
  const { errorMonitor } = root.constructor;
  // Node has no public way to ask an emitter whether it captures rejections.
  const captureFlag = Object.getOwnPropertySymbols(root).find((symbol) => symbol.description === "kCapture");

  function watch(
    emitter: Emitter,
    type: EventName,
    result: PromiseLike<unknown>,
    item: Item,
    ...args: unknown[]
  ): void {
    if (captureFlag && Reflect.get(emitter, captureFlag)) captureRejection(emitter, captureFlag, result, type, args);
    else watchRejection(sourceOf(emitter, type), result, item.listener ?? item);
  }

  const createEmit = (handlesErrorEvent: boolean): Emit<Item> =>
    function emit(type, ...args) {
      const events = this._events;
      if (type === "error" && handlesErrorEvent) {
        if (events?.error === undefined) return root.emit.call(this, type, ...args);
        if (errorMonitor && events[errorMonitor] !== undefined) this.emit(errorMonitor, ...args);
      }
      const stored = events?.[type];
      if (stored === undefined) return false;
      const frame = enter(this, type);
      if (frame === undefined) return false;
      let errors: unknown[] | undefined;
      try {
        let item: Item | undefined;
        let count = 1;
        if (typeof stored === "function") {
          item = stored;
        } else {
          item = stored[0];
          count = stored.length;
          frame.items = stored.slice();
        }
        for (let next = 1; ; item = (frame.items as Item[])[next++]) {
          if (item !== undefined) {
            try {
              const result = item.apply(this, args);
              if (result !== undefined && isThenable(result)) watch(this, type, result, item, ...args);
            } catch (error) {
              errors = listenerFailed(frame, error, item.listener ?? item, errors);
            }
          }
          if (next >= count) break;
        }
      } finally {
        leave(frame);
      }
      if (errors !== undefined) throwAll(errors, String(type));
      return true;
    };

  return {
    emit: createEmit(true),
    deliver: createEmit(false),
    standIn: (item, call) => Object.assign((...args: unknown[]) => call(...args), { listener: item.listener ?? item }),
  };
}

/** What Node documents for `captureRejections`. */
function captureRejection(
  emitter: Emitter,
  flag: symbol,
  result: PromiseLike<unknown>,
  type: EventName,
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
  result.then(undefined, (error: unknown) => {
    // Outside the promise chain, so that an unheard 'error' is an uncaught exception.
    queueMicrotask(() => {
      route(error);
    });
  });
}

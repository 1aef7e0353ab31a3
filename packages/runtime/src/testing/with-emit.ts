// One method through which all of an object's dispatches pass, as they did while it was an emitter.
import { hasTag } from "../core/brands.js";
import { ownersBehind } from "./as-owner.js";

type Method = (...args: unknown[]) => unknown;

export interface Emitting {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a stub may declare any payload
  emit(name: any, ...payload: any[]): boolean;
}

interface Source {
  readonly name?: string | undefined;
  dispatch: Method;
}

const routed = new WeakSet<object>();

/**
 * Makes each dispatch of an object's events go through its `emit(name, ...payload)`, so that one spy or stub sees them
 * all, and returns the object. An event is known by its Dispatcher's `name` after the first dot: `joined` for
 * `Room.joined`. Other names go on to the `emit` that the object had. An emitter without Dispatchers is left alone.
 */
export function withEmit<Owner extends object>(owner: Owner): Owner & Emitting {
  if (Object(owner) !== owner) throw new TypeError("withEmit needs the object that has the events.");
  const emitter = owner as Owner & Emitting;
  // Descriptors, so that no getter runs.
  const fields = Object.values(Object.getOwnPropertyDescriptors(owner)).map(({ value }) => value as unknown);
  const sources = new Set(fields.flatMap(ownersBehind).filter(isSource));
  if ((sources.size === 0 && "emit" in owner) || routed.has(owner)) return emitter;
  routed.add(owner);

  const deliveries = new Map<unknown, Method>();
  const own = Object.getOwnPropertyDescriptor(owner, "emit")?.value as Method | undefined;
  define(owner, "emit", (name, ...payload) => {
    const deliver = deliveries.get(name);
    if (deliver) return deliver(...payload);
    const emit = own ?? (Object.getPrototypeOf(owner) as { emit?: Method } | null)?.emit;
    return emit ? emit.call(owner, name, ...payload) : false;
  });
  for (const source of sources) {
    const dispatch = source.dispatch.bind(source);
    if (hasTag(source, "EventHub")) {
      // A hub has no list of its names.
      define(source, "dispatch", (name, ...payload) => {
        deliveries.set(name, (...args) => dispatch(name, ...args));
        return emitter.emit(name, ...payload);
      });
    } else if (source.name !== undefined) {
      const name = source.name.slice(source.name.indexOf(".") + 1);
      deliveries.set(name, dispatch);
      define(source, "dispatch", (...payload) => {
        // Another of the object's Dispatchers may have the same name.
        deliveries.set(name, dispatch);
        return emitter.emit(name, ...payload);
      });
    }
  }
  return emitter;
}

const isSource = (value: unknown): value is Source =>
  hasTag(value, "event-safety.Dispatcher") || hasTag(value, "EventHub");

/** Not enumerable, like a method, so that comparisons and snapshots of the object stay as they are. */
function define(object: object, key: string, value: Method): void {
  Object.defineProperty(object, key, { value, writable: true, configurable: true, enumerable: false });
}

import { check, checkOptions, FUNCTION } from "../core/checks.js";
import type { Callable } from "../core/entry.js";
import { ERROR_RULES } from "../core/errors.js";
import type { ErrorOptions } from "../core/types.js";
import { eventemitter3Family } from "./eventemitter3-family.js";
import type { Emit, Family } from "./family.js";
import { OPTIONS, type Emitter } from "./emitter.js";
import { noteRemoval } from "./frames.js";
import { nodeFamily, type NodePrototype } from "./node-family.js";
import { guardOverriddenEmit, withRealListeners } from "./overridden-emit.js";

export type EmitterClass = abstract new (...args: never) => { emit(...args: never): unknown };

type Prototype = Record<string, Callable | undefined> & { readonly emit: Emit<unknown> };

const REMOVING_METHODS = ["removeListener", "off", "removeAllListeners"];
const ADDING_METHODS = ["addListener", "on", "once", "prependListener", "prependOnceListener"];

const withDefaultOptions = new WeakMap<EmitterClass, EmitterClass>();

/**
 * A subclass of an emitter class whose `emit` never calls a removed listener, loses no error and ends runaway
 * recursion. Everything else stays the base's. The default policy is `"rethrow"`.
 *
 * @param Base - `EventEmitter` of `node:events`, `events` or `eventemitter3`, or a subclass of one.
 */
export function safeEmitter<Base extends EmitterClass>(Base: Base, options?: ErrorOptions): Base {
  check("The base of safeEmitter", Base, FUNCTION);
  if (options !== undefined) {
    checkOptions(options, ERROR_RULES);
    return extend(Base, options) as Base;
  }
  if (isSafe(Base)) return Base;
  if (!withDefaultOptions.has(Base)) withDefaultOptions.set(Base, extend(Base, {}));
  return withDefaultOptions.get(Base) as Base;
}

const isSafe = (Base: EmitterClass): boolean => OPTIONS in Object(Base.prototype);

function extend(Base: EmitterClass, options: ErrorOptions): EmitterClass {
  const methods = isSafe(Base) ? {} : safeMethods(Base);
  const Safe = subclassOf(Base);
  const inherited = (Base.prototype as Partial<Emitter>)[OPTIONS];
  const {
    errors = inherited?.errors ?? "rethrow",
    onError = inherited?.onError,
    maxDepth = inherited?.maxDepth,
  } = options;
  Object.defineProperty(Safe.prototype, OPTIONS, { value: { errors, onError, maxDepth } });
  // By assignment, so that they are enumerable as the base's are, for code that mixes an emitter's methods in.
  Object.assign(Safe.prototype, methods);
  return Safe;
}

/** Can be called without `new` if its base can, as code compiled to ES5 does. */
function subclassOf(Base: EmitterClass): EmitterClass {
  const isClass = !Object.getOwnPropertyDescriptor(Base, "prototype")?.writable;
  const Safe = isClass
    ? class extends (Base as unknown as new () => object) {}
    : function (this: unknown, ...args: unknown[]): unknown {
        return Reflect.apply(Base, this, args);
      };
  Object.setPrototypeOf(Safe.prototype, Base.prototype as object);
  Object.defineProperty(Safe, "name", { value: Base.name });
  return Object.setPrototypeOf(Safe, Base) as EmitterClass;
}

function safeMethods(Base: EmitterClass): Record<string, unknown> {
  const base = Base.prototype as Prototype;
  const root = rootOf(base);
  const family = root && familyOf(root, base);
  if (!family) {
    throw new TypeError(
      `safeEmitter does not support ${Base.name || "this base"}: ` +
        "it must be, or extend, the EventEmitter of node:events, events 3 or eventemitter3",
    );
  }
  const overridesEmit = base.emit !== root.emit;
  const methods: Record<string, unknown> = { emit: overridesEmit ? guardOverriddenEmit(base, family) : family.emit };
  for (const name of overridesEmit ? [...REMOVING_METHODS, ...ADDING_METHODS] : REMOVING_METHODS) {
    if (!base[name]) continue;
    const change = function (this: Emitter, ...args: unknown[]): unknown {
      const result = (base[name] as Callable).apply(this, args);
      noteRemoval(this);
      return result;
    };
    methods[name] = overridesEmit
      ? function (this: Emitter, ...args: unknown[]): unknown {
          return withRealListeners(this, () => change.apply(this, args));
        }
      : change;
  }
  if (base.off === base.removeListener) methods.off = methods.removeListener;
  return methods;
}

/** The prototype that first defined `emit`. */
function rootOf(prototype: object | null | undefined): Prototype | undefined {
  if (!prototype) return undefined;
  const deeper = rootOf(Object.getPrototypeOf(prototype) as object | null);
  return deeper ?? (Object.hasOwn(prototype, "emit") ? (prototype as Prototype) : undefined);
}

function familyOf(root: Prototype, base: Prototype): Family | undefined {
  if ("_eventsCount" in root && "rawListeners" in root)
    return nodeFamily(root as unknown as NodePrototype, base !== root) as Family;
  if ((root.constructor as { prefixed?: unknown }).prefixed === false)
    return eventemitter3Family(base !== root) as Family;
  return undefined;
}

import { check, checkOptions, FUNCTION, rule } from "../core/checks.js";
import { ERROR_RULES } from "../core/errors.js";
import { OPTIONS, type Emitter, type SafeEmitterOptions } from "./emitter.js";
import { methodsWithOptions, safeMethods } from "./methods.js";

export type EmitterClass = abstract new (...args: never) => { emit(...args: never): unknown };

const withDefaultOptions = new WeakMap<EmitterClass, EmitterClass>();

/**
 * A subclass of an emitter class whose `emit` never calls a removed listener, loses no error and ends runaway
 * recursion. Everything else stays the base's. The default policy is `"rethrow"`.
 *
 * @param Base - `EventEmitter` of `node:events`, `events` or `eventemitter3`, or a subclass of one.
 */
export function safeEmitter<Base extends EmitterClass>(Base: Base, options?: SafeEmitterOptions): Base {
  check("base of safeEmitter", Base, FUNCTION);
  if (options !== undefined) {
    checkOptions(options, { ...ERROR_RULES, stopOn: rule("an array of names", Array.isArray) });
    return extend(Base, options) as Base;
  }
  if (isSafe(Base)) return Base;
  if (!withDefaultOptions.has(Base)) withDefaultOptions.set(Base, extend(Base, {}));
  return withDefaultOptions.get(Base) as Base;
}

const isSafe = (Base: EmitterClass): boolean => OPTIONS in Object(Base.prototype);

function extend(Base: EmitterClass, given: SafeEmitterOptions): EmitterClass {
  const base = Base.prototype as Emitter | undefined;
  const inherited = base?.[OPTIONS];
  const {
    errors = inherited?.errors ?? "rethrow",
    onError = inherited?.onError,
    maxDepth = inherited?.maxDepth,
  } = given;
  const stopOn = [...(inherited?.stopOn ?? []), ...(given.stopOn ?? [])];
  const options = { errors, onError, maxDepth, stopOn };
  const methods = base && inherited ? methodsWithOptions(base, options) : safeMethods(base, options);
  if (!methods) {
    throw new TypeError(
      `safeEmitter does not support ${Base.name || "this base"}. ` +
        "Give it the EventEmitter of node:events, events 3 or eventemitter3, or a class that extends one.",
    );
  }
  const Safe = subclassOf(Base);
  // Enumerable, as the base's methods are, for code that mixes an emitter in.
  for (const [key, value] of [...Object.entries(methods), [OPTIONS, options] as const]) {
    Object.defineProperty(Safe.prototype, key, { value, enumerable: true, writable: true, configurable: true });
  }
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

// The methods of a drop-in's prototype.
import type { Callable } from "../core/layout.js";
import type { ErrorOptions } from "../core/types.js";
import type { Emitter, EventName } from "./emitter.js";
import { eventemitter3Family } from "./eventemitter3-family.js";
import type { Emit, Family } from "./family.js";
import { isEmitting } from "./frames.js";
import { nodeFamily } from "./node-family.js";
import { guardOverriddenEmit, originalOf, withRealListeners } from "./overridden-emit.js";
import { removing } from "./removals.js";

type Method = (this: Emitter, ...args: unknown[]) => unknown;
type Methods = Record<string, unknown>;
type Prototype = Methods & { readonly emit: Emit };

const REMOVING_METHODS = ["removeListener", "off", "removeAllListeners"];
const ADDING_METHODS = ["addListener", "on", "once", "prependListener", "prependOnceListener"];

/** The base that each of our `emit`s was made for. */
const bases = new WeakMap<object, Prototype>();

/** What a subclass of `base` must define. Nothing if the base is not supported. */
export function safeMethods(prototype: object | undefined, options: ErrorOptions): Methods | undefined {
  const base = prototype as Prototype;
  const root = rootOf(base);
  const family = root && familyOf(root, base);
  if (!family) return undefined;
  const overridesEmit = base.emit !== root.emit;

  const methods: Methods = {};
  const define = (name: string, method: Method): void => {
    if (typeof base[name] !== "function") return;
    // Where the base has two names for one function, so do we.
    const alias = Object.keys(methods).find((other) => base[other] === base[name]);
    methods[name] = alias ? methods[alias] : disguise(method, base[name]);
  };
  // The base's method is looked up at each call, so that a later patch of it is seen.
  const forward = (name: string): Method =>
    function (...args) {
      return Reflect.apply(base[name] as Callable, this, args);
    };
  const change = (method: Method): Method => (overridesEmit ? onRealListeners(method, family) : method);

  define("emit", (overridesEmit ? guardOverriddenEmit(base, family, options) : family.createEmit(options)) as Method);
  for (const name of REMOVING_METHODS) define(name, change(notingRemovals(base, name)));
  if (overridesEmit) for (const name of ADDING_METHODS) define(name, change(forward(name)));
  // `Object.assign(target, Emitter.prototype)` copies only own methods, and must get a whole emitter.
  if (base === root) {
    for (const name of Object.keys(base)) if (name !== "constructor" && !methods[name]) define(name, forward(name));
  }
  bases.set(methods.emit as object, base);
  return methods;
}

/** What a subclass of a drop-in must define, so that a mixin of it gets the methods and the new options. */
export function methodsWithOptions(prototype: object, options: ErrorOptions): Methods {
  const safe = prototype as Prototype;
  const base = bases.get(safe.emit);
  // Otherwise a class in between has its own `emit`, and ours finds the options on the instance.
  if (!base) return {};
  const isDirect = Object.getPrototypeOf(safe) === base;
  return isDirect ? { ...safe, emit: safeMethods(base, options)?.emit } : { emit: safeMethods(base, options)?.emit };
}

const disguise = (method: Method, { name, length }: { name: string; length: number }): Method =>
  Object.defineProperties(method, { name: { value: name }, length: { value: length } });

const notingRemovals = (base: Prototype, name: string): Method =>
  function (...args) {
    const method = base[name] as Callable;
    return isEmitting() ? removing(this, method, ...args) : Reflect.apply(method, this, args);
  };

/** For a base whose own `emit` may change the listeners, and may name one by the stand-in that it was shown. */
const onRealListeners = (method: Method, family: Family): Method =>
  function (...args) {
    return withRealListeners(() => {
      const [type, listener, , once] = args;
      const item = originalOf(listener);
      if (item === undefined) return method.apply(this, args);
      if (once !== true || !family.useUp) return method.call(this, type, family.functionOf(item), ...args.slice(2));
      // eventemitter3's loop is about to call this `once` item.
      family.useUp(this, type as EventName, item);
      return this;
    });
  };

/** The prototype that first defined `emit`. */
function rootOf(prototype: object | null | undefined): Prototype | undefined {
  if (!prototype) return undefined;
  const deeper = rootOf(Object.getPrototypeOf(prototype) as object | null);
  return deeper ?? (Object.hasOwn(prototype, "emit") ? (prototype as Prototype) : undefined);
}

function familyOf(root: Prototype, base: Prototype): Family | undefined {
  // Only a subclass can remove a listener without our methods.
  const wary = base !== root;
  if ("_eventsCount" in root && "rawListeners" in root) return nodeFamily(root, wary) as Family;
  if ((root.constructor as { prefixed?: unknown }).prefixed === false) return eventemitter3Family(wary) as Family;
  return undefined;
}

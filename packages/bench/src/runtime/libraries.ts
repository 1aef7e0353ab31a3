// Each library, used as its documentation shows. A process loads only one, so the engine inlines these adapters.
/* eslint-disable event-safety/require-dispose -- the cells own the emitters */

export type Listener = (...values: number[]) => void;

export interface Adapter<Emitter = unknown, Handle = unknown> {
  create(): Emitter;
  subscribe(emitter: Emitter, listener: Listener): Handle;
  /** Through the library's own option, or by binding where it has none. */
  subscribeMethod(emitter: Emitter, method: Listener, thisArg: object): unknown;
  /** Through the library's own option, or by a listener that removes itself where it has none. */
  subscribeOnce(emitter: Emitter, listener: Listener): unknown;
  dispose(emitter: Emitter, listener: Listener, handle: Handle): void;
  dispatch(emitter: Emitter, value: number): void;
  dispatchNone(emitter: Emitter): void;
  dispatchTwo(emitter: Emitter, first: number, second: number): void;
  dispatchThree(emitter: Emitter, first: number, second: number, third: number): void;
}

interface NamedEmitter {
  on(name: string, listener: Listener, context?: object): unknown;
  once(name: string, listener: Listener): unknown;
  off(name: string, listener: Listener): unknown;
  emit(name: string, ...values: number[]): unknown;
  setMaxListeners?(limit: number): unknown;
}

interface VsCodeEmitter {
  readonly event: VsCodeEvent;
  fire(value?: number | number[]): void;
}

type VsCodeEvent = (listener: Listener, thisArg?: object) => { dispose(): void };

interface VsCodeModule {
  Emitter: new () => VsCodeEmitter;
  Event: { once(event: VsCodeEvent): VsCodeEvent };
}

const adapter = <Emitter, Handle>(methods: Adapter<Emitter, Handle>): Adapter => methods;

/** For modules that ship no usable declarations. */
const importUntyped = async <Module>(specifier: string): Promise<Module> => (await import(specifier)) as Module;

type NamedEmitterClass = new () => NamedEmitter;

async function named(specifier: string, { safe = false } = {}): Promise<Adapter> {
  const loaded = await importUntyped<{ EventEmitter?: NamedEmitterClass; default: NamedEmitterClass }>(specifier);
  const EventEmitter = loaded.EventEmitter ?? loaded.default;
  const Emitter = safe ? (await import("event-safety")).safeEmitter(EventEmitter) : EventEmitter;
  return adapter({
    create() {
      const emitter = new Emitter();
      emitter.setMaxListeners?.(Infinity);
      return emitter;
    },
    subscribe: (emitter, listener) => emitter.on("change", listener),
    subscribeMethod: (emitter, method, thisArg) =>
      specifier === "eventemitter3"
        ? emitter.on("change", method, thisArg)
        : emitter.on("change", method.bind(thisArg)),
    subscribeOnce: (emitter, listener) => emitter.once("change", listener),
    dispose: (emitter, listener) => void emitter.off("change", listener),
    dispatch: (emitter, value) => void emitter.emit("change", value),
    dispatchNone: (emitter) => void emitter.emit("change"),
    dispatchTwo: (emitter, first, second) => void emitter.emit("change", first, second),
    dispatchThree: (emitter, first, second, third) => void emitter.emit("change", first, second, third),
  });
}

export const LIBRARIES = {
  Dispatcher: async () => {
    const { Dispatcher } = await import("event-safety");
    return adapter({
      create: () => new Dispatcher<number[]>({ name: "change" }),
      subscribe: (dispatcher, listener) => dispatcher.event.subscribe(listener),
      dispose: (_dispatcher, _listener, subscription) => subscription.dispose(),
      subscribeMethod: (dispatcher, method, thisArg) => dispatcher.event.subscribe(method, { thisArg }),
      subscribeOnce: (dispatcher, listener) => dispatcher.event.subscribe(listener, { once: true }),
      dispatch: (dispatcher, value) => void dispatcher.dispatch(value),
      dispatchNone: (dispatcher) => void dispatcher.dispatch(),
      dispatchTwo: (dispatcher, first, second) => void dispatcher.dispatch(first, second),
      dispatchThree: (dispatcher, first, second, third) => void dispatcher.dispatch(first, second, third),
    });
  },
  "node:events": () => named("node:events"),
  eventemitter3: () => named("eventemitter3"),
  tseep: () => named("tseep"),
  "tseep (no eval)": () => named("tseep/lib/ee-safe.js"),
  nanoevents: async () => {
    const { createNanoEvents } = await import("nanoevents");
    return adapter({
      create: () => createNanoEvents<{ change: Listener }>(),
      subscribe: (emitter, listener) => emitter.on("change", listener),
      dispose: (_emitter, _listener, unbind) => unbind(),
      subscribeMethod: (emitter, method, thisArg) => emitter.on("change", method.bind(thisArg)),
      subscribeOnce(emitter, listener) {
        const unbind = emitter.on("change", (...values) => {
          unbind();
          listener(...values);
        });
      },
      dispatch: (emitter, value) => emitter.emit("change", value),
      dispatchNone: (emitter) => emitter.emit("change"),
      dispatchTwo: (emitter, first, second) => emitter.emit("change", first, second),
      dispatchThree: (emitter, first, second, third) => emitter.emit("change", first, second, third),
    });
  },
  "mini-signals": async () => {
    const { MiniSignal } = await import("mini-signals");
    return adapter({
      create: () => new MiniSignal<number[]>(),
      subscribe: (signal, listener) => signal.add(listener),
      dispose: (signal, _listener, binding) => void signal.detach(binding),
      subscribeMethod: (signal, method, thisArg) => signal.add(method.bind(thisArg)),
      subscribeOnce(signal, listener) {
        const binding = signal.add((...values) => {
          signal.detach(binding);
          listener(...values);
        });
      },
      dispatch: (signal, value) => void signal.dispatch(value),
      dispatchNone: (signal) => void signal.dispatch(),
      dispatchTwo: (signal, first, second) => void signal.dispatch(first, second),
      dispatchThree: (signal, first, second, third) => void signal.dispatch(first, second, third),
    });
  },
  "VS Code": async () => {
    const { Emitter, Event } = await importUntyped<VsCodeModule>("monaco-editor-core/esm/vs/base/common/event.js");
    return adapter({
      create: () => new Emitter(),
      subscribe: (emitter, listener) => emitter.event(listener),
      dispose: (_emitter, _listener, disposable) => disposable.dispose(),
      subscribeMethod: (emitter, method, thisArg) => emitter.event(method, thisArg),
      subscribeOnce: (emitter, listener) => Event.once(emitter.event)(listener),
      dispatch: (emitter, value) => emitter.fire(value),
      dispatchNone: (emitter) => emitter.fire(),
      // Its events carry one value.
      dispatchTwo: (emitter, first, second) => emitter.fire([first, second]),
      dispatchThree: (emitter, first, second, third) => emitter.fire([first, second, third]),
    });
  },
  events: () => named("events/events.js"),
  "safe node:events": () => named("node:events", { safe: true }),
  "safe events": () => named("events/events.js", { safe: true }),
  "safe eventemitter3": () => named("eventemitter3", { safe: true }),
} satisfies Record<string, () => Promise<Adapter>>;

export type LibraryName = keyof typeof LIBRARIES;

// Each library, used as its documentation shows. A process loads only one, so the engine inlines these adapters.

export type Listener = (value: number) => void;

export interface Adapter<Emitter = unknown, Handle = unknown> {
  create(): Emitter;
  subscribe(emitter: Emitter, listener: Listener): Handle;
  dispose(emitter: Emitter, listener: Listener, handle: Handle): void;
  dispatch(emitter: Emitter, value: number): void;
}

interface NamedEmitter {
  on(name: string, listener: Listener): unknown;
  off(name: string, listener: Listener): unknown;
  emit(name: string, value: number): unknown;
  setMaxListeners?(limit: number): unknown;
}

interface VsCodeEmitter {
  event(listener: Listener): { dispose(): void };
  fire(value: number): void;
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
    dispose: (emitter, listener) => void emitter.off("change", listener),
    dispatch: (emitter, value) => void emitter.emit("change", value),
  });
}

export const LIBRARIES = {
  Dispatcher: async () => {
    const { Dispatcher } = await import("event-safety");
    return adapter({
      create: () => new Dispatcher<[value: number]>({ name: "change" }),
      subscribe: (dispatcher, listener) => dispatcher.event.subscribe(listener),
      dispose: (_dispatcher, _listener, subscription) => subscription.dispose(),
      dispatch: (dispatcher, value) => void dispatcher.dispatch(value),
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
      dispatch: (emitter, value) => emitter.emit("change", value),
    });
  },
  "mini-signals": async () => {
    const { MiniSignal } = await import("mini-signals");
    return adapter({
      create: () => new MiniSignal<[value: number]>(),
      subscribe: (signal, listener) => signal.add(listener),
      dispose: (signal, _listener, binding) => void signal.detach(binding),
      dispatch: (signal, value) => void signal.dispatch(value),
    });
  },
  "VS Code": async () => {
    const { Emitter } = await importUntyped<{ Emitter: new () => VsCodeEmitter }>(
      "monaco-editor-core/esm/vs/base/common/event.js",
    );
    return adapter({
      create: () => new Emitter(),
      subscribe: (emitter, listener) => emitter.event(listener),
      dispose: (_emitter, _listener, disposable) => disposable.dispose(),
      dispatch: (emitter, value) => emitter.fire(value),
    });
  },
  events: () => named("events/events.js"),
  "safe node:events": () => named("node:events", { safe: true }),
  "safe events": () => named("events/events.js", { safe: true }),
  "safe eventemitter3": () => named("eventemitter3", { safe: true }),
} satisfies Record<string, () => Promise<Adapter>>;

export type LibraryName = keyof typeof LIBRARIES;

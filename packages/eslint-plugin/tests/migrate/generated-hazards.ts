import fc from "fast-check";
import ts from "typescript";

// Programs that do what a careless rewrite would change. Each is one kind of source with up to two such hazards, in
// TypeScript or JavaScript, and in one file, where a lint fix can act, or in two.

const emitter = (header, base) => ({
  header,
  base,
  emits: (values) => `this.emit("tick", ${values});`,
  clears: "this.removeAllListeners();",
  on: (listener, object = "source") => `${object}.on("tick", ${listener});`,
  off: (listener) => `source.off("tick", ${listener});`,
  remover: 'this.on("tick", listener); return () => this.off("tick", listener);',
});

const list = ({ type, add, remove, emits, clears }) => ({
  members: `private listeners${type};
  listen(listener: Listener) { ${add}; }
  unlisten(listener: Listener) { ${remove}; }`,
  emits,
  clears,
  on: (listener, object = "source") => `${object}.listen(${listener});`,
  off: (listener) => `source.unlisten(${listener});`,
  remover: `${add}; return () => ${remove.includes("delete") ? remove : "this.unlisten(listener)"};`,
});

const ARRAY = {
  type: ": Listener[] = []",
  add: "this.listeners.push(listener)",
  remove: "this.listeners = this.listeners.filter((other) => other !== listener)",
  clears: "this.listeners = [];",
};
const SET = {
  type: " = new Set<Listener>()",
  add: "this.listeners.add(listener)",
  remove: "this.listeners.delete(listener)",
  clears: "this.listeners.clear();",
};

const SOURCES = {
  node: emitter('import { EventEmitter } from "node:events";', "EventEmitter"),
  eventemitter3: emitter('import EventEmitter from "eventemitter3";', "EventEmitter"),
  array: list({ ...ARRAY, emits: (values) => `for (const listener of this.listeners) listener(${values});` }),
  set: list({ ...SET, emits: (values) => `this.listeners.forEach((listener) => listener(${values}));` }),
  copiedSet: list({ ...SET, emits: (values) => `for (const listener of [...this.listeners]) listener(${values});` }),
  callback: {
    members: "onTick?: Listener;",
    emits: (values) => `this.onTick?.(${values});`,
    clears: "this.onTick = undefined;",
    on: (listener, object = "source") => `${object}.onTick = ${listener};`,
    off: () => "source.reset();",
    remover: "this.onTick = listener; return () => this.reset();",
  },
};

const plain = (id) => `(value: number) => log("${id}", value)`;

/** For a source, the statements of `main`, and what the source has to be like. */
const HAZARDS = {
  none: () => ({}),
  unguardedArguments: () => ({ value: "this.rows[value].size", main: "log(new Source().fire(7));" }),
  changingArgument: ({ on }) => ({
    value: "this.current",
    main: on("(value: number) => { if (value > 1) source.fire(1); }"),
  }),
  freshArgument: ({ on }) => ({
    extra: "{ seen: 0 }",
    main: [1, 2].map(() => on("(_: number, note?: any) => log(note.seen++)")).join("\n"),
  }),
  veto: ({ on }) => ({ main: on('(value: number) => { if (value === 2) throw new Error("no"); }') }),
  vetoInHelper: ({ on }) => ({
    main: `function check(value: number) { if (value === 2) throw new Error("no"); }\n${on("(value: number) => check(value)")}`,
  }),
  removesAll: ({ on }) => ({ main: on("() => source.reset()") }),
  removesAnother: ({ on, off }) => ({
    main: `const later = ${plain("later")};\n${on(`() => { ${off("later")} }`)}\n${on("later")}`,
  }),
  addsAnother: ({ on }) => ({
    main: `let added = false;\n${on(`() => { if (!added) { added = true; ${on(plain("added"))} } }`)}`,
  }),
  deepNesting: ({ on }) => ({ main: `let left = 130;\n${on("() => { if (left-- > 0) source.fire(0); }")}` }),
  sharedByInstances: ({ on, off }) => ({
    main: `const redraw = ${plain("redraw")};
class Widget { mount() { ${on("redraw")} } unmount() { ${off("redraw")} } }
const widgets = [new Widget(), new Widget(), new Widget()];
widgets.forEach((widget) => widget.mount());
widgets[0].unmount();`,
  }),
  addedByTimes: ({ on }) => ({
    main: `const again = ${plain("again")};\nfunction attach() { ${on("again")} }\n[1, 2].forEach(attach);`,
  }),
  thisThroughHelper: ({ on }) => ({
    main: `function relay(listener: Listener) { ${on("listener")} }
relay(function (this: unknown) { log(this === source); });`,
  }),
  removerResult: () => ({
    hasRemover: true,
    main: `const stop = source.watch(${plain("watched")});\nlog(typeof stop());`,
  }),
  throughAny: ({ on }) => ({ main: `const loose: any = source;\n${on(plain("any"), "loose")}` }),
  untypedHelper: ({ on }) => ({
    main: `function hook(context: any) { ${on(plain("hook"), "context.target")} }\n[hook].forEach((one) => one({ target: source }));`,
  }),
  addedProperty: () => ({ main: "(source as any).tick = 5;" }),
  merged: () => ({ main: "Object.assign(source, { tick: 5 });" }),
  mergedFromText: () => ({ main: `Object.assign(source, JSON.parse('{ "ti' + 'ck": 5 }'));` }),
  copiedByKey: () => ({
    main: "const given: Record<string, unknown> = { tick: 5 };\nfor (const key in given) (source as any)[key] = given[key];",
  }),
  savedByHelper: () => ({ main: "const save = (value: unknown) => JSON.stringify(value);\nlog(save(new Source()));" }),
  standIn: ({ on }) => ({
    main: `function wire(other: Source) { ${on(plain("wired"), "other")} }
wire({ on() {}, listen() {} } as unknown as Source);`,
  }),
  saved: () => ({ main: "log(JSON.stringify({ all: [new Source()] }));" }),
  revived: () => ({
    main: `try { Object.setPrototypeOf({ rows: [], _events: {} }, Source.prototype).fire(0); } catch { log("broken"); }`,
  }),
  behindProxy: () => ({ main: "new Proxy(source, {}).fire(0);" }),
};

const hazard = fc.constantFrom(...Object.keys(HAZARDS));
const shape = {
  source: fc.constantFrom(...Object.keys(SOURCES)),
  language: fc.constantFrom("ts", "js"),
  isOneFile: fc.boolean(),
};

/** `times` programs for each hazard, some of them with a second one. */
export function sampleHazards(seed, times) {
  return Object.keys(HAZARDS).flatMap((first, index) => {
    const hazards = fc.oneof(
      { weight: 3, arbitrary: fc.constant([first]) },
      { weight: 1, arbitrary: hazard.map((second) => [...new Set([first, second])]) },
    );
    return fc.sample(fc.record({ ...shape, hazards }), {
      seed: seed + index,
      numRuns: first === "none" ? 4 * times : times,
    });
  });
}

/** The program's files, in a folder. Its names are its own, so that one program's `any` holds no other back. */
export function filesOfHazards({ source: kind, language, isOneFile, hazards }, folder) {
  const source = SOURCES[kind];
  const parts = hazards.map((name) => HAZARDS[name](source));
  const { value = "value", extra, hasRemover } = Object.assign({}, ...parts);
  const exported = isOneFile ? "" : "export ";
  const declaration = `${source.header ?? ""}
${exported}type Listener = (value: number, note?: { seen: number }) => void;
${exported}class Source ${source.base ? `extends ${source.base} ` : ""}{
  rows = [{ size: 1 }, { size: 2 }, { size: 3 }];
  current = 0;
  ${source.members ?? ""}
  fire(value: number) {
    this.current = value;
    ${source.emits([value, extra].filter(Boolean).join(", "))}
  }
  reset() { ${source.clears} }
  ${hasRemover ? `watch(listener: Listener) { ${source.remover} }` : ""}
}
`;
  const hasOwnListener = kind === "callback" && parts.some(({ main = "" }) => main.includes("onTick ="));
  const main = `${isOneFile ? declaration : 'import { Source, type Listener } from "./source";'}
const source = new Source();
${parts.map((part) => part.main ?? "").join("\n")}
${hasOwnListener ? "" : source.on(plain("last"))}
for (const value of [0, 2, 1]) {
  try { source.fire(value); } catch (error) { log(String(error)); }
}
log("end");
export {};
`;
  const ownNames = /\b(tick|onTick|listeners|listen|unlisten|fire|reset|watch)\b|(?<=')ck\b/g;
  const entries = Object.entries(isOneFile ? { main } : { main, source: declaration }).map(([name, code]) => {
    const text = code.replace(ownNames, (word) => word + folder.toUpperCase());
    const compilerOptions = { target: "ESNext", module: "ESNext" };
    return [`${folder}/${name}.${language}`, language === "js" ? ts.transpile(text, compilerOptions) : text];
  });
  return Object.fromEntries(entries);
}

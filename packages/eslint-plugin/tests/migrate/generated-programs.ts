import fc from "fast-check";

// Small programs of three files. They keep clear of what the Dispatcher's guarantees change on purpose: no listener
// throws or removes another, and an event never dispatches itself.

const EVENTS = [
  { name: "opened", parameters: "", values: () => [] },
  { name: "item:added", parameters: "id: number", values: (seed) => [seed] },
  { name: "closed", parameters: "code: number, why: string", values: (seed) => [seed, `"why ${seed}"`] },
];

const HOME_MADE = `class Base {
  private table: Record<string, Function[]> = {};
  on(name: string, listener: Function) { (this.table[name] ??= []).push(listener); return this; }
  off(name: string, listener: Function) { this.table[name] = (this.table[name] ?? []).filter((other) => other !== listener); return this; }
  emit(name: string, ...values: unknown[]) { for (const listener of [...(this.table[name] ?? [])]) listener(...values); }
  removeAllListeners() { this.table = {}; }
}`;
const NODE = 'import { EventEmitter as Base } from "node:events";';
const TUPLES = `{ ${EVENTS.map(({ name, parameters }) => `"${name}": [${parameters}]`).join("; ")} }`;
const FUNCTIONS = `{ ${EVENTS.map(({ name, parameters }) => `"${name}": (${parameters}) => void`).join("; ")} }`;

const LIBRARIES = [
  { header: NODE, base: "Base" },
  { header: NODE, base: `Base<${TUPLES}>` },
  { header: 'import Base from "eventemitter3";', base: `Base<${TUPLES}>`, hasContext: true },
  {
    header: 'import Node from "events";\nimport type Typed from "typed-emitter";',
    base: `(Node as new () => Typed<${FUNCTIONS}>)`,
  },
  { header: HOME_MADE, base: "Base", isMinimal: true },
];

const event = fc.nat({ max: EVENTS.length - 1 });
const target = fc.nat({ max: 1 });
const step = (kind, weight, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), event, target, ...fields }),
});
const subscription = { once: fc.boolean(), shared: fc.boolean(), context: fc.boolean() };

export const programs = fc.record({
  library: fc.constantFrom(...LIBRARIES),
  shape: fc.constantFrom("class", "subclass", "field", "module"),
  spelling: fc.constantFrom("literal", "enum", "const"),
  steps: fc.array(
    fc.oneof(
      step("on", 10, subscription),
      step("chain", 4, { other: event }),
      step("nested", 3),
      step("helper", 3),
      step("off", 4),
      step("count", 2),
      step("fire", 16, { seed: fc.nat({ max: 9 }) }),
      step("reset", 1),
      step("hazard", 2, { hazard: fc.constantFrom("foreign", "dynamic", "any") }),
    ),
    { minLength: 6, maxLength: 18, size: "max" },
  ),
});

/** The program's files, in a folder. Its event names are its own, so that one program's `any` holds no other back. */
export function filesOf({ library, shape, spelling, steps }, folder) {
  const nameOf = (index) =>
    ({ literal: `"${EVENTS[index].name}"`, enum: `Name.E${index}`, const: `E${index}` })[spelling];
  const names = "Name, E0, E1, E2";
  const own = { class: "this", subclass: "this", field: "this.events", module: "bus" }[shape];
  const emitterOf = (object) => ({ field: `${object}.events`, module: "bus" })[shape] ?? object;
  const argumentsOf = (index, values) => [nameOf(index), ...values].join(", ");
  const methods = EVENTS.map(({ parameters }, index) => {
    const values = parameters.match(/\w+(?=:)/g) ?? [];
    return `  fire${index}(${parameters}) { ${own}.emit(${argumentsOf(index, values)}); }`;
  }).join("\n");
  const body = `${methods}\n  reset() { ${own}.removeAllListeners(); }`;
  const declaration = {
    class: `export class Source extends ${library.base} {\n${body}\n}`,
    subclass: `class Parent extends ${library.base} {\n  id = 0;\n}\nexport class Source extends Parent {\n${body}\n}`,
    field: `export class Source {\n  readonly events = new ${library.base}();\n${body}\n}`,
    module: `export const bus = new ${library.base}();\nexport class Source {\n${body}\n}`,
  }[shape];
  const imports = `import { ${names}, Source${shape === "module" ? ", bus" : ""} } from "./source";`;

  const statementOf = ({ kind, event, target, ...rest }, id) => {
    const [object, name] = [`source${target}`, nameOf(event)];
    const emitter = emitterOf(object);
    const fresh = `(...values: unknown[]) => log(${id}, values)`;
    const context = library.hasContext && rest.context && !rest.shared ? ", {}" : "";
    const method = rest.once && !library.isMinimal ? "once" : "on";
    if (kind === "on") return `${emitter}.${method}(${name}, ${rest.shared ? `shared${event}` : fresh}${context});`;
    if (kind === "chain")
      return `${emitter}\n  .on(${name}, ${fresh})\n  .on(${nameOf(rest.other)}, () => log(-${id}));`;
    if (kind === "nested") return `${emitter}.on(${nameOf(0)}, () => ${object}.fire1(${id}));`;
    if (kind === "helper") return `watch${event}(${object});`;
    if (kind === "off") return `${emitter}.off(${name}, shared${event});`;
    if (kind === "count") return library.isMinimal ? "" : `log(${emitter}.listenerCount(${name}));`;
    if (kind === "fire") return `${object}.fire${event}(${EVENTS[event].values(rest.seed).join(", ")});`;
    if (kind === "reset") return `${object}.reset();`;
    if (rest.hazard === "foreign") return `${emitter}.emit(${argumentsOf(event, EVENTS[event].values(id))});`;
    if (rest.hazard === "any") return `(${emitter} as any).on(${name}, ${fresh});`;
    return `for (const name of [${name}] as const) ${emitter}.on(name, ${fresh});`;
  };

  const files = {
    "source.ts": [
      library.header,
      `export enum Name { ${EVENTS.map(({ name }, index) => `E${index} = "${name}"`).join(", ")} }`,
      ...EVENTS.map(({ name }, index) => `export const E${index} = "${name}";`),
      declaration,
    ],
    "watchers.ts": [
      imports,
      ...EVENTS.flatMap((_, index) => [
        `export const shared${index} = (...values: unknown[]) => log("shared", values);`,
        `export function watch${index}(source: Source) { ${emitterOf("source")}.on(${nameOf(index)}, () => log("watch ${index}")); }`,
      ]),
    ],
    "main.ts": [
      imports,
      'import { shared0, shared1, shared2, watch0, watch1, watch2 } from "./watchers";',
      "const source0 = new Source();\nconst source1 = new Source();",
      ...steps.map(statementOf),
      ...EVENTS.map(({ values }, index) => `source0.fire${index}(${values(0).join(", ")});`),
      'log("end");',
    ],
  };
  const withOwnNames = (text) => text.replace(/"(opened|item:added|closed)"/g, `"$1 ${folder}"`);
  return Object.fromEntries(
    Object.entries(files).map(([name, lines]) => [`${folder}/${name}`, withOwnNames(`${lines.join("\n")}\n`)]),
  );
}

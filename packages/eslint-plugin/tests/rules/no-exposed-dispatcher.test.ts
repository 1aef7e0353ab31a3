import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { describe, expect, it } from "vitest";
import { noExposedDispatcher } from "../../src/rules/no-exposed-dispatcher.js";
import { markedCases } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";
import { createProgram, FIXTURES, typeErrors } from "../support/type-errors.js";

const IMPORT = `import { Dispatcher } from "event-safety";\n`;
const BOTH = `import { Dispatcher, type Subscribable } from "event-safety";\n`;
const TYPE_IMPORT = [IMPORT, `${IMPORT}import type { Subscribable } from "event-safety";\n`];

const thermostat = (rest = "", after = "") => `${IMPORT}
export class Thermostat {
  readonly changed = new Dispatcher<[number]>(); // report
  set() { this.changed.dispatch(1); }
  ${rest}
}
${after}`;

const split = (declaration, name) => [
  ["this.changed.dispatch", `this.${name}.dispatch`],
  [
    "readonly changed = new Dispatcher<[number]>(); // report",
    `${declaration} = new Dispatcher<[number]>(); // report\n  readonly changed = this.${name}.event;`,
  ],
];
const PRIVATE = split("private readonly changedDispatcher", "changedDispatcher");
const needed = (code) => code.replace("// report", "// report needed");

const fields = {
  "a public field": { code: thermostat(), fix: PRIVATE, data: { name: "changed", type: "Dispatcher", view: "event" } },
  "in a class with # names": { code: thermostat("#value = 0;"), fix: split("readonly #changed", "#changed") },
  "in a file with underscores": {
    code: thermostat("private _value = 0;"),
    fix: split("private readonly _changed", "_changed"),
  },
  "a name that a subclass has taken": {
    code: thermostat("", "class Sub extends Thermostat { changedDispatcher = 1; }"),
    fix: split("private readonly changedDispatcher2", "changedDispatcher2"),
  },
  "a subclass that dispatches": {
    code: thermostat("", "class Sub extends Thermostat { bump() { this.changed.dispatch(2); } }"),
    fix: split("protected readonly changedDispatcher", "changedDispatcher"),
  },
  "subscribers stay as they are": {
    code: thermostat(
      "watch() { return this.changed.hasListeners; }",
      `declare function show(source: import("event-safety").Subscribable<[number]>): void;
      const t = new Thermostat(), alias = t.changed, { changed } = t;
      t.changed.subscribe(() => {}); alias.subscribe(() => {}); changed.unsubscribe(() => {}); show(t.changed);`,
    ),
    fix: PRIVATE,
  },
  "documentation, tabs, CRLF and no semicolons": {
    code: `import { Dispatcher } from 'event-safety'\r\nclass A {\r\n\t/**\r\n\t * Moved.\r\n\t */\r\n\tpublic moved = new Dispatcher() // report\r\n\tgo() { this.moved.dispatch() }\r\n}`,
    output: `import { Dispatcher } from 'event-safety'\r\nclass A {\r\n\tprivate movedDispatcher = new Dispatcher() // report\r\n\t/**\r\n\t * Moved.\r\n\t */\r\n\tpublic moved = this.movedDispatcher.event\r\n\tgo() { this.movedDispatcher.dispatch() }\r\n}`,
  },
  "a static field": {
    code: `${IMPORT}class A {\n  static made = new Dispatcher(); // report\n  constructor() { A.made.dispatch(); }\n}`,
    output: `${IMPORT}class A {\n  private static madeDispatcher = new Dispatcher(); // report\n  static made = A.madeDispatcher.event;\n  constructor() { A.madeDispatcher.dispatch(); }\n}`,
  },
  "a field that the constructor sets": {
    code: `${IMPORT}
export class A<T> {
  readonly moved: Dispatcher<[T]>; // report
  constructor() {
    this.moved = new Dispatcher();
  }
  go(to: T) { this.moved.dispatch(to); }
}`,
    fix: [
      TYPE_IMPORT,
      ["this.moved", "this.movedDispatcher"],
      [
        "readonly moved: Dispatcher<[T]>; // report",
        "private readonly movedDispatcher: Dispatcher<[T]>; // report\n  readonly moved: Subscribable<[T]>;",
      ],
      ["new Dispatcher();", "new Dispatcher();\n    this.moved = this.movedDispatcher.event;"],
    ],
  },
  "a subclass of Dispatcher from a factory": {
    code: `${IMPORT}class Signal extends Dispatcher {}\nconst signal = () => new Signal();\nclass A {\n  moved = signal(); // report\n  go() { this.moved.dispatch(); }\n}`,
    fix: [
      ["this.moved", "this.movedDispatcher"],
      [
        "moved = signal(); // report",
        "private movedDispatcher = signal(); // report\n  moved = this.movedDispatcher.event;",
      ],
    ],
  },
  "a hub": {
    code: `import { EventHub } from "event-safety";\nclass A {\n  topics = new EventHub<{ a: [] }>(); // report\n  go() { this.topics.dispatch("a"); }\n}`,
    output: `import { EventHub } from "event-safety";\nclass A {\n  private topicsHub = new EventHub<{ a: [] }>(); // report\n  topics = this.topicsHub.events;\n  go() { this.topicsHub.dispatch("a"); }\n}`,
  },
  "an owner that never dispatches": {
    code: thermostat().replace("this.changed.dispatch(1);", ""),
    suggestion: { messageId: "exposeView", edits: PRIVATE.slice(1) },
  },
  "an outsider that dispatches": {
    code: needed(thermostat("", "new Thermostat().changed.dispatch(1);")),
    data: { name: "changed", type: "Dispatcher", view: "event", place: "line 8" },
  },
  "an outsider that takes its event": needed(thermostat("", "new Thermostat().changed.event;")),
  "an outsider with a pattern": needed(thermostat("", "const { changed: c } = new Thermostat(); c.clear();")),
  "an outsider with any": needed(thermostat("", "declare const t: any; t.changed.dispatch(1);")),
  "an interface that it may have to fit": needed(thermostat("", "interface Source { changed: Dispatcher<[number]> }")),
  "an imitation": needed(thermostat("", "const fake: Thermostat = { changed: null!, set() {} };")),
  "an override": needed(thermostat("", "class Sub extends Thermostat { declare changed: never; }")),
  "an indexed type": needed(thermostat("", `type Changed = Thermostat["changed"];`)),
  "a field that is replaced": `${IMPORT}class A { moved = new Dispatcher(); // report
    reset() { this.moved.dispatch(); this.moved = new Dispatcher(); } }`,
};

const owner = (members, after = "") => `${BOTH}
export class A {
  readonly #moved = new Dispatcher<[number]>();
  go() { this.#moved.dispatch(1); }
  ${members}
}
${after}`;
const VIEW = [["this.#moved; // report", "this.#moved.event; // report"]];

const outlets = {
  "a getter": { code: owner("get moved() { return this.#moved; // report\n }"), fix: VIEW },
  "a getter whose type hides it": {
    code: owner("get moved(): Subscribable<[number]> { return this.#moved; // report\n }"),
    fix: VIEW,
  },
  "a method with a return type": {
    code: owner(
      "moved(): Dispatcher<[number]> { return this.#moved; // report\n }",
      "new A().moved().subscribe(() => {});",
    ),
    fix: [...VIEW, ["(): Dispatcher", "(): Subscribable"]],
  },
  "a second, public field": { code: owner("readonly moved = this.#moved; // report"), fix: VIEW },
  "an object of events": {
    code: owner("readonly events = { moved: this.#moved }; // report"),
    fix: [["moved: this.#moved", "moved: this.#moved.event"]],
  },
  "a method whose caller dispatches": owner(
    "moved() { return this.#moved; // report needed\n }",
    "new A().moved().dispatch(1);",
  ),
  "a factory's result": {
    code: `${IMPORT}export function counter() { const changed = new Dispatcher();
      return { changed, bump: () => changed.dispatch() }; // report
    }`,
    fix: [["{ changed,", "{ changed: changed.event,"]],
  },
  "an exported constant": {
    code: `${IMPORT}/** Saved. */\nexport const saved = new Dispatcher(); // report\nexport function save() { saved.dispatch(); }`,
    output: `${IMPORT}const savedDispatcher = new Dispatcher(); // report\n/** Saved. */\nexport const saved = savedDispatcher.event;\nexport function save() { savedDispatcher.dispatch(); }`,
  },
  "an export list": {
    code: `${IMPORT}const saved = new Dispatcher(); // report\nsaved.dispatch();\nexport { saved as onSaved };`,
    output: `${IMPORT}const savedDispatcher = new Dispatcher(); // report\nconst saved = savedDispatcher.event;\nsavedDispatcher.dispatch();\nexport { saved as onSaved };`,
  },
  "a default export": {
    code: `${IMPORT}const saved = new Dispatcher(); saved.dispatch();\nexport default saved; // report`,
    suggestion: { messageId: "exposeView", edits: [["default saved", "default saved.event"]] },
  },
  "an exported table": `${IMPORT}export const events = Object.freeze({ saved: new Dispatcher() }); // report`,
  "an argument": owner("lend(take: (source: Subscribable<[number]>) => void) { take(this.#moved); }"),
  "an argument, under strict": {
    code: owner("lend(take: (source: Subscribable<[number]>) => void) { take(this.#moved); // report\n }"),
    options: [{ strict: true }],
    fix: [["take(this.#moved)", "take(this.#moved.event)"]],
  },
};

const hidden = {
  "the intended shape": owner(
    "readonly moved = this.#moved.event; protected other = new Dispatcher(); private get inner() { return this.#moved; }",
  ),
  "a module's events": `${IMPORT}const saved = new Dispatcher(), table = { loaded: new Dispatcher() };
    export const onSaved = saved.event, events = { saved: saved.event, loaded: table.loaded.event };`,
  factories: `${IMPORT}export const a = () => new Dispatcher();
    export function b() { const made = new Dispatcher(); made.subscribe(() => {}); return made; }
    export function c() { return { made: new Dispatcher() }; }`,
  "a Dispatcher that it was given": `${IMPORT}export class A { constructor(readonly given: Dispatcher) {} }`,
  "a namesake": `class Dispatcher { dispatch() {} } export class A { moved = new Dispatcher(); }`,
  "an allowed bus": {
    code: `${IMPORT}class Topic extends Dispatcher {}
      export const topic = new Topic();
      export class Bus { readonly saved = new Dispatcher(); }`,
    options: [{ allow: ["Topic", "Bus"] }],
  },
};

const script = {
  "a field that the constructor declares": {
    code: `${IMPORT}export class A {\n  constructor() {\n    this.moved = new Dispatcher(); // report\n  }\n  go() { this.moved.dispatch(); }\n}`,
    output: `${IMPORT}export class A {\n  constructor() {\n    this._moved = new Dispatcher(); // report\n    this.moved = this._moved.event;\n  }\n  go() { this._moved.dispatch(); }\n}`,
  },
  "a CommonJS export": {
    code: `const { Dispatcher } = require("event-safety");\nconst saved = new Dispatcher(); saved.dispatch();\nmodule.exports = { saved }; // report`,
    suggestion: { messageId: "exposeView", edits: [["{ saved }", "{ saved: saved.event }"]] },
  },
  "a field that JSDoc makes private": `${IMPORT}export class A {\n/** @private */\nmoved = new Dispatcher(); }`,
};

testRule("no-exposed-dispatcher", noExposedDispatcher, markedCases("exposed", { ...fields, ...outlets, ...hidden }));
testRule(
  "no-exposed-dispatcher: JavaScript",
  noExposedDispatcher,
  markedCases("exposed", script, { filename: "ownership/script.js" }),
  { tsconfig: "ownership/tsconfig.script.json", compilerOptions: { allowJs: true } },
);

describe("no-exposed-dispatcher in a program of several files", () => {
  /** Lints and fixes `owner.ts` as `eslint --fix` does, with a new program for each pass. */
  function fixOwner(files) {
    const parseForESLint = (text, options) =>
      parser.parseForESLint(text, { ...options, programs: [createProgram({ ...files, "owner.ts": text })] });
    const config = {
      files: ["**/*.ts"],
      languageOptions: { parser: { parseForESLint }, parserOptions: { disallowAutomaticSingleRunInference: true } },
      plugins: { test: { rules: { rule: noExposedDispatcher } } },
      rules: { "test/rule": "error" },
    };
    return new Linter({ cwd: FIXTURES }).verifyAndFix(files["owner.ts"], config, `${FIXTURES}/owner.ts`);
  }

  it.each([
    [
      thermostat(),
      `import { Thermostat } from "./owner";\nclass Sub extends Thermostat { f() { this.changed.dispatch(1); } }`,
    ],
    [
      `${IMPORT}export const saved = new Dispatcher(); saved.dispatch();`,
      `import { saved as s } from "./owner";\ns.clear();`,
    ],
    [
      `${IMPORT}export const saved = new Dispatcher(); saved.dispatch();`,
      `import * as all from "./owner";\nall.saved.clear();`,
    ],
    [
      `${IMPORT}export const saved = new Dispatcher(); saved.dispatch();`,
      `import * as all from "./owner";\nconst { saved } = all; saved.clear();`,
    ],
  ])("names the line of another file that is in the way (%#)", (owner, user) => {
    const { fixed, messages } = fixOwner({ "owner.ts": owner, "user.ts": user });
    expect(fixed).toBe(false);
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining("once user.ts:2 no longer")]);
  });

  it("fixes thirty fields in one run, and their subscribers still compile", () => {
    const names = Array.from({ length: 30 }, (_, index) => `event${index}`);
    const lines = (line) => names.map(line).join("\n");
    const files = {
      "owner.ts": `${IMPORT}export class A {\n${lines((name) => `  readonly ${name}: Dispatcher = new Dispatcher();`)}
        go() {\n${lines((name) => `this.${name}.dispatch();`)}\n}\n}`,
      "user.ts": `import { A } from "./owner";\n${lines((name) => `new A().${name}.subscribe(() => {});`)}`,
    };
    const { output, messages } = fixOwner(files);
    expect(messages).toEqual([]);
    expect(typeErrors({ ...files, "owner.ts": output })).toEqual([]);
  });
});

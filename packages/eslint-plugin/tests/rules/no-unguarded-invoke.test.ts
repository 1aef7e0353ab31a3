import { noUnguardedInvoke } from "../../src/rules/no-unguarded-invoke.js";
import { markedCases } from "../support/marked-cases.js";
import { testPrograms } from "../support/marked-programs.js";
import { testRule } from "../support/rule-tester.js";

const STRICT = [{ strict: true }];
const BANG = [["!(", "?.("]];
const PLAIN = [["this.onDone(); // report", "this.onDone?.(); // report"]];

/** A class whose callback is set from outside and cleared by `reset`. */
const job = (members, reset = "") => `
  declare function pause(): Promise<void>;
  export class Job {
    private onDone: (() => void) | null = null;
    private closed = false;
    private timer?: ReturnType<typeof setTimeout>;
    whenDone(listener: () => void) { this.onDone = listener; }
    reset() { this.onDone = null; ${reset} }
    ${members}
  }`;

const asserted = {
  "an optional field": { code: `class A { onDone?: () => void; run() { this.onDone!(); // report\n } }`, fix: BANG },
  "an optional parameter": { code: `export function f(done?: () => void) { done!(); // report\n }`, fix: BANG },
  "a destructured option": {
    code: `export function f({ done }: { done?: () => void }) { done!(); // report\n }`,
    fix: BANG,
  },
  "an optional method": {
    code: `export function f(hooks: { start?(): void }) { hooks.start!(); // report\n }`,
    options: STRICT,
    fix: BANG,
  },
  "a generic callback": {
    code: `export class A<F extends () => void> { cb: F | undefined; run() { this.cb!(); // report\n } }`,
    fix: BANG,
  },
  "type arguments": {
    code: `export function f(cb?: <T>(value: T) => void) { cb!<number>(1); // report\n }`,
    fix: [["cb!<", "cb?.<"]],
  },
  "a module's variable with a setter": {
    code: `let listener: (() => void) | undefined;
      export function listen(next: () => void) { listener = next; }
      export function fire() { listener!(); // report
      }`,
    fix: BANG,
  },
  "a factory's variable with a setter": {
    code: `export function create() {
        let listener: (() => void) | undefined;
        return { listen(next: () => void) { listener = next; }, fire() { listener!(); // report
        } };
      }`,
    fix: BANG,
  },
  "the end of an optional chain": {
    code: `export function f(options?: { done?: () => void }) { options?.done!(); // report\n }`,
    fix: BANG,
  },
  "a cast that only drops null": {
    code: job(`run() { (this.onDone as () => void)(); // report\n }`),
    fix: [["(this.onDone as () => void)()", "this.onDone?.()"]],
  },
  "a cast that changes the type stays": {
    code: job(`run() { (this.onDone as any)(1); // report\n }`),
    fix: [["any)(1)", "any)?.(1)"]],
  },
  "a cast with a comment stays": {
    code: job(`run() { (this.onDone /* set */ as () => void)(); // report\n }`),
    fix: [["void)();", "void)?.();"]],
  },
  "a cast of the object": {
    code: `interface O { done?: () => void }
      export function f(o: O) { (o as Required<O>).done(); // report
      }`,
    fix: [["done();", "done?.();"]],
  },
  "call and apply": {
    code: job(`run() { this.onDone!.call(this); // report\n this.onDone!.apply(this); // report\n }`),
    fix: [["!.", "?."]],
  },
  "an asserted constant": {
    code: job(`run() { const done = this.onDone!; done(); // report\n }`),
    fix: [["done();", "done?.();"]],
  },
  "a constant, asserted at the call": {
    code: job(`run() { const done = this.onDone; done!(); // report\n }`),
    fix: BANG,
  },
  "an awaited call": {
    code: `export async function f(save?: () => Promise<void>) { await save!(); // report\n }`,
    fix: BANG,
  },
  "an arrow whose result nobody wants": {
    code: `export function f(done?: () => void) { setTimeout(() => done!()); // report\n }`,
    fix: BANG,
  },
  "no fix where the result is used": {
    code: `export function f(pick?: () => number) { return pick!() + 1; // report\n }`,
    options: STRICT,
  },
  "no fix for a call that never returns": `export function f(onFail?: () => never) { onFail!(); // report\n }`,
  "a guard of something else": {
    code: `export function f(a?: () => void, b?: () => void) { if (a) b!(); // report\n }`,
    fix: BANG,
  },
  "a guard of another object": {
    code: `type O = { cb?: () => void }; export function f(a: O, b: O) { if (a.cb) b.cb!(); // report\n }`,
    fix: BANG,
  },
  "a guard that does not leave": {
    code: job(`run() { if (!this.onDone) console.log(); this.onDone!(); // report\n }`),
    fix: BANG,
  },
  "half a guard": { code: job(`run(x: boolean) { if (x || this.onDone) this.onDone!(); // report\n }`), fix: BANG },
  "a helper with one unguarded caller": {
    code: job(
      `a() { if (this.onDone) this.tell(); } b() { this.tell(); } private tell() { this.onDone!(); // report\n }`,
    ),
    fix: BANG,
  },
  "set by the constructor but cleared later": {
    code: `export class A {
        private cb?: () => void;
        constructor(cb: () => void) { this.cb = cb; }
        dispose() { this.cb = undefined; }
        run() { this.cb!(); // report
        }
      }`,
    fix: BANG,
  },
  "set by the constructor from an optional value": {
    code: `export class A {
        private cb?: () => void;
        constructor(options: { cb?: () => void }) { this.cb = options.cb; }
        run() { this.cb!(); // report
        }
      }`,
    fix: BANG,
  },
  "a table and a caller's key": {
    code: `export class A { private table = new Map<string, () => void>(); run(key: string) { this.table.get(key)!(); // report\n } }`,
    fix: BANG,
  },

  "a record and a caller's key": {
    code: `export function f(hooks: Partial<Record<"a" | "b", () => void>>, key: "a" | "b") { hooks[key]!(); // report\n }`,
    fix: BANG,
  },

  "objects picked for having it": `export function f(all: { cb?: () => void }[]) {
      all.filter((item) => item.cb).forEach((item) => item.cb!());
      for (const item of all.filter((each) => each.cb)) item.cb!();
    }`,
  "an optional call": job(`run() { this.onDone?.(); this.onDone?.call(this); }`),
  "a needless assertion": `export function f(cb: () => void) { cb!(); (cb as any)(1); }`,
  "a cast from unknown": `export function f(cb: unknown) { (cb as () => void)(); }`,
  "a required member of an optional object": `export function f(o?: { cb: () => void }) { o?.cb!(); o!.cb(); }`,
  "a guard and an assertion": job(`run() { if (this.onDone) this.onDone!(); }`),
  "a guard outside a callback that runs at once": job(
    `run(items: number[]) { if (!this.onDone) return; items.forEach(() => this.onDone!()); }`,
  ),
  "guards of every spelling": job(`
    a() { if (typeof this.onDone === "function") [1].map(() => this.onDone!()); }
    b() { this.onDone != null && [1].map(() => this.onDone!()); }
    c() { return null === this.onDone ? [] : [1].map(() => this.onDone!()); }
    d() { if (this.closed || !this.onDone) throw new Error(); [1].map(() => this.onDone!()); }
    e() { const has = Boolean(this.onDone); if (has) this.onDone!(); }
    f() { const self = this; if (self.onDone) this.onDone!(); }
    g() { const { onDone } = this; if (onDone) this.onDone!(); }`),
  "a guard in a getter or a method": job(`
    get isHeard() { return this.onDone !== null; }
    private has() { return !!this.onDone; }
    a() { if (this.isHeard) this.onDone!(); }
    b() { if (!this.has()) return; this.onDone!(); }`),
  "a helper that throws": job(
    `private need() { if (!this.onDone) throw new Error(); } run() { this.need(); this.onDone!(); }`,
  ),
  "an assertion function": `declare function invariant(value: unknown): void;
    export function f(cb?: () => void) { invariant(cb); cb!(); }`,
  "a helper whose callers all check": job(`run() { if (this.onDone) this.tell(); } private tell() { this.onDone!(); }`),
  "a helper whose callers all pass one": `function tell(cb?: () => void) { cb!(); } tell(() => {});`,
  "a flag that is set with the callback": `export class A {
      private running = false;
      private cb?: () => void;
      start(cb: () => void) { this.cb = cb; this.running = true; }
      tick() { if (this.running) this.cb!(); }
    }`,
  "a symbol as the key": `const KEY = Symbol();
    export class A { [KEY]?: () => void; run() { if (this[KEY]) [1].map(() => this[KEY]!()); } }`,
  "a promise's resolver": `export function f() { let resolve: (() => void) | undefined; new Promise<void>((r) => (resolve = r)); resolve!(); }`,
  "a deferred": `export class Deferred {
      private settle?: () => void;
      readonly promise = new Promise<void>((resolve) => { this.settle = resolve; });
      finish() { this.settle!(); }
    }`,
  "set by the constructor for life": `export class A { private cb?: () => void; constructor() { this.cb = () => {}; } run() { this.cb!(); } }`,
  "merged defaults": `interface O { cb?: () => void }
    const DEFAULTS: O = { cb() {} };
    export class A {
      private options: O;
      constructor(options: O) { this.options = { ...DEFAULTS, ...options }; }
      run() { this.options.cb!(); }
    }
    export function f(given: O) { const options = Object.assign({}, DEFAULTS, given); options.cb!(); }`,
  "an object that was built with it, then adjusted": `interface O { cb?: () => void }
    declare function adjust(options: O): O;
    export function f(cb: () => void) { let options: O = { cb }; options = adjust(options); options.cb!(); }`,
  "a test of the object's kind": `export function f(step: { kind: string; run?: () => void }) {
      switch (step.kind) { case "task": step.run!(); }
      if (step.kind === "job") step.run!();
    }`,
  "a variable filled by destructuring": `export function f(o: { go?: () => void }) { let go: (() => void) | undefined; ({ go } = o); [1].map(() => go!()); }`,
  "the condition under which it was set": `export class A {
      private stop?: () => void;
      constructor(private server?: object) { if (this.server) this.stop = () => {}; }
      close() { if (this.server) { this.stop!(); this.stop = undefined; } }
    }`,
  "a parameter that an overload requires": `export function f(cb: () => void): void;
    export function f(delay: number, cb: () => void): void;
    export function f(first: number | (() => void), cb?: () => void) { if (typeof first === "function") first(); else cb!(); }`,
  "React's default props": `import { Component } from "react";
    export class A extends Component<{ onPick?: () => void }> {
      static defaultProps = { onPick: () => {} };
      pick() { this.props.onPick!(); }
    }`,
  "a ref that holds the latest callback": `import { useEffect, useRef } from "react";
    export function useTick(cb: () => void) {
      const saved = useRef<(() => void) | null>(null);
      useEffect(() => { saved.current = cb; });
      useEffect(() => { setInterval(() => saved.current!(), 1); }, []);
    }`,
  "a queue and a checked table": `export class A {
      private queue: (() => void)[] = [];
      private table = new Map<string, () => void>();
      drain() { while (this.queue.length) this.queue.shift()!(); }
      run(key: string) { if (this.table.has(key)) this.table.get(key)!(); }
    }`,
  "set by a set-up method": `export class A { private cb?: () => void; init() { this.cb = () => {}; } run() { this.cb!(); } }`,
  "set by a set-up method, under strict": {
    code: `export class A { private cb?: () => void; init() { this.cb = () => {}; } run() { this.cb!(); // report\n } }`,
    options: STRICT,
    fix: BANG,
  },
};

const neverSet = {
  "a private field": {
    code: `class A { private onDone!: () => void; run() { this.onDone(); // report\n } }`,
    fix: PLAIN,
  },
  "a public field": {
    code: `export class A { onDone!: () => void; run() { this.onDone(); // report\n } }`,
    fix: PLAIN,
  },
  "a field whose namesake is set": {
    code: `class A { onDone!: () => void; run() { this.onDone(); // report\n } } class B { onDone?: () => void } new B().onDone = () => {};`,
    fix: PLAIN,
  },
  "a variable": { code: `let done!: () => void; done(); // report`, fix: [["done();", "done?.();"]] },
  "a field that a method sets": `class A { private cb!: () => void; set(cb: () => void) { this.cb = cb; } run() { this.cb(); } }`,
  "a field that an outsider sets": `class A { cb!: () => void; run() { this.cb(); } } new A().cb = () => {};`,
  "a field that a subclass sets": `class A { cb!: () => void; run() { this.cb(); } } class B extends A { override cb = () => {}; }`,
  "a field set in bulk": `class A { cb!: () => void; constructor(o: object) { Object.assign(this, o); } run() { this.cb(); } }`,
  "a field set by destructuring": `class A { private cb!: () => void; constructor(o: { go(): void }) { ({ go: this.cb } = o); } run() { this.cb(); } }`,
  "a decorated field": `declare function input(value: undefined, context: unknown): void;
    class A { @input cb!: () => void; run() { this.cb(); } }`,
  "a checked field": `class A { private cb!: () => void; run() { if (typeof this.cb === "function") this.cb(); } }`,
  "a variable that an executor sets": `let done!: () => void; new Promise<void>((resolve) => { done = resolve; }); done();`,
};

const afterAwait = (body) => ({
  code: job(`async run(items: AsyncIterable<1>, x: boolean) { ${body}\n }`),
  fix: PLAIN,
});
const CALL = "this.onDone(); // report\n";

const stale = {
  "an early return, then an await": {
    ...afterAwait(`if (!this.onDone) return; await pause(); ${CALL}`),
    data: { callback: "this.onDone", gap: 9, clearer: "line 8" },
  },
  "an await in an initialiser": afterAwait(`if (this.onDone) { const result = [await pause()]; ${CALL} }`),
  "an await in one branch": afterAwait(`if (this.onDone) { if (x) await pause(); ${CALL} }`),
  "an await later in a loop": afterAwait(`if (this.onDone) for (const _ of [1, 2]) { ${CALL} await pause(); }`),
  "an await later in the condition": afterAwait(`if (this.onDone && (await x)) ${CALL}`),
  "a callback of Node's": {
    code:
      `import { readFile } from "node:fs";` +
      job(`run() { if (this.onDone) readFile("x", () => this.onDone!()); // report staleWhenDeferred\n }`),
    fix: BANG,
  },
  "for await": afterAwait(`if (this.onDone) for await (const _ of items) ${CALL}`),
  "a finally block": afterAwait(`if (this.onDone) try { await pause(); } finally { ${CALL} }`),
  "a yield": { code: job(`*run() { if (this.onDone) { yield; ${CALL} } }`), fix: PLAIN },
  "an assignment, then an await": afterAwait(`this.onDone = () => {}; await pause(); ${CALL}`),
  "a delete, and a setter that takes nothing": {
    code: `export class A {
        onDone?: () => void;
        onFail?: () => void;
        reset() { delete this.onDone; }
        watch(cb?: () => void) { this.onFail = cb; }
        async run() { if (this.onDone && this.onFail) { await 0; ${CALL} this.onFail(); // report
        } }
      }`,
    fix: [...PLAIN, ["this.onFail();", "this.onFail?.();"]],
  },
  "a module's variable": {
    code: `let cb: (() => void) | undefined;
      export function set(next?: () => void) { cb = next; }
      export async function run() { if (cb) { await 0; cb(); // report
      } }`,
    fix: [["cb();", "cb?.();"]],
  },
  "a timer": {
    code: job(`run() { if (this.onDone) setTimeout(() => this.onDone!()); // report staleWhenDeferred\n }`),
    fix: BANG,
  },
  "a promise": {
    code: job(`run() { if (this.onDone) void pause().then(() => { this.onDone!(); }); // report staleWhenDeferred\n }`),
    fix: BANG,
  },
  "a helper called after an await": {
    code: job(
      `async run() { if (this.onDone) { await pause(); this.tell(); } } private tell() { this.onDone!(); // report\n }`,
    ),
    fix: BANG,
  },
  "a method that clears it": job(`run() { if (this.onDone) { this.reset(); this.onDone(); // report cleared\n } }`),

  "a second check": job(`async run() { if (this.onDone) { await pause(); if (this.onDone) this.onDone(); } }`),
  "a copy": job(
    `async run() { const done = this.onDone; if (done) { await pause(); done(); setTimeout(() => done!()); } }`,
  ),
  "a copy taken under the guard": job(
    `async run() { if (this.onDone) { const done = this.onDone!; await pause(); done(); } }`,
  ),
  "an await after the call": job(`async run() { if (this.onDone) { this.onDone(); await pause(); } }`),
  "an await in the arguments": `export class A {
      cb?: (n: number) => void;
      reset() { this.cb = undefined; }
      async run() { if (this.cb) this.cb(await 1); }
    }`,
  "an await in a branch that leaves": job(
    `async run(x: boolean) { if (!this.onDone) return; if (x) { await pause(); return; } this.onDone(); }`,
  ),
  "an await in the other branch": job(
    `async run(x: boolean) { if (!this.onDone) return; if (x) await pause(); else this.onDone(); }`,
  ),
  "an await in an inner function": job(
    `run() { if (this.onDone) { void (async () => await pause())(); this.onDone(); } }`,
  ),
  "a loop that checks each round": job(`async run() { while (this.onDone) { this.onDone(); await pause(); } }`),
  "a flag that the clearing sets": job(
    `async run() { if (!this.onDone) return; await pause(); if (this.closed) return; this.onDone(); }`,
    "this.closed = true;",
  ),
  "a timer that the clearing cancels": job(
    `run() { if (this.onDone) this.timer = setTimeout(() => this.onDone!()); }`,
    "clearTimeout(this.timer);",
  ),
  "nothing clears it": `export class A {
      private cb: (() => void) | null;
      constructor() { this.cb = null; }
      set(cb: () => void) { this.cb = cb; }
      async run() { if (this.cb) { await 0; this.cb(); setTimeout(() => this.cb!()); } }
    }`,
  "a namesake is cleared": `class A { cb?: () => void; async run() { if (this.cb) { await 0; this.cb(); } } }
    class B { cb?: () => void; reset() { this.cb = undefined; } }`,
  "only its own function clears it": `export class A { cb?: () => void; async run() { if (this.cb) { await 0; this.cb(); this.cb = undefined; } } }`,
  "only its own function clears it, under strict": {
    code: `export class A { onDone?: () => void; async run() { if (this.onDone) { await 0; ${CALL} this.onDone = undefined; } } }`,
    options: STRICT,
    fix: PLAIN,
  },
};

const loose = {
  "an optional field": { code: `class A { onDone?: () => void; run() { ${CALL} } }`, fix: PLAIN },
  "a field that admits null": { code: `class A { onDone: (() => void) | null; run() { ${CALL} } }`, fix: PLAIN },
  "a field that starts as null": { code: `class A { onDone: () => void = null; run() { ${CALL} } }`, fix: PLAIN },
  "an optional parameter": {
    code: `export function f(done?: () => void) { done(); // report\n }`,
    fix: [["done();", "done?.();"]],
  },
  "an option": {
    code: `interface O { finish?: () => void } export function f(o: O) { o.finish(); // report\n }`,
    fix: [["finish();", "finish?.();"]],
  },
  "a destructured option": {
    code: `export function f({ done }: { done?: () => void }) { done(); // report\n }`,
    fix: [["done();", "done?.();"]],
  },
  "a stale guard": {
    code: job(`async run() { if (this.onDone) { await pause(); this.onDone(); // report staleAfterAwait\n } }`),
    fix: PLAIN,
  },
  "guarded calls": job(`
    a() { if (this.onDone) this.onDone(); }
    b() { this.onDone && this.onDone(); }
    c() { if (typeof this.onDone !== "function") return; this.onDone(); }
    d() { const done = this.onDone; if (done) done(); }
    e() { this.onDone ??= () => {}; this.onDone(); }
    f() { if (!this.onDone) this.onDone = () => {}; this.onDone(); }
    g() { (this.onDone || (() => {}))(); }`),
  defaults: `export function f(a = () => {}, { b = () => {} }: { b?: () => void } = {}, c?: () => void) { a(); b(); c = c || a; c(); }`,
  "a function whose result is optional": `function find(): string | undefined { return; }
    class A { onFind(): string | null { return null; } run() { find(); this.onFind(); } }`,
  "a required field": `class A { cb: () => void; constructor(cb: () => void) { this.cb = cb; } run() { this.cb(); } }`,
  "an optional field with a default": `class A { cb?: () => void = () => {}; run() { this.cb(); } }`,
};

const script = {
  "a field that starts as null": {
    code: `export class A { constructor() { this.onDone = null; } run() { ${CALL} } }`,
    fix: PLAIN,
  },
  "an optional parameter": {
    code: `/** @param {() => void} [done] */\nexport function f(done) { done(); // report\n }`,
    fix: [["done();", "done?.();"]],
  },
  "a guarded field": `export class A { onDone = null; run() { if (this.onDone) this.onDone(); } }`,
  "an untyped parameter": `export function f(done, options) { done(); options.onDone(); }`,
  "a field that only teardown empties": `export class A { constructor(cb) { this.cb = cb; } run() { this.cb(); } end() { this.cb = null; } }`,
  "a bound method": `export class A { constructor() { this.go = this.go.bind(this); } go() {} run() { this.go(); } }`,
};

testRule("no-unguarded-invoke: assertions", noUnguardedInvoke, markedCases("asserted", asserted));
testRule("no-unguarded-invoke: definite assignment", noUnguardedInvoke, markedCases("neverSet", neverSet));
testRule("no-unguarded-invoke: stale guards", noUnguardedInvoke, markedCases("staleAfterAwait", stale));
testRule(
  "no-unguarded-invoke: strictNullChecks off",
  noUnguardedInvoke,
  markedCases("unchecked", loose, { filename: "ownership/loose.ts" }),
  { tsconfig: "ownership/tsconfig.loose.json", compilerOptions: { strict: false } },
);
testRule(
  "no-unguarded-invoke: JavaScript",
  noUnguardedInvoke,
  markedCases("unchecked", script, { filename: "ownership/script.js" }),
  { tsconfig: "ownership/tsconfig.script.json", compilerOptions: { allowJs: true } },
);

const LOADER = (members) => `declare function pause(): Promise<void>;
  interface Callbacks { onDone(): void; onProgress?: () => void }
  class Loader {
    private callbacks: Callbacks | null = null;
    load(callbacks: Callbacks) { this.callbacks = callbacks; }
    destroy() { this.callbacks = null; }
    ${members}
  }
  new Loader().load({ onDone() {} });`;

testPrograms("no-unguarded-invoke", {
  "a parameter that a caller omits, and one that all pass": {
    "save.ts": `export function save(done?: () => void) { done!(); } // report: left out on line 2 of main.ts
      export function load(done?: () => void) { done!(); } // strict
      export function send(isAsync: boolean, done?: () => void) { if (isAsync) done!(); } // strict`,
    "main.ts": `import { load, save, send } from "./save";
      save(); load(() => {}); send(false);`,
    "main.test.ts": `import { load } from "./save"; load();`,
  },
  "an option that a caller omits": `interface Options { size?: number; onRate?: () => void; onSkip?: () => void }
    class Stars {
      private readonly onRate?: () => void;
      constructor(private options: Options) { this.onRate = options.onRate; }
      rate() { this.options.onRate!(); } // report: left out on line 10
      again() { this.onRate!(); } // report: left out on line 10
      skip() { this.options.onSkip!(); }
    }
    new Stars({ onRate() {}, onSkip() {} });
    new Stars({ size: 1, onSkip() {} });`,
  "a prop that an element omits": {
    "main.tsx": `function Row({ onPick, onDrop }: { onPick?: () => void; onDrop?: () => void }) {
        return <a onClick={() => onPick!()} // report: left out on line 5
          onDrop={() => onDrop!()} />; // strict
      }
      export const row = <Row onDrop={() => {}} />;`,
  },
  "a field that nothing sets, that one user does not set, and that each does": {
    "job.ts": `export class Job {
      onStart?: () => void; onEnd?: () => void; onFail?: () => void;
      run() {
        this.onStart!(); // report: Nothing in the program sets it
        this.onEnd!(); // report: left out on line 3 of main.ts
        this.onFail!(); // strict
      }
    }`,
    "main.ts": `import { Job } from "./job";
    const first = new Job(); first.onEnd = first.onFail = () => {}; first.run();
    const second = new Job(); second.onFail = () => {}; second.run();`,
  },
  "a field that is cleared before a late call": `class Poll {
      private onData?: () => void;
      constructor(onData: () => void) { this.onData = onData; }
      start() { setTimeout(() => this.onData!()); } // report: after line 6 has cleared it
      now() { this.onData!(); } // strict
      dispose() { this.onData = undefined; }
    }
    new Poll(() => {}).start();`,
  "a field that another file clears": {
    "job.ts": `export class Job { onDone?: () => void; async run() { if (this.onDone) { await 0; this.onDone(); } } } // report: line 1 of main.ts`,
    "main.ts": `import type { Job } from "./job"; export function forget(job: Job) { job.onDone = undefined; }`,
  },
  "an object of callbacks that is cleared": LOADER(`
    async stale() { if (!this.callbacks) return; await pause(); this.callbacks.onDone(); } // report: line 6 can clear it
    late() { setTimeout(() => this.callbacks!.onDone()); } // report: after line 6 has cleared it
    now() { this.callbacks!.onDone(); } // strict
    async checked() { await pause(); if (this.callbacks?.onProgress) this.callbacks.onProgress(); this.callbacks?.onDone(); }`),
  "an object of callbacks that is emptied": `export class Upload {
      private hooks: { onDone?: () => void } = {};
      reset() { this.hooks = {}; }
      async run() { if (this.hooks.onDone) { await 0; this.hooks.onDone(); } } // report: line 3 can clear it
    }`,
  "methods, strategies and deferreds": `export async function backUp(vault: { flush?(): void; compare?: () => number }) {
      vault.flush!(); // strict
      vault.compare!(); // strict
    }
    export class Gate {
      private letThrough?: () => void;
      wait() { return new Promise<void>((resolve) => { this.letThrough = resolve; }); }
      open() { this.letThrough!(); this.letThrough = undefined; } // strict
    }`,
  "a component's input": `declare function Component(): ClassDecorator;
    @Component() export class Picker { onPick?: () => void; pick() { this.onPick!(); } } // strict`,
  "a test": { "main.test.ts": `export function fake(callback?: () => void) { callback!(); } // strict` },
  "JavaScript, where any parameter can be left out": {
    "main.js": `function save(name, cb) { setTimeout(() => cb(null, name)); } // report: left out on line 5
      function load(name, cb) { cb(null, name); }
      function find(name, cb) { if (typeof name === "function") cb = name; cb(); }
      function drop(name, cb) { if (cb) cb(); }
      save("a"); load("a", () => {}); find(() => {}); drop("a");
      export {};`,
  },
});

import { noRawDelegate } from "../../src/rules/no-raw-delegate.js";
import { testRule } from "../support/rule-tester.js";

const DISPATCHER = 'import { Dispatcher } from "event-safety";\n\n';
const REQUIRED =
  "export class Job {\n  constructor(private readonly onDone: () => void) {}\n  run() { this.onDone(); }\n}";
const refusal = (messageId, name, reason, line) => [{ messageId, data: { name, reason, line } }];

testRule("no-raw-delegate", noRawDelegate, {
  valid: [
    { name: "a strategy", code: "class A { compare?: (a: number) => number; run() { return this.compare?.(1); } }" },
    {
      name: "an awaited hook",
      code: "class A { onSave?: () => Promise<void>; async run() { await this.onSave?.(); } }",
    },
    { name: "an arrow method", code: "class A { onClick = () => console.log(1); run() { this.onClick(); } }" },
    {
      name: "a stored disposer",
      code: "class A { private unsubscribe?: () => void; keep(end: () => void) { this.unsubscribe = end; } stop() { this.unsubscribe?.(); } }",
    },
    {
      name: "a promise's resolver",
      code: "class A { private wake?: () => void; wait() { return new Promise<void>((done) => { this.wake = done; }); } run() { this.wake?.(); } }",
    },
    {
      name: "an injected tool",
      code: "class A { constructor(private readonly log?: (text: string) => void) {} run() { this.log?.('a'); } }",
    },
    { name: "a required constructor callback", code: REQUIRED },
    {
      name: "a callback that only the constructor sets",
      code: "export class A { onDone?: () => void; constructor(o: { onDone?: () => void }) { this.onDone = o.onDone; } run() { this.onDone?.(); this.onDone = undefined; } }",
    },
    {
      name: "a form control's contract",
      code: "export class A { onChange = (_: number) => {}; registerOnChange(report: (n: number) => void) { this.onChange = report; } pick() { this.onChange(1); } }",
    },
    {
      name: "a slot that another package's interface asks for",
      code: "export class A implements Pick<WebSocket, 'onclose'> { onclose: (() => void) | null = null; end() { this.onclose?.(); } }",
    },
    {
      name: "a home-made emitter's table, which no-raw-emitter reports",
      code: "class A { private all: Record<string, Function[]> = {}; on(name: string, f: Function) { (this.all[name] ??= []).push(f); } emit(name: string) { for (const f of this.all[name] ?? []) f(); } }",
    },
    {
      name: "a test's fake",
      code: "declare function it(title: string, test: () => void): void;\nclass Fake { onEnd?: () => void; end() { this.onEnd?.(); } }\nit('ends', () => { new Fake().onEnd = () => { console.log(1); }; });",
    },
    {
      name: "steps that are awaited in turn",
      code: "class A { private hooks: (() => Promise<void>)[] = []; add(hook: () => Promise<void>) { this.hooks.push(hook); } async run() { for (const hook of this.hooks) await hook(); } }",
    },
    {
      name: "React props",
      filename: "react.tsx",
      code: `import { Component } from "react";
        export class A extends Component<{ onClose?: () => void }> { close() { this.props.onClose?.(); } }
        export const B = (props: { onClose(): void }) => <button onClick={() => props.onClose()} />;`,
    },
    {
      name: "a queue",
      code: "class A { private waiting: (() => void)[] = []; add(task: () => void) { this.waiting.push(task); } flush() { for (const task of this.waiting) task(); this.waiting = []; } }",
    },
    {
      name: "a disposer list",
      code: "class A { private items = new Set<() => void>(); add(item: () => void) { this.items.add(item); } dispose() { this.items.forEach((item) => item()); } }",
    },
    {
      name: "interceptors",
      code: "class A { private steps: ((n: number) => number)[] = []; use(step: (n: number) => number) { this.steps.push(step); } run(n: number) { for (const step of this.steps) n = step(n); return n; } }",
    },
    { name: "a fixed table", code: "const steps = [() => {}, () => {}];\nfor (const step of steps) step();" },
    {
      name: "an isolated loop",
      code: "const listeners = new Set<() => void>();\nexport const add = (listener: () => void) => listeners.add(listener);\nfor (const listener of listeners) { try { listener(); } catch {} }",
    },
  ],
  invalid: [
    {
      name: "a callback that only the constructor sets, under strict",
      options: [{ strict: true }],
      code: `export class Job {
  private onDone?: (code: number) => void;
  constructor(options: { onDone?: (code: number) => void }) {
    this.onDone = options.onDone;
  }
  run() { this.onDone?.(0); }
}`,
      output: `${DISPATCHER}export class Job {
  private readonly onDone = new Dispatcher<[code: number]>({ name: "Job.onDone", errors: "rethrow" });
  constructor(options: { onDone?: (code: number) => void }) {
    if (options.onDone) this.onDone.subscribe(options.onDone);
  }
  run() { this.onDone.dispatch(0); }
}`,
      errors: [{ messageId: "callbackFixable", line: 6, column: 11, endColumn: 22 }],
    },
    {
      name: "a required callback under strict",
      options: [{ strict: true, errors: "report" }],
      code: REQUIRED,
      output: `${DISPATCHER}export class Job {
  private readonly onDone = new Dispatcher({ name: "Job.onDone" });

  constructor(onDone: () => void) {
    this.onDone.subscribe(onDone);
  }
  run() { this.onDone.dispatch(); }
}`,
      errors: [{ messageId: "callbackFixable" }],
    },
    {
      name: "a setter that anyone may call twice",
      code: `export class Job {
  #listener: (() => void) | null = null;
  setListener(listener: () => void) { this.#listener = listener; }
  run() { if (this.#listener) this.#listener(); }
}`,
      errors: [
        {
          messageId: "callbackRisky",
          suggestions: [
            {
              messageId: "convert",
              data: { reason: "`this.#listener = listener` replaces the callback, while subscribing adds one" },
              output: `${DISPATCHER}export class Job {
  readonly #listener = new Dispatcher({ name: "Job.listener", errors: "rethrow" });
  setListener(listener: () => void) { this.#listener.subscribe(listener); }
  run() { this.#listener.dispatch(); }
}`,
            },
          ],
        },
      ],
    },
    {
      name: "a public field of an exported class",
      code: "export class Job {\n  onDone?: () => void;\n  run() { this.onDone?.(); }\n}",
      errors: refusal("callbackRefused", "onDone", "`onDone` is exported, so code elsewhere may use it", 2),
    },
    {
      name: "two calls on one line",
      code: "export class Job {\n  onDone?: (n: number) => void;\n  run() { this.onDone?.(1); this.onDone?.(2); }\n}",
      errors: [{ column: 11, messageId: "callbackRefused" }],
    },
    {
      name: "a field that an interface asks for",
      code: "interface Task { onDone?: () => void }\nclass Job implements Task {\n  onDone?: () => void;\n  run() { this.onDone?.(); }\n}",
      errors: [{ messageId: "callbackRefused" }],
    },
    {
      name: "a Set",
      code: `export class Store {
  private listeners = new Set<(value: string) => void>();
  subscribe(listener: (value: string) => void) {
    this.listeners.add(listener);
    return () => { this.listeners.delete(listener); };
  }
  set(value: string) { this.listeners.forEach((listener) => listener(value)); }
}`,
      output: `${DISPATCHER}export class Store {
  private readonly listeners = new Dispatcher<[value: string]>({ name: "Store.listeners", errors: "rethrow" });
  subscribe(listener: (value: string) => void) {
    this.listeners.subscribe(listener);
    return () => { this.listeners.unsubscribe(listener); };
  }
  set(value: string) { this.listeners.dispatch(value); }
}`,
      errors: [{ messageId: "listFixable" }],
    },
    {
      name: "an array, which keeps duplicates",
      code: `let listeners: (() => void)[] = [];
export function add(listener: () => void) { listeners = [...listeners, listener]; }
export function remove(listener: () => void) { listeners = listeners.filter((other) => other !== listener); }
export function notify() { for (const listener of listeners) listener(); }`,
      errors: [
        {
          messageId: "listRisky",
          suggestions: [
            {
              messageId: "convert",
              output: `${DISPATCHER}const listeners = new Dispatcher({ name: "file.listeners", errors: "rethrow" });
export function add(listener: () => void) { listeners.subscribe(listener); }
export function remove(listener: () => void) { listeners.unsubscribe(listener); }
export function notify() { listeners.dispatch(); }`,
            },
          ],
        },
      ],
    },
    {
      name: "a list that is handed out",
      code: `const listeners = new Set<() => void>();
export function add(listener: () => void) { listeners.add(listener); }
export const all = () => [...listeners];
export function notify() { for (const listener of listeners) listener(); }`,
      errors: refusal("listRefused", "listeners", "`...listeners` has no equivalent on a Dispatcher", 3),
    },
  ],
});

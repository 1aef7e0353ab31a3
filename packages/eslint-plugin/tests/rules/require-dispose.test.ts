import { requireDispose } from "../../src/rules/require-dispose.js";
import { markedCases } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

// Which programs are reported is in tests/fixtures/variations. These pin the words, the suggestions and the option.

/** A case with one report, and its suggestions as `{ messageId: [before, after][] }`. */
function reported(name, code, messageId, suggestions = {}, { data, ...rest } = {}) {
  const rewrite = (pairs) => pairs.reduce((text, [before, after]) => text.replace(before, () => after), code);
  const offered = Object.entries(suggestions).map(([id, pairs]) => ({ messageId: id, output: rewrite(pairs) }));
  return { name, code, errors: [{ messageId, suggestions: offered, ...(data && { data }) }], ...rest };
}

const DISPLAY = `import type { Subscribable } from "event-safety";

export class Display {
  constructor(changed: Subscribable) {
    changed.subscribe(() => {});
  }
}
`;
const SUBSCRIBE = "changed.subscribe(() => {})";
const END_OF_CLASS = "  }\n}\n";

const invalid = [
  reported(
    "a class with no teardown gets one",
    DISPLAY,
    "dropped",
    {
      newScope: [
        ["\n\nexport", '\nimport { Scope } from "event-safety";\n\nexport'],
        ["  constructor", "  private readonly scope = new Scope();\n\n  constructor"],
        [SUBSCRIBE, `this.scope.add(${SUBSCRIBE})`],
        [END_OF_CLASS, "  }\n\n  dispose(): void {\n    this.scope.dispose();\n  }\n}\n"],
      ],
      teardown: [
        ["  constructor", "  private readonly subscriptions: { dispose(): unknown }[] = [];\n\n  constructor"],
        [SUBSCRIBE, `this.subscriptions.push(${SUBSCRIBE})`],
        [
          END_OF_CLASS,
          "  }\n\n  dispose(): void {\n    for (const subscription of this.subscriptions.splice(0)) subscription.dispose();\n  }\n}\n",
        ],
      ],
    },
    {
      data: {
        listener: "subscription",
        subscriber: "`Display`",
        source: "`changed` was passed in",
        ending: "the class has no teardown method",
        why: "",
      },
    },
  ),
  reported(
    "a listener goes into the class's Scope",
    `import { Scope } from "event-safety";
export class Ruler {
  readonly #scope = new Scope();
  constructor() {
    window.addEventListener("wheel", (event) => this.move(event.deltaY));
  }
  move(distance: number) {}
  dispose() {
    this.#scope.dispose();
  }
}`,
    "unended",
    {
      scope: [["window.addEventListener(", "this.#scope.listen(window, "]],
      teardown: [
        ["(event) => this.move(event.deltaY)", "this.#listener"],
        ["Scope();\n", "Scope();\n  readonly #listener = (event: WheelEvent) => this.move(event.deltaY);\n"],
        [
          "    this.#scope.dispose",
          '    window.removeEventListener("wheel", this.#listener);\n    this.#scope.dispose',
        ],
      ],
    },
    {
      data: {
        listener: '"wheel" listener',
        subscriber: "`Ruler`",
        source: "`window` is global",
        ending: "`dispose` (line 8) does not end it",
        why: "",
      },
    },
  ),
  reported(
    "the removal repeats the context, through the field, in the file's style",
    `import type EventEmitter from 'eventemitter3'
export class Loader {
\tprivate bus?: EventEmitter
\tattach(bus: EventEmitter) {
\t\tthis.bus = bus
\t\tbus.on('load', this.load, this)
\t}
\tload() {}
\tdetach() {}
}`,
    "unended",
    { teardown: [["detach() {}", "detach() {\n\t\tthis.bus?.off('load', this.load, this)\n\t}"]] },
  ),
  reported(
    "an effect gets a cleanup, and its listener a name",
    `import { useEffect } from "react";
export function useScroll(update: () => void) {
  useEffect(() => {
    window.addEventListener("scroll", () => update(), { capture: true });
  }, [update]);
}`,
    "unended",
    {
      teardown: [
        [
          "() => update(), { capture: true });",
          'listener, { capture: true });\n    return () => {\n      window.removeEventListener("scroll", listener, true);\n    };',
        ],
        ["window.add", "const listener = () => update();\n    window.add"],
      ],
    },
  ),
  reported(
    "a cleanup that is one expression becomes a block",
    `import { useEffect } from "react";
declare const store: { subscribe(listener: () => void): () => void };
export function useStore(update: () => void, timer: number) {
  useEffect(() => {
    store.subscribe(update);
    return () => clearTimeout(timer);
  }, [update, timer]);
}`,
    "dropped",
    {
      teardown: [
        ["store.subscribe(update)", "const unsubscribe = store.subscribe(update)"],
        ["clearTimeout(timer);", "{\n      unsubscribe();\n      clearTimeout(timer);\n    };"],
      ],
    },
  ),
  reported(
    "a handle that is kept is disposed in an override",
    `import type { Observable, Subscription } from "rxjs";
declare class Widget { dispose(): void }
export class Ticker extends Widget {
  private feed?: Subscription;
  constructor(prices: Observable<number>) {
    super();
    this.feed = prices.subscribe();
  }
}`,
    "undisposed",
    {
      teardown: [
        ["  }\n}", "  }\n\n  override dispose(): void {\n    this.feed?.unsubscribe();\n    super.dispose();\n  }\n}"],
      ],
    },
  ),
  reported(
    "a function that goes on gets `using`",
    `import type { Subscribable } from "event-safety";
export async function record(changed: Subscribable, work: Promise<void>) {
  changed.subscribe(console.log);
  await work;
}`,
    "dropped",
    { using: [["changed.subscribe", "using _subscription = changed.subscribe"]] },
  ),
  reported(
    "what only the constructor can name is removed through a list",
    `export class Ruler {
  constructor(target: EventTarget, name: string) {
    target.addEventListener(name, (event) => this.toString());
  }
  dispose() {}
}`,
    "unended",
    {
      teardown: [
        [
          "(event) => this.toString());",
          "listener);\n    this.cleanups.push(() => target.removeEventListener(name, listener));",
        ],
        ["    target.add", "    const listener = (event: Event) => this.toString();\n    target.add"],
        ["  constructor", "  private readonly cleanups: (() => unknown)[] = [];\n\n  constructor"],
        ["dispose() {}", "dispose() {\n    for (const cleanup of this.cleanups.splice(0)) cleanup();\n  }"],
      ],
    },
  ),
  reported(
    "a composable gets an unmount hook",
    `import { ref } from "vue";
export function useWidth(fit: () => void) {
  window.addEventListener("resize", fit);
  return ref(0);
}`,
    "unended",
    {
      teardown: [
        ["{ ref }", "{ ref, onUnmounted }"],
        ["  return", '  onUnmounted(() => {\n    window.removeEventListener("resize", fit);\n  });\n  return'],
      ],
    },
  ),
  reported(
    "an interval gets a variable and a cleanup",
    `import { useEffect } from "react";
export function usePoll(poll: () => void) {
  useEffect(() => {
    setInterval(poll, 100);
  }, [poll]);
}`,
    "running",
    {
      teardown: [
        [
          "setInterval(poll, 100);",
          "const interval = setInterval(poll, 100);\n    return () => {\n      clearInterval(interval);\n    };",
        ],
      ],
    },
  ),
  reported(
    "a promise ends it when it settles",
    `export function pause(signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", reject);
    setTimeout(resolve);
  });
}`,
    "settles",
    {
      settled: [
        ["  return new Promise", "  const cleanups: (() => unknown)[] = [];\n  return new Promise<void>"],
        ["reject);", 'reject);\n    cleanups.push(() => signal.removeEventListener("abort", reject));'],
        ["  });", "  }).finally(() => {\n    for (const cleanup of cleanups.splice(0)) cleanup();\n  });"],
      ],
    },
  ),
];

const reasons = markedCases("unended", {
  "each reason has its own words": `import { useEffect } from "react";
    import { Subject, switchMap, takeUntil, type Observable } from "rxjs";
    declare function listen(listener: () => void): Promise<() => void>;
    export function useAll(run: () => void, skip: boolean, signal: AbortSignal, a$: Observable<void>, b$: Observable<void>) {
      useEffect(() => {
        window.addEventListener("focus", run); // report earlyReturn
        if (skip) return;
        return () => window.removeEventListener("focus", run);
      });
      useEffect(() => {
        let stop = () => {};
        void listen(run).then((handle) => void (stop = handle)); // report late
        return () => stop();
      });
      useEffect(() => {
        const gone$ = new Subject<void>();
        a$.pipe(takeUntil(gone$)).subscribe(); // report silentNotifier
        a$.pipe(takeUntil(b$), switchMap(() => b$)).subscribe(); // report operatorOrder
        window.addEventListener("blur", run, { signal: life.signal }); // report unaborted
      });
      const life = new AbortController();
      return Promise.race([
        fetch("/"),
        new Promise((_, reject) => signal.addEventListener("abort", reject)), // report settles
      ]);
    }`,
});

const unsure = `import type { EventEmitter } from "node:events";
  import { Dispatcher } from "event-safety";
  process.on("SIGINT", () => {}); // report
  export function log(bus: EventEmitter) {
    bus.on("line", console.log); // report
    bus.once("ready", console.log);
    document.createElement("a").addEventListener("click", () => {});
    new Dispatcher().subscribe(() => {}); // report dropped
  }`;
const strict = markedCases("unended", {
  "strict reports what nothing ends": { code: unsure, options: [{ strict: true }] },
  "recommended does not": unsure.replaceAll(/ \/\/ report.*/g, ""),
});

testRule("require-dispose", requireDispose, {
  valid: strict.valid,
  invalid: [...invalid, ...reasons.invalid, ...strict.invalid],
});

import { noIneffectiveUnsubscribe } from "../../src/rules/no-ineffective-unsubscribe.js";
import { markedCases } from "../support/marked-cases.js";
import { testRule } from "../support/rule-tester.js";

// Which programs are reported is in tests/fixtures/variations. These pin the words and the repairs.

const repair = (...edits) => ({ messageId: "repair", edits });

const watching = (add, remove, mark) => `export function watch(note: () => void, other: () => void) {
  ${add};
  return () => {
    ${remove}; // report ${mark}
  };
}`;

testRule(
  "no-ineffective-unsubscribe",
  noIneffectiveUnsubscribe,
  markedCases("fresh", {
    "a bound method moves into a field": {
      code: `export class SeatMap {
  columns = 0;
  mount() {
    window.addEventListener("resize", this.reflow.bind(this));
  }
  unmount() {
    window.removeEventListener("resize", this.reflow.bind(this)); // report
  }
  reflow() {}
}`,
      data: { listener: '"resize" listener', line: 4, removed: "`this.reflow.bind(this)`" },
      suggestion: repair(
        ["this.reflow.bind(this))", "this.boundReflow)"],
        ["columns = 0;", "columns = 0;\n  private readonly boundReflow = this.reflow.bind(this);"],
      ),
    },
    "an arrow moves into a constant": {
      code: watching(
        'window.addEventListener("blur", () => note())',
        'window.removeEventListener("blur", () => note())',
        "fresh",
      ),
      suggestion: repair(
        ["() => note())", "listener)"],
        ["window.add", "const listener = () => note();\n  window.add"],
      ),
    },
    "an arrow that takes its types from the call is given them": {
      code: watching(
        'window.addEventListener("keyup", (press) => press.key)',
        'window.removeEventListener("keyup", (other) => other.key)',
        "fresh",
      ),
      suggestion: repair(
        ["(press) => press.key", "listener"],
        ["(other) => other.key", "listener"],
        ["  window.add", "  const listener = (press: KeyboardEvent) => press.key;\n  window.add"],
      ),
    },
    "a new function with no subscription in sight": `process.off("exit", () => {}); // report neverAdded`,
    "the wrapper takes the original's place": {
      code: watching('const twice = () => note(); process.on("exit", twice)', 'process.off("exit", note)', "wrapper"),
      suggestion: repair(['off("exit", note)', 'off("exit", twice)']),
    },
    "another event": {
      code: watching('window.addEventListener("blur", note)', 'window.removeEventListener("focus", note)', "event"),
      suggestion: repair(['"focus"', '"blur"']),
    },
    "another target": {
      code: watching('document.addEventListener("click", note)', 'window.removeEventListener("click", note)', "source"),
      suggestion: repair(["window.", "document."]),
    },
    "a missing capture flag": {
      code: watching(
        'window.addEventListener("blur", note, { capture: true })',
        'window.removeEventListener("blur", note)',
        "capture",
      ),
      suggestion: repair(["note);", "note, true);"]),
    },
    "a missing thisArg": {
      code: `import type { Subscribable } from "event-safety";
export class View {
  constructor(private readonly changed: Subscribable) {
    changed.subscribe(this.draw, { thisArg: this });
  }
  draw() {}
  dispose() {
    this.changed.unsubscribe(this.draw); // report context
  }
}`,
      suggestion: repair(["unsubscribe(this.draw)", "unsubscribe(this.draw, this)"]),
    },
    "a removal whose subscription is in another file": `export const stop = (note: () => void) => process.off("exit", note);`,
  }),
);

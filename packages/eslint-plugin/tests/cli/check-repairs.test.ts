import { expect, it } from "vitest";
import { Repairs } from "../../src/cli/check/repairs.js";
import { checkAsJson, smallProject } from "../support/check-in-process.js";
import { LEAK } from "../support/snippets.js";

const TWO_LEAKS = LEAK.replace("  }\n  report", '    process.on("message", () => this.report());\n  }\n  report');
const DEAD_REMOVAL = LEAK.replace("dispose() {}", 'dispose() {\n    process.off("warning", () => this.report());\n  }');

it("repairs each leak and dead removal, in components too, and only when asked", async () => {
  const files = {
    "two.ts": TWO_LEAKS,
    "dead.ts": DEAD_REMOVAL,
    "View.vue": `<script setup lang="ts">\nimport { onMounted, onUnmounted } from "vue";\n\nconst report = () => {};\nonMounted(() => {\n  process.on("warning", report);\n});\nonUnmounted(() => {\n  report();\n});\n</script>\n<template><p @click="report" /></template>\n`,
    // Any removal here would be one more compiler error.
    "stuck.ts": LEAK.replace("process.on", "// @ts-expect-error\n    process.on").replace('"warning"', "404"),
  };
  const { root, read } = smallProject(files, { lib: ["ES2022"], types: ["node"], skipLibCheck: true });
  await checkAsJson(root, "--preset", "bugs", "--fix");
  expect(Object.keys(files).map(read)).toEqual(Object.values(files));

  const { findings, results, stderr } = await checkAsJson(root, "--preset", "bugs", "--fix", "--suggestions");
  expect(findings).toEqual(["stuck.ts:4 require-dispose"]);
  expect(stderr).toContain("Left out 1 repair in stuck.ts");
  expect(results.flatMap(({ messages }) => messages.flatMap(({ suggestions = [] }) => suggestions))).toEqual([]);
  expect(read("stuck.ts")).toBe(files["stuck.ts"]);
  expect(read("two.ts").match(/process\.(off|removeListener)\(/g)).toHaveLength(2);
  expect(read("dead.ts")).toMatch(/process\.off\("warning", this\.#?\w+\)/);
  expect(read("View.vue")).toMatch(/process\.(off|removeListener)\("warning", report\)[^]*<\/script>\n<template>/);
});

it("hands a handle to the method that its base class has for that, and to no other", async () => {
  const { root, read } = smallProject({
    "base.ts": `export interface Handle { dispose(): void }
      export declare const config: { onDidChange(listener: () => void): Handle };
      export abstract class Base {
        private children: Base[] = [];
        private handles: Handle[] = [];
        adopt(child: Base) { this.children.push(child); }
        private hide(handle: Handle) { this.handles.push(handle); }
        protected own<T extends Handle>(handle: T): T { this.handles.push(handle); return handle; }
        dispose() { for (const each of [...this.children, ...this.handles]) each.dispose(); }
      }`,
    "view.ts": `import { Base, config } from "./base";
      export class View extends Base {
        constructor() {
          super();
          config.onDidChange(() => this.draw());
        }
        draw() {}
      }`,
  });
  expect((await checkAsJson(root, "--preset", "bugs", "--fix", "--suggestions")).findings).toEqual([]);
  expect(read("view.ts")).toContain("this.own(config.onDidChange(() => this.draw()));");
});

it("adds a field to a JavaScript class without TypeScript's modifiers", async () => {
  const { root, read } = smallProject({
    "relay.js": `module.exports = class Relay {
      constructor(link) { this.link = link; }
      start() { this.link.on("data", this._pass.bind(this)); }
      stop() { this.last = undefined; }
      _pass(data) { this.last = data; }
    };`,
  });
  expect((await checkAsJson(root, "--preset", "bugs", "--fix", "--suggestions")).findings).toEqual([]);
  expect(read("relay.js")).toMatch(/^ +_boundPass = this\._pass\.bind\(this\);$/m);
});

it("tries a report's suggestions in order, and then moves to the next report", () => {
  const report = (rule, ...fixes) => ({ ruleId: `event-safety/${rule}`, suggestions: fixes.map((fix) => ({ fix })) });
  const reports = [
    report("no-raw-emitter", "convert"),
    report("require-dispose", "a", "b"),
    report("require-dispose"),
    report("require-dispose", "c"),
  ];
  const repairs = new Repairs();
  const tried = [];
  for (let fix = repairs.next(reports); fix; fix = repairs.next(reports)) {
    tried.push(fix);
    repairs.reject();
  }
  expect([tried, repairs.failures]).toEqual([["a", "b", "c"], 2]);
});

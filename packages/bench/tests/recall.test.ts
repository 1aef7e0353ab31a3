import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { expect, it, onTestFinished } from "vitest";
import { endedListenersIn } from "../src/corpus/recall/endings.js";
import { Laboratory } from "../src/corpus/recall/laboratory.js";
import { withDeletions } from "../src/corpus/recall/syntax.js";

it.each([
  ["named", "a.on('x', f); a?.off(\"x\", f);", "a.on('x', f);"],
  [
    "named",
    "a.addEventListener('x', f); if (b) a.removeEventListener('x', f);",
    "a.addEventListener('x', f); if (b) {}",
  ],
  ["named", "a.on('x', f); stop = () => a.off('x', f);", "a.on('x', f); stop = () => {} ;"],
  ["named named", "a.on('x', f).on('y', g); a.off('x', f).off('y', g);", "a.on('x', f).on('y', g); a ;"],
  ["wholesale", "a.on('x', f); b.on('x', f); a.removeAllListeners();", "a.on('x', f); b.on('x', f);"],
  ["handle", "const s = a.subscribe(f); if (s) s.unsubscribe();", "const s = a.subscribe(f); if (s) {}"],
  ["handle", "useEffect(() => { return a.subscribe(f); });", "useEffect(() => { a.subscribe(f); });"],
  ["operator", "a.pipe(takeUntil(b), map(c)).subscribe(f);", "a.pipe( map(c)).subscribe(f);"],
  ["store store", "list.push(a.onOpen(f), a.onClose(g));", "a.onOpen(f); a.onClose(g);"],
  [
    "signal",
    "a.addEventListener('x', f, { signal: c.signal }); c.abort();",
    "a.addEventListener('x', f, { signal: c.signal });",
  ],
  ["", "a.on('x', f); a.off('x', g); a.off('y', f);"],
  ["", "this.on('x', f); this.removeAllListeners();"],
  ["", "const s = a.subscribe(f); keep(s); s.unsubscribe();"],
  ["", "class A { m() { a.on('x', this.f); } } class B { m() { a.off('x', this.f); } }"],
])("finds and deletes %j in %s", (kinds, code, expected = code) => {
  const listeners = endedListenersIn(ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest, true));
  const result = withDeletions(
    code,
    listeners.flatMap(({ deletions }) => deletions),
  );
  expect(listeners.map(({ kind }) => kind).join(" ")).toBe(kinds);
  expect([result.replace(/ +/g, " ").trim(), result.length]).toEqual([expected, code.length]);
});

it("counts what is reported and repaired, and leaves the folder as it is", () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "event-safety-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const code = `export class View {
    #own = document.createElement("p");
    draw = () => {};
    constructor() {
      window.addEventListener("resize", this.draw);
      this.#own.addEventListener("click", this.draw);
    }
    dispose() {
      window.removeEventListener("resize", this.draw);
      this.#own.removeEventListener("click", this.draw);
    }
  }`;
  fs.writeFileSync(path.join(root, "view.ts"), code);
  fs.writeFileSync(path.join(root, "tsconfig.json"), '{ "compilerOptions": { "lib": ["ES5", "DOM"], "types": [] } }');
  const laboratory = new Laboratory(root);
  const trials = laboratory.try(laboratory.listeners, true);
  expect(trials.map(({ report, isRepaired }) => [report?.line, isRepaired])).toEqual([
    [5, true],
    [undefined, false],
  ]);
  expect(fs.readFileSync(path.join(root, "view.ts"), "utf8")).toBe(code);
});

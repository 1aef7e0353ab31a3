import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { asMermaid } from "../../src/cli/graph/mermaid.js";
import { asText } from "../../src/cli/graph/text.js";
import { printable } from "../../src/cli/terminal-text.js";
import { eventSafety } from "../support/command.js";
import { temporaryProject } from "../support/temporary-project.js";

const FILES = {
  "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["ES2022"], module: "Preserve", types: [] } }),
  "src/door.ts": `import { Dispatcher } from "event-safety";
export class Door {
  readonly #opened = new Dispatcher();
  readonly opened = this.#opened.event;
  readonly #locked = new Dispatcher();
  open() { this.#opened.dispatch(); }
  lock() { this.#locked.dispatch(); }
}`,
  "app/main.ts": `import { Door } from "../src/door";
const door = new Door();
door.opened.subscribe(() => door.open());`,
};

describe("event-safety graph", () => {
  it("prints a folder's events, with their users elsewhere in the project", () => {
    expect(eventSafety(temporaryProject(FILES).root, "graph", "src")).toEqual({
      status: 0,
      stderr: "",
      stdout: `Door  (src/door.ts)
  locked  [nobody hears it]
    dispatched  src/door.ts:7  Door.lock
  opened  [in a cycle]
    dispatched  src/door.ts:6  Door.open
    heard       app/main.ts:3

Cycle
  Door.opened -> Door.opened

2 events: 1 that nobody hears, 0 that nothing fires, 1 cycle.
`,
    });
  });

  it("maps the libraries that a config describes", () => {
    const methods = {
      listen: { action: "subscribe", event: 0, listener: 1 },
      shout: { action: "dispatch", event: 0 },
    };
    const settings = { "event-safety": { libraries: [{ types: ["Horn"], methods }] } };
    const { root } = temporaryProject({
      "tsconfig.json": FILES["tsconfig.json"],
      "eslint.config.mjs": `export default [${JSON.stringify({ settings })}];`,
      "src/horn.ts": `class Horn { listen(name: string, listener: () => void) {} shout(name: string) {} }
        const horn = new Horn(); horn.shout("noon"); horn.listen("noon", () => {});`,
    });
    const { stdout } = eventSafety(root, "graph", "src", "--config", "eslint.config.mjs");
    expect(stdout).toContain(
      "horn  (src/horn.ts)\n  noon\n    dispatched  src/horn.ts:2\n    heard       src/horn.ts:2",
    );
  });

  it("reads a script with octal numbers, and leaves out a bundle", () => {
    const chime = `const bell = new (require("node:events"))();bell.on("rang",function(){return 1});`;
    const { root } = temporaryProject({
      "tool.cjs": `process.on("exit", () => process.umask(0755));`,
      "vendor.js": `(function(){${`{${chime}}`.repeat(20)}})();`,
    });
    const { status, stdout, stderr } = eventSafety(root, "graph");
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("tool.cjs:1");
    expect(stdout).not.toContain("vendor.js");
  });

  it("prints one event as JSON, in spite of a broken file", () => {
    const { root } = temporaryProject({ ...FILES, "src/broken.ts": "\nconst = ;" });
    const { status, stdout, stderr } = eventSafety(root, "graph", "--format", "json", "--only", "Door.opened");
    expect([status, stderr]).toEqual([2, expect.stringContaining("src/broken.ts:2 has a syntax error")]);
    expect(JSON.parse(stdout)).toEqual({
      events: [
        {
          ...{ id: 0, owner: "Door", name: "opened", kind: "dispatcher", file: "src/door.ts", line: 3 },
          dispatchers: [{ in: "Door.open", file: "src/door.ts", line: 6, definite: true }],
          subscribers: [{ in: null, file: "app/main.ts", line: 3, definite: true }],
          marks: ["cycle"],
          triggers: [0],
        },
      ],
      cycles: [[0]],
    });
  });

  it.each([
    [["--only", "Doo"], "--only Doo matches no owner or event"],
    [["--format", "svg"], "--format must be one of text, json, mermaid"],
    [["missing"], "missing does not exist"],
  ])("refuses %j", (args, message) => {
    const outcome = eventSafety(temporaryProject(FILES).root, "graph", ...args);
    expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

const HOSTILE_NAMES = [
  ...["user:login", "constructor", "__proto__", "end", "a-->b", "x]) --> y([", 'say "hi"', "it's", "back\\slash"],
  ...["<img src=x onerror=alert(1)>", "&amp;", "#35;", "`code`", "**bold**", "1. item", "- item", "# title", "$$x^2$$"],
  ...["fa:fa-car", "%%{init: {}}%%", "direction TB", "style a:#f;", "www.example.com", "[a](b)", "größe 变化 🎉"],
  ...["line\nbreak", "\u001b[31m", "\u202eflip"],
];

function reportWith(names) {
  const site = (name) => ({ in: null, file: name, line: 1, definite: true });
  const events = names.map((name, id) => {
    const sites = { dispatchers: [site(name)], subscribers: [site(name)] };
    return { id, owner: name, name, kind: "emitter", file: "a.ts", line: 1, ...sites, marks: [], triggers: [] };
  });
  return { events, cycles: [] };
}

it("text spells out control characters", () => {
  const text = asText(reportWith(["a\nb\u001b[31m"]));
  expect(text).toContain("  a\\u000ab\\u001b[31m\n");
  expect(text).not.toContain("\u001b");
});

const CHROMIUM = (process.env.PATH ?? "")
  .split(path.delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)))
  .find((file) => fs.existsSync(file));

/** The labels that Mermaid draws for each diagram, with its default settings. */
function labelsDrawn(diagrams) {
  const mermaid = pathToFileURL(createRequire(import.meta.url).resolve("@mermaid-js/tiny/dist/mermaid.tiny.js"));
  const page = `<!doctype html><meta charset="utf-8"><body><script src="${mermaid}"></script><script type="module">
    const drawn = [];
    for (const diagram of JSON.parse(decodeURIComponent("${encodeURIComponent(JSON.stringify(diagrams))}"))) {
      const box = document.createElement("div");
      box.innerHTML = (await mermaid.render("d" + drawn.length, diagram).catch((error) => ({ svg: '<p class="nodeLabel">' + error }))).svg;
      drawn.push([...box.querySelectorAll(".nodeLabel")].map((label) => label.textContent));
    }
    document.body.textContent = "[" + encodeURIComponent(JSON.stringify(drawn)) + "]";
  </script>`;
  const { root } = temporaryProject({ "page.html": page }, { installed: false });
  const flags = [
    ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"],
    ...["--disable-component-update", "--disable-sync", `--user-data-dir=${path.join(root, "profile")}`],
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ...["--virtual-time-budget=60000", "--dump-dom", pathToFileURL(path.join(root, "page.html")).href],
  ];
  const { stdout } = spawnSync(CHROMIUM, flags, { encoding: "utf8", timeout: 100_000 });
  return JSON.parse(decodeURIComponent(/<body>\[(.*)\]/.exec(stdout)[1]));
}

describe("Mermaid", () => {
  it.skipIf(!CHROMIUM)("renders any name as its text, and an empty map", () => {
    const [hostile, empty] = labelsDrawn([HOSTILE_NAMES, []].map((names) => asMermaid(reportWith(names)).diagram));
    // Each is an owner, an event, a dispatcher and a subscriber.
    expect(hostile.sort()).toEqual(HOSTILE_NAMES.flatMap((name) => Array(4).fill(printable(name))).sort());
    expect(empty).toEqual(["No events"]);
  });

  it("stays within Mermaid's limits, keeps the marked events, and says what it left out", () => {
    const report = reportWith(Array.from({ length: 1000 }, (_, index) => `event${index}`));
    report.events[999].marks = ["unheard"];
    const { diagram, omitted } = asMermaid(report);
    const edges = diagram.match(/-->/g).length;
    expect(edges).toBeLessThan(500);
    expect(diagram.length).toBeLessThan(50_000);
    expect(omitted).toBe(1000 - edges / 2);
    expect(diagram).toContain("event999<br>nobody hears it");
    expect(diagram).toContain(`${omitted} more events do not fit`);
  });
});

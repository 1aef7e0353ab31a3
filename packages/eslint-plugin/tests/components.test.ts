import path from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { componentOf, parseSource, scriptAround, templateMentions } from "../src/program/components.js";
import { sparesTemplate } from "../src/rules/host/template-edits.js";
import { checkAsJson } from "./support/check-in-process.js";
import { findingsOf, PLUGIN, runNode } from "./support/command.js";
import { COMPILER_OPTIONS, GUARDED, RAW_EMITTER, UNGUARDED } from "./support/snippets.js";
import { temporaryProject } from "./support/temporary-project.js";

const parse = (name, text, folder = PLUGIN) => parseSource(path.join(folder, name), text, ts.ScriptTarget.Latest);

describe.each([
  ["the framework's compiler", PLUGIN],
  ["no compiler", path.parse(PLUGIN).root],
])("scripts, with %s installed", (_, folder) => {
  const scriptsOf = (name, text) =>
    componentOf(parse(name, text, folder)).scripts.map(({ start, end, language, isPerInstance }) =>
      [text.slice(start, end), language, isPerInstance ? "instance" : "module"].join(" "),
    );

  it("are found in Vue", () => {
    const text = `<!-- <script>a</script> --><template><p title="<script>">{{ 1 < 2 }}</p><template v-if="x"/>
      <script>b</script></template><script lang='tsx'>c</script>
      <script generic="T extends Map<'lang=js', 1>" setup lang="tsx">d</script><style>a::after { content: "<script>" }</style>`;
    expect(scriptsOf("A.vue", text)).toEqual(["c tsx module", "d tsx instance"]);
    expect(scriptsOf("A.vue", '<script lang="coffee">a</script>')).toEqual([]);
  });

  it("are found in Svelte 4 and 5", () => {
    const head = "<svelte:head><script>b</script></svelte:head>";
    expect(scriptsOf("A.svelte", `<script context="module">a</script>${head}<script lang="ts">c</script>`)).toEqual([
      "a js module",
      "c ts instance",
    ]);
    expect(scriptsOf("A.svelte", "<script module>a</script>{#if broken}")).toEqual(["a js module"]);
  });

  it("are found in Astro", () => {
    const text =
      '---\nconst tag = "<script>";\n---\n<p><script>a</script></p><script type="application/ld+json">b</script>';
    expect(scriptsOf("A.astro", text)).toEqual(["a ts module"]);
  });
});

it("lets Svelte's compiler tell a script from a string in the markup", () => {
  const file = parse("A.svelte", "<script>let a;</script>{@html `<script>let b;</script>`}");
  expect(file.statements.map((statement) => statement.getText())).toEqual(["let a;"]);
});

it("tells which script a node is in, and which names the template has", () => {
  const text = "<script module>let a = 1</script><script>(b)</script>{$store} <p on:click={go} /><style>.c {}</style>";
  const file = parse("A.svelte", text);
  expect(file.statements.map((statement) => scriptAround(statement.getFirstToken()).isPerInstance)).toEqual([
    false,
    true,
  ]);
  expect(["a", "c", "go", "store", "g"].filter((name) => templateMentions(file, name))).toEqual(["go", "store"]);
});

it.each([
  ["a function's body", "work()", "rest()", true],
  ["a new statement", "// end", "onUnmounted(() => bus.off(go));", true],
  ["a value that the template does not use", "new Private()", "new Other()", true],
  ["a value that it uses", "new Emitter()", "new Safe()", false],
  ["the class of a value that it uses", "extends Base", "extends Safe", false],
  ["a field that a function assigns", "new Field()", "new Safe()", false],
  ["an import that only the template uses", "{ Icon, Base }", "{ Base }", false],
  ["a new name that hides a prop", "// end", "const title = 1;", false],
  ["a reactive statement", "track()", "other()", false],
  ["the markup", "<Icon", "<Other", false],
])("an edit of %s (%s to %s) spares the template: %s", (_, before, text, expected) => {
  const component = `<script setup>
    import { Icon, Base } from "./parts";
    class Door extends Base {}
    const door = new Door(), bus = new Emitter(), hidden = new Private();
    function go() { work(); }
    function load() { state.field = new Field(); }
    $: { track(); }
    // end
    </script><template><Icon @click="go(); bus.emit(title); door.emit(state.field)" /></template>`;
  const file = parse("A.vue", component);
  const start = component.indexOf(before);
  expect(sparesTemplate(file, [{ file, start, end: start + before.length, text }])).toBe(expected);
});

describe("in a project", () => {
  const markup = '<p title="<script>">é 😀</p>\n';
  const used = `${RAW_EMITTER.replace("export ", "")}const door = new Door();\n`;
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, paths: { "@/*": ["./*"] } } }),
    "Job.vue": `<template>\n${markup}</template>\n<script lang="ts">\n${UNGUARDED}</script>\n`,
    "Job.svelte": `${markup}<script module lang="ts">\n${UNGUARDED}</script>\n<script lang="ts">\nlet n = 0;\n$: twice = n * 2;\n</script>\n{twice}`,
    "Plain.vue": `<template>${markup}</template>`,
    "Plain.svelte": markup,
    "Setup.vue": `<script>export default {}</script>\r\n<script setup>\r\nimport { onMounted } from "vue";\r\nonMounted(() => process.on("warning", () => {}));\r\n</script>`,
    "Used.vue": `<script setup lang="ts">\n${used}</script>\n<template><p @click="door.emit('opened')" /></template>`,
    "Source.svelte": '<script module lang="ts">\nexport class Timer {\n  onTick?: () => void;\n}\n</script>',
    "user.ts":
      'import { Timer } from "@/Source.svelte";\nexport class Clock extends Timer {\n  tick() {\n    this.onTick!();\n  }\n}\n',
  };
  const REPORTED = [
    "Job.svelte:6 no-unguarded-invoke",
    "Job.vue:8 no-unguarded-invoke",
    "Setup.vue:4 require-dispose",
    "Used.vue:6 no-raw-emitter",
    "user.ts:4 no-unguarded-invoke",
  ];
  const ofInterest = (findings) => findings.filter((finding) => !finding.endsWith("no-raw-delegate")).sort();

  async function expectFindingsAndFixes(lint, extraFiles, extraFindings = []) {
    const { root, read } = temporaryProject({ ...files, ...extraFiles });
    expect(ofInterest(await lint(root))).toEqual([...REPORTED, ...extraFindings].sort());
    expect(ofInterest(await lint(root, "--fix"))).toEqual(["Setup.vue:4 require-dispose", "Used.vue:6 no-raw-emitter"]);
    for (const name of ["Job.vue", "Job.svelte"]) expect(read(name)).toBe(files[name].replace(UNGUARDED, GUARDED));
    expect(read("Used.vue")).toBe(files["Used.vue"]);
  }

  it("`check` reports in place, follows imports of components, and fixes what no template uses", async () => {
    const more = {
      "Jsx.vue": `<script lang="tsx">\n${UNGUARDED}export const view = <p />;\n</script>`,
      "Page.astro": `---\n---\n<script>\n${UNGUARDED}</script>`,
    };
    const findings = ["Jsx.vue:5 no-unguarded-invoke", "Page.astro:7 no-unguarded-invoke"];
    await expectFindingsAndFixes(async (root, ...args) => (await checkAsJson(root, ...args)).findings, more, findings);
  });

  it("ESLint does the same", async () => {
    const config = `import parser from "@typescript-eslint/parser";
      import * as svelte from "svelte-eslint-parser";
      import vue from "vue-eslint-parser";
      import plugin from ${JSON.stringify(path.join(PLUGIN, "dist/index.js"))};
      const parserOptions = { parser, projectService: true, extraFileExtensions: [".vue", ".svelte"] };
      export default [{ ignores: ["*.mjs"] }, ...Object.entries({ ts: parser, vue, svelte }).map(([extension, parser]) => (
        { ...plugin.configs.recommended, files: ["*." + extension], languageOptions: { parser, parserOptions } }
      ))];`;
    const eslint = (root, ...args) => {
      const { stdout, stderr } = runNode(root, [
        path.join(PLUGIN, "node_modules/eslint/bin/eslint.js"),
        "-f",
        "json",
        ...args,
      ]);
      return stdout ? findingsOf(JSON.parse(stdout), root) : [stderr];
    };
    await expectFindingsAndFixes(eslint, { "eslint.config.mjs": config });
  });
});

import fs from "node:fs";
import path from "node:path";

// A scenario file holds programs: `=== title`, then each of its files after `--- name`. All the programs of one file
// are migrated as one project, to pay for the compiler's start only once. The result stands in NAME.expected.txt.

export function readScenarios(name) {
  const text = fs.readFileSync(path.join(import.meta.dirname, "../migrate/scenarios", `${name}.txt`), "utf8");
  return text
    .split(/^=== /m)
    .slice(1)
    .map((section) => {
      const [heading, ...parts] = section.split(/^--- /m);
      const folder = heading.trim().replace(/\W+/g, "-");
      const files = parts.map((part) => [
        `${folder}/${part.split("\n", 1)[0]}`,
        `${part.slice(part.indexOf("\n") + 1).trimEnd()}\n`,
      ]);
      return { title: heading.trim(), folder, files: Object.fromEntries(files) };
    });
}

export function describeResult(scenarios, { changed, outcomes }) {
  return scenarios
    .map(({ title, folder }) => {
      const own = (file) => file.startsWith(`${folder}/`);
      const events = outcomes
        .filter(({ file }) => own(file))
        .map(({ owner, name, outcome, refusal, file, line }) => {
          const why = refusal ? ` at ${path.basename(file)}:${line}: ${refusal.reason}` : "";
          return `${owner}.${JSON.stringify(name)}: ${outcome}${why}\n`;
        });
      const files = Object.keys(changed).filter(own).sort();
      return `=== ${title}\n${events.join("")}${files.map((file) => `--- ${path.basename(file)}\n${changed[file]}`).join("")}`;
    })
    .join("\n");
}

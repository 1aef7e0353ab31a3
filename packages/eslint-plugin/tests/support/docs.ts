import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "./command.js";

export function readPage(page) {
  return fs.readFileSync(path.join(REPOSITORY, "docs", page), "utf8");
}

/** The code blocks under a heading of a page of the manual, its subsections included. */
export function blocksUnder(page, heading) {
  const blocks = [];
  let depth;
  for (const [, language, code, marks, title] of readPage(page).matchAll(/^```(\w*).*\n([^]*?)^```|^(#+) (.*)/gm)) {
    if (!marks) {
      if (depth) blocks.push({ language, code });
    } else if (title === heading) depth = marks.length;
    else if (marks.length <= depth) depth = undefined;
  }
  return blocks;
}

/** A rule's examples as `{ [file name]: code }`. */
export function examplesOf(rule, heading) {
  const blocks = blocksUnder(`rules/${rule}.md`, heading).filter(({ language }) => /^tsx?$/.test(language));
  return Object.fromEntries(
    blocks.map(({ language, code }, index) => [`${rule}.${heading}.${index + 1}.${language}`, code]),
  );
}

import fc from "fast-check";
import ts from "typescript";
import { forEachDescendant } from "../../src/program/syntax.js";

const FILLERS = [
  "",
  "",
  "x",
  "this",
  "undefined",
  "null!",
  "[]",
  "{}",
  "()",
  "(x as any)",
  "...x",
  "x?.()",
  "x[0]",
  "`${x}`",
  "() => {}",
  "class {}",
  "new X",
  "super.x",
  "await x",
  "any",
  "never",
];

function nodesOf(text) {
  const nodes = [];
  forEachDescendant(
    ts.createSourceFile("file.tsx", text, ts.ScriptTarget.Latest, true),
    (node) => void nodes.push(node),
  );
  return nodes;
}

const replace = (text, node, replacement) => text.slice(0, node.getStart()) + replacement + text.slice(node.end);

/** Cut off after a node, with the brackets that an editor closes by itself. */
function truncate(text, node) {
  const kept = text.slice(0, node.end);
  const open = [];
  for (const character of kept) {
    if ("([{".includes(character)) open.push({ "(": ")", "[": "]", "{": "}" }[character]);
    else if (character === open.at(-1)) open.pop();
  }
  return kept + open.reverse().join("");
}

function dropArguments(text, node) {
  const call = ts.findAncestor(node, ts.isCallExpression);
  return call ? text.slice(0, Math.max(call.arguments.pos, node.pos - 1)) + text.slice(call.end - 1) : text;
}

const MUTATIONS = [
  truncate,
  dropArguments,
  (text, node, pick) => replace(text, node, pick(FILLERS)),
  (text, node, pick, nodes) => replace(text, node, pick(nodes).getText()),
  // Swapping like for like makes names that refer to themselves, and classes that extend themselves.
  (text, node, pick, nodes) => replace(text, node, pick(nodes.filter(({ kind }) => kind === node.kind)).getText()),
];

/** Texts that someone in the middle of an edit might have: each is the source after one to three seeded changes. */
export function halfTyped(source, count, seed) {
  const change = fc.tuple(fc.nat(), fc.nat(), fc.nat());
  const series = fc.sample(fc.noBias(fc.array(change, { minLength: 1, maxLength: 3 })), { numRuns: count, seed });
  return series.map((changes) =>
    changes.reduce((text, [mutation, place, choice]) => {
      const nodes = nodesOf(text);
      const pick = (list) => list[choice % list.length];
      return MUTATIONS[mutation % MUTATIONS.length](text, nodes[place % nodes.length], pick, nodes);
    }, source),
  );
}

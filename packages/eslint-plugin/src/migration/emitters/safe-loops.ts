// A home-made emitter keeps its API, its table and its order. Only its loop goes to the runtime.
import ts from "typescript";
import { DROP_IN } from "../../catalog/emitter-behaviours.js";
import type { EmitLoop } from "../../model/emitters/emit-loops.js";
import { relianceOfEmitter } from "../../model/reliance/emitter-traffic.js";
import type { Reliance } from "../../model/reliance/reliance.js";
import type { Project } from "../../program/project.js";
import { programReach, usesIn } from "../../program/reach.js";
import { enclosingClass } from "../../program/syntax.js";
import { braced } from "../braces.js";
import { Draft } from "../draft.js";
import { insertAfter } from "../edits.js";
import { errorOptions } from "../error-options.js";
import { asBlockComment, commentsBetween } from "../lines.js";
import type { Step } from "../plan.js";
import { styleOf } from "../style.js";

export function planSafeLoop(project: Project, loop: EmitLoop): Step & { node: EmitLoop["node"]; loop: EmitLoop } {
  const owner = enclosingClass(loop.node);
  // Nesting and removals work as before.
  const veto = owner && relianceOfEmitter(programReach(project), owner).veto;
  return { node: loop.node, loop, isProven: false, reliance: { veto } };
}

export function writeSafeLoop(draft: Draft, { node, collection, parameters }: EmitLoop, reliance?: Reliance): void {
  if (isUnused(draft, node)) draft.retired.add(node);
  if (draft.retired.has(node)) return;
  const file = node.getSourceFile();
  const style = styleOf(file);
  const policy = errorOptions({ chosen: draft.errors, byDefault: "rethrow" }, reliance, style);
  const options = policy.length > 0 ? `, ${braced(node, policy)}` : "";
  const opening = `${draft.importsAt(node).value(DROP_IN.loop)}(`;
  if (ts.isCallExpression(node)) {
    const fallback = ts.isOptionalChain(node) ? " ?? []" : "";
    const isParenthesized =
      ts.isParenthesizedExpression(collection) && !fallback && !collection.getText().includes("/");
    const list = isParenthesized ? collection.expression : collection;
    const onNextLine = /^\s*\n/.test(file.text.slice(node.arguments.pos));
    draft.add(
      { file, start: node.getStart(), end: list.getStart(), text: opening },
      { file, start: list.end, end: node.arguments.pos, text: `${fallback},${onNextLine ? "" : " "}` },
      insertAfter(node.arguments[0] as ts.Expression, options),
    );
    return;
  }
  const body = node.statement;
  const value = ts.isExpressionStatement(body) ? body.expression : undefined;
  const [open, close] = value || ts.isBlock(body) ? ["", ""] : ["{ ", " }"];
  const head = `${opening}${collection.getText()}, (${parameters ?? ""}) => ${open}`;
  const comments = commentsBetween(file, body.pos, body.getStart()).map((comment) => `${asBlockComment(comment)} `);
  draft.add(
    { file, start: node.getStart(), end: body.getStart(), text: head + comments.join("") },
    { file, start: (value ?? body).end, end: body.end, text: `${close}${options})${style.semicolon}` },
  );
}

/** Whether the loop goes with its class's emitter methods, or nothing extends or constructs that class any more. */
function isUnused({ reach, retired }: Draft, loop: ts.Node): boolean {
  const isGone = (node: ts.Node): boolean => !!ts.findAncestor(node, (outer) => retired.has(outer));
  const owner = enclosingClass(loop);
  const uses = owner && !reach.isExposed(owner) ? usesIn(reach, owner) : [];
  return isGone(loop) || (uses.length > 0 && uses.every(isGone));
}

// Ends a timer, an observer, a connection or an effect in its subscriber's teardown.
import ts from "typescript";
import type { ResourceLeak } from "../../model/lifetimes/resource-leaks.js";
import type { Resource } from "../../model/lifetimes/resources.js";
import { indexOf } from "../../program/file-index.js";
import { destinationNameOf, flowOf } from "../../program/flows.js";
import type { Project } from "../../program/project.js";
import { iterationAround } from "../../program/runs.js";
import { contains, isAssignment } from "../../program/syntax.js";
import { insertBefore, type TextEdit } from "../edits.js";
import { insertLinesBefore } from "../lines.js";
import { freeName } from "../members.js";
import { styleOf } from "../style.js";
import type { Disposal } from "./disposals.js";
import { disposeCall, pathAt, thisOwnerOf, type Path } from "./moving.js";
import { newStore, storeValue } from "./stores.js";
import { teardownSlotOf } from "./teardowns.js";

export function endingOfResource(
  project: Project,
  { kind, maker, start, subscriber, isOverwritten }: ResourceLeak,
): Disposal | undefined {
  if (isOverwritten) return endingOfPrevious({ kind, maker, start });
  const slot = teardownSlotOf(project, subscriber, start);
  const kept = slot && keptAt(project, { kind, maker, start }, slot.place);
  if (!slot || !kept) return undefined;
  const { text, isOptional, edits } = kept;
  const call = kind.canceller === undefined ? disposeCall(text, kind, isOptional) : `${kind.canceller}(${text})`;
  const statement = kind.canceller !== undefined && isOptional ? `if (${text}) ${call}` : call;
  return { kind: "teardown", name: slot.name, edits: [...edits, ...slot.add(statement)] };
}

function endingOfPrevious({ kind, maker }: Resource): Disposal | undefined {
  const { parent: store } = maker;
  if (!isAssignment(store) || !ts.isExpressionStatement(store.parent) || !ts.isBlock(store.parent.parent))
    return undefined;
  const place = store.left.getText();
  const line = `if (${place}) ${kind.canceller}(${place})${styleOf(maker.getSourceFile()).semicolon}`;
  return { kind: "clearFirst", name: "", edits: [insertLinesBefore(store.parent, [line])] };
}

interface Kept extends Path {
  readonly edits: readonly TextEdit[];
}

/** A name for a resource that holds at `place`. One that has none is given a variable or a field. */
function keptAt(project: Project, { kind, maker }: Resource, place: ts.Node): Kept | undefined {
  const flow = flowOf(maker);
  const target = destinationNameOf(flow);
  if (flow.kind === "declared" && ts.isPropertyDeclaration(flow.holder) && target && ts.isMemberName(target)) {
    return thisOwnerOf(place) === flow.holder.parent
      ? { text: `this.${target.text}`, isOptional: !!flow.holder.questionToken, edits: [] }
      : undefined;
  }
  const path = target && ts.isExpression(target) ? pathAt(project, target, place) : undefined;
  if (path) return { ...path, edits: [] };
  // One variable cannot keep what a loop makes.
  if (flow.kind === "assigned" || iterationAround(maker)) return undefined;
  const stem = kind.noun.replace(/ (\w)/, (_, letter: string) => letter.toUpperCase());
  const { parent } = maker;
  if (ts.isExpressionStatement(parent) && ts.isBlock(parent.parent) && contains(parent.parent, place)) {
    const text = freeName([stem], (candidate) => indexOf(maker.getSourceFile()).names.has(candidate));
    return { text, isOptional: false, edits: [insertBefore(maker, `const ${text} = `)] };
  }
  const callee = maker.expression.getText();
  const type = ts.isNewExpression(maker)
    ? callee
    : kind.canceller && callee.startsWith("window.")
      ? "number"
      : `ReturnType<typeof ${callee}>`;
  const store = /^[\w.]+$/.test(callee) ? newStore(project, maker, place, stem, type) : undefined;
  return store && { text: store.text, isOptional: true, edits: [store.edit, ...storeValue(maker, store.text)] };
}

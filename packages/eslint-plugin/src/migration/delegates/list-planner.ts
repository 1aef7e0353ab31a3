import ts from "typescript";
import { classOfField, initializerOf, isProtectedField } from "../../program/bindings.js";
import { canBeAbsent } from "../../model/delegates/callback-uses.js";
import { isEmptyCollection } from "../../model/delegates/collections.js";
import type { ListUse } from "../../model/delegates/list-changes.js";
import { listUsesOf } from "../../model/delegates/list-uses.js";
import type { ListenerList } from "../../model/delegates/listener-lists.js";
import { needsGuard } from "../../model/delegates/arguments.js";
import { listBehaviourOf } from "../../model/delegates/list-behaviour.js";
import { isAwaited } from "../../model/delegates/notifications.js";
import { ownerAround } from "../../model/hierarchy.js";
import type { Obstacle } from "../../model/obstacle.js";
import { keyOf } from "../../program/keys.js";
import { isPlainReference } from "../../program/purity.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { isInConstructorOf } from "../../program/runs.js";
import { classNameOf, contains, declaredName, hasModifier } from "../../program/syntax.js";
import { callSignaturesOf, typeOf } from "../../program/types.js";
import { variableLines, type NewDispatcher } from "../dispatchers.js";
import type { Draft } from "../draft.js";
import { replaceNode } from "../edits.js";
import { replaceWithLines } from "../lines.js";
import { isWritable } from "../payload-text.js";
import { declaredPayload, inferredPayload } from "../payloads.js";
import { refusedMigration, type Migration } from "../migration.js";
import type { EventPlan } from "../plan.js";
import { styleOf } from "../style.js";
import { argumentSpanOf, replaceAround, spanOf } from "../surroundings.js";
import { guardOf } from "./guards.js";
import { constructionObstacleOf, holderObstacleOf, replaceField } from "./holders.js";

export function planList(reach: Reach, list: ListenerList): Migration {
  const { project } = reach;
  const { declaration, name, loops } = list;
  const node = loops[0]?.call ?? declaration;
  const owner = ownerNameOf(declaration);
  const refuse = (obstacle: Obstacle): Migration => refusedMigration(declaration, owner, name, node, obstacle);
  if (list.isKeyed) return refuse({ kind: "dynamic-name", node: loops[0]?.collection ?? node });
  const uses = holderObstacleOf(reach, declaration) ?? listUsesOf(reach, declaration, loops);
  if (!Array.isArray(uses)) return refuse(uses);
  const obstacle =
    accessObstacleOf(project, declaration, uses) ??
    constructionObstacleOf(
      reach,
      declaration,
      uses.map((use) => use.list),
    );
  const runs = uses.flatMap((use) => (use.kind === "run" ? [use.call] : []));
  const [signature, overload] = runs[0] ? callSignaturesOf(project, typeOf(project, runs[0].expression)) : [];
  const declared = overload || signature?.typeParameters ? undefined : declaredPayload(project, signature);
  const payload = signature
    ? declared
    : inferredPayload(
        project,
        runs.map((call) => call.arguments),
        [],
      );
  if (obstacle || !payload) return refuse(obstacle ?? { kind: "payload", node });

  const { change, reliance, keepsDuplicates } = listBehaviourOf(reach, uses);
  const returnsResult = uses.some((use) => ts.isArrowFunction(use.node.parent));
  const isProven =
    !!declared &&
    !returnsResult &&
    isWritable(project, payload, declaration) &&
    !classOfField(declaration)?.heritageClauses;
  const plan: EventPlan = {
    owner,
    name,
    node,
    obstacle: undefined,
    risk: change,
    reliance,
    isProven,
  };
  return {
    declaration,
    events: [plan],
    write(draft, chosen): void {
      if (!chosen.has(plan)) return;
      draft.sign(plan, name);
      declareList(
        draft,
        list,
        { label: `${owner}.${name.replace("#", "")}`, payload, reliance, keepsDuplicates },
        uses,
      );
      for (const use of uses) writeUse(draft, declaration, use, uses);
    },
  };
}

/** A list outside a class goes by its function's name, or by its file's. */
function ownerNameOf(declaration: ts.Declaration): string {
  const owner = classOfField(declaration);
  const maker = ts.findAncestor(declaration, ts.isFunctionLike);
  if (owner) return classNameOf(owner);
  return (
    (maker && (declaredName(maker) ?? declaredName(maker.parent))) ??
    /([^/]+?)(\.\w+)?$/.exec(declaration.getSourceFile().fileName)?.[1] ??
    ""
  );
}

function accessObstacleOf(
  project: Project,
  declaration: ts.Declaration,
  uses: readonly ListUse[],
): Obstacle | undefined {
  const owner = classOfField(declaration);
  const initializer = initializerOf(declaration);
  const startsEmpty = initializer
    ? isEmptyCollection(initializer)
    : !ts.isParameter(declaration) && uses.some((use) => isSetUp(declaration, use));
  if (!startsEmpty || hasModifier(declaration, ts.ModifierFlags.Export))
    return { kind: "unsupported", node: initializer ?? declaration };
  const isInside = ({ list }: ListUse): boolean =>
    owner ? ownerAround(project, list, owner) !== undefined : list.getSourceFile() === declaration.getSourceFile();
  const outside = uses.find((use) => !isInside(use) || ts.isOptionalChain(use.list));
  return outside && { kind: outside.kind === "run" ? "foreign-dispatch" : "indirect", node: outside.list };
}

function isSetUp(declaration: ts.Declaration, { kind, node }: ListUse): boolean {
  const owner = classOfField(declaration);
  return (
    kind === "clear" &&
    !!owner &&
    isInConstructorOf(owner, node) &&
    ts.isConstructorDeclaration(node.parent.parent.parent)
  );
}

function declareList(
  draft: Draft,
  { declaration, name }: ListenerList,
  dispatcher: Omit<NewDispatcher, "place">,
  uses: readonly ListUse[],
): void {
  const owner = classOfField(declaration);
  const place = owner ?? declaration.parent.parent;
  if (!owner) {
    draft.add(replaceWithLines(place, variableLines(draft, name, { ...dispatcher, place })));
    return;
  }
  const isShared = isProtectedField(declaration) || uses.some(({ node }) => !contains(owner, node));
  const isStatic = hasModifier(declaration, ts.ModifierFlags.Static);
  const names = { dispatcher: name, access: isShared ? "protected" : "private", view: undefined, isStatic } as const;
  replaceField(draft, declaration, names, { ...dispatcher, place: owner });
}

function writeUse(draft: Draft, declaration: ts.Declaration, use: ListUse, uses: readonly ListUse[]): void {
  const { project } = draft.reach;
  const { node, companion } = use;
  const list = use.list.getText();
  const close = `)${ts.isExpression(node) ? "" : styleOf(node.getSourceFile()).semicolon}`;
  if (companion) draft.remove(companion);
  if (use.kind === "run") writeRun(draft, use, close);
  else if (use.kind === "add") replaceAround(draft, node, spanOf(use.listener), `${list}.subscribe(`, close);
  else if (use.kind === "remove") {
    const isAdded = (other: ListUse): boolean =>
      other.kind === "add" && keyOf(project, other.listener) === keyOf(project, use.listener);
    // Looking for a listener that was never set finds nothing, while `unsubscribe` insists on a function.
    const mayBeAbsent = isPlainReference(use.listener) && !uses.some(isAdded) && canBeAbsent(project, use.listener);
    const [open, end] = mayBeAbsent ? guardOf(node, use.listener.getText()) : ["", ""];
    replaceAround(draft, node, spanOf(use.listener), `${open}${list}.unsubscribe(`, close + end);
  } else if (use.kind === "count") draft.add(replaceNode(node, `${list}.listenerCount`));
  else if (isSetUp(declaration, use)) draft.removeStatement(node.parent);
  else draft.add(replaceNode(node, `${list}.clear()`));
}

function writeRun(draft: Draft, { node, list, call }: ListUse & { kind: "run" }, close: string): void {
  const target = list.getText();
  const isSerial = isAwaited(call);
  const dispatch = isSerial
    ? `await ${draft.importsAt(node).value("dispatchSerial")}(${target}${call.arguments.length > 0 ? ", " : ""}`
    : `${target}.dispatch(`;
  // A loop over nothing evaluates no argument, and does not wait.
  const [open, end] =
    isSerial || needsGuard(draft.reach.project, call) ? guardOf(node, `${target}.hasListeners`) : ["", ""];
  replaceAround(draft, node, argumentSpanOf(call), open + dispatch, close + end);
}

import ts from "typescript";
import { classOfField, initializerOf, isProtectedField } from "../../program/bindings.js";
import { isEmptyCollection } from "../../model/delegates/collections.js";
import { listUsesOf, type ListUse } from "../../model/delegates/list-uses.js";
import type { ListenerList } from "../../model/delegates/listener-lists.js";
import type { Site } from "../../model/duplicates.js";
import { ownerAround } from "../../model/hierarchy.js";
import type { Obstacle } from "../../model/obstacle.js";
import type { Project } from "../../program/project.js";
import { hasEffects } from "../../program/purity.js";
import type { Reach } from "../../program/reach.js";
import { isInConstructorOf } from "../../program/repetition.js";
import { declarationOf } from "../../program/symbols.js";
import {
  classNameOf,
  contains,
  declaredName,
  descendantsOf,
  hasModifier,
  isMemberAccess,
} from "../../program/syntax.js";
import { callSignaturesOf, typeOf } from "../../program/types.js";
import { variableLines } from "../dispatchers.js";
import type { Draft } from "../draft.js";
import { planDuplicates, wrapListener, type PlanOptions } from "../duplicate-listeners.js";
import { replaceNode } from "../edits.js";
import { replaceWithLines } from "../lines.js";
import { isWritable } from "../payload-text.js";
import { declaredPayload, inferredPayload, type Payload } from "../payloads.js";
import { refusedMigration, type EventPlan, type Migration, type Risk } from "../plan.js";
import { styleOf } from "../style.js";
import { argumentSpanOf, replaceAround, spanOf } from "../surroundings.js";
import { constructionObstacleOf, holderObstacleOf, replaceField } from "./holders.js";

export function planList(reach: Reach, list: ListenerList, options: PlanOptions): Migration {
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

  const siteOf = (use: ListUse): Site => ({
    node: use.node,
    source: use.list,
    listener: "listener" in use ? use.listener : undefined,
  });
  const additions = uses.filter((use) => use.kind === "add" && !use.isUnique).map(siteOf);
  const removals = uses.filter(({ kind }) => kind === "remove" || kind === "clear").map(siteOf);
  const { risk: duplicates, wrapped } = planDuplicates(reach, { additions, removals, payload }, options);
  const risks = [duplicates ?? [], runs.flatMap((call) => argumentRiskOf(project, call) ?? [])].flat();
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
    risk: risks.find(({ isRemote }) => !isRemote) ?? risks[0],
    isProven,
  };
  return {
    declaration,
    events: [plan],
    write(draft, chosen): void {
      if (!chosen.has(plan)) return;
      draft.sign(plan, name);
      declareList(draft, list, `${owner}.${name.replace("#", "")}`, payload, uses);
      for (const use of uses) writeUse(draft, declaration, use);
      for (const listener of wrapped) draft.add(wrapListener(listener, payload));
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

/** A loop evaluates its arguments anew for each listener, after the listeners before it have run. */
function argumentRiskOf(project: Project, call: ts.CallExpression): Risk | undefined {
  if (call.arguments.some(hasEffects)) return { kind: "shared-arguments", node: call };
  const canChange = (node: ts.Node): node is ts.Node => {
    if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return true;
    const declaration = isMemberAccess(node) || ts.isIdentifier(node) ? declarationOf(project, node) : undefined;
    if (declaration && ts.isVariableDeclaration(declaration))
      return !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const);
    return !!declaration && !!classOfField(declaration) && !hasModifier(declaration, ts.ModifierFlags.Readonly);
  };
  const varies = call.arguments.some(
    (argument) => canChange(argument) || descendantsOf(argument, canChange).length > 0,
  );
  return varies ? { kind: "shared-arguments", node: call, isRemote: true } : undefined;
}

function declareList(
  draft: Draft,
  { declaration, name }: ListenerList,
  label: string,
  payload: Payload,
  uses: readonly ListUse[],
): void {
  const owner = classOfField(declaration);
  const place = owner ?? declaration.parent.parent;
  if (!owner) {
    draft.add(replaceWithLines(place, variableLines(draft, name, { label, payload, place })));
    return;
  }
  const isShared = isProtectedField(declaration) || uses.some(({ node }) => !contains(owner, node));
  const isStatic = hasModifier(declaration, ts.ModifierFlags.Static);
  const names = { dispatcher: name, access: isShared ? "protected" : "private", view: undefined, isStatic } as const;
  replaceField(draft, declaration, names, { label, payload, place: owner });
}

function writeUse(draft: Draft, declaration: ts.Declaration, use: ListUse): void {
  const { node, companion } = use;
  const list = use.list.getText();
  const close = `)${ts.isExpression(node) ? "" : styleOf(node.getSourceFile()).semicolon}`;
  if (companion) draft.remove(companion);
  if (use.kind === "run") replaceAround(draft, node, argumentSpanOf(use.call), `${list}.dispatch(`, close);
  else if (use.kind === "add") replaceAround(draft, node, spanOf(use.listener), `${list}.subscribe(`, close);
  else if (use.kind === "remove") replaceAround(draft, node, spanOf(use.listener), `${list}.unsubscribe(`, close);
  else if (use.kind === "count") draft.add(replaceNode(node, `${list}.listenerCount`));
  else if (isSetUp(declaration, use)) draft.removeStatement(node.parent);
  else draft.add(replaceNode(node, `${list}.clear()`));
}

import ts from "typescript";
import { initializerOf, isPrivateField, isProtectedField } from "../../program/bindings.js";
import { declaredTypeOf, isPlaceholder, type CallbackField } from "../../model/delegates/callback-fields.js";
import { callbackUsesOf, type CallbackUse } from "../../model/delegates/callback-uses.js";
import { replacementOf } from "../../model/delegates/replacement.js";
import { standInFor } from "../../model/delegates/stand-ins.js";
import { usesThis } from "../../model/listeners.js";
import type { Obstacle } from "../../model/obstacle.js";
import { relianceOfDelegate, type Reliance } from "../../model/reliance/reliance.js";
import { isPlainReference } from "../../program/purity.js";
import type { Reach } from "../../program/reach.js";
import { classNameOf, isNullish } from "../../program/syntax.js";
import { callSignaturesOf } from "../../program/types.js";
import { isWritable } from "../payload-text.js";
import { declaredPayload, inferredPayload, type Payload } from "../payloads.js";
import { refusedMigration, type Migration } from "../migration.js";
import type { EventPlan } from "../plan.js";
import { writeCallback } from "./callback-writer.js";
import { constructionObstacleOf, holderObstacleOf } from "./holders.js";

export function planCallback(reach: Reach, field: CallbackField, node: ts.Node): Migration {
  const { project } = reach;
  const { declaration, name } = field;
  const owner = classNameOf(field.owner);
  const refuse = (obstacle: Obstacle): Migration => refusedMigration(declaration, owner, name, node, obstacle);
  const uses = holderObstacleOf(reach, declaration) ?? callbackUsesOf(reach, field);
  if (!Array.isArray(uses)) return refuse(uses);
  const obstacle =
    valueObstacleOf(field, uses) ??
    standInFor(reach, declaration, uses) ??
    constructionObstacleOf(
      reach,
      declaration,
      uses.map(({ access }) => access),
    );
  const payload = payloadOf(reach, field, uses);
  if (obstacle || !payload) return refuse(obstacle ?? { kind: "payload", node });

  const assignments = uses.filter((use) => use.kind === "assignment");
  const replacing = replacementOf(reach, field, assignments);
  const thisUser = assignments.find(({ listener }) => listener && usesThis(reach, listener))?.listener;
  const risk: Obstacle | undefined = replacing
    ? { kind: "replaces", node: replacing }
    : thisUser && { kind: "this", node: thisUser };
  const isClosed = isPrivateField(declaration) || isProtectedField(declaration);
  const isTyped = callSignaturesOf(project, declaredTypeOf(project, declaration)).length > 0;
  const isProven = isClosed && isTyped && isWritable(project, payload, field.owner) && !ts.isParameter(declaration);
  const plan: EventPlan = { owner, name, node, obstacle: undefined, risk, isProven, reliance: relianceOf(reach, uses) };
  return {
    declaration,
    events: [plan],
    write(draft, chosen): void {
      if (chosen.has(plan)) writeCallback(draft, { field, uses, payload, plan, isClosed });
    },
  };
}

/** With one listener there is no other to stop or to remove, which leaves only nested calls. */
function relianceOf(reach: Reach, uses: readonly CallbackUse[]): Reliance {
  const subscribe = uses.flatMap((use) =>
    use.kind === "assignment" ? [{ node: use.assignment, source: use.access, listener: use.listener }] : [],
  );
  const dispatch = uses.flatMap((use) =>
    use.kind === "call" ? [{ node: use.call, source: use.access, listener: undefined }] : [],
  );
  return { nesting: relianceOfDelegate(reach, { subscribe, dispatch, unsubscribe: [] }, {}).nesting };
}

/** A field that starts as an empty function is always set, while a new Dispatcher has no listeners. */
function valueObstacleOf({ declaration }: CallbackField, uses: readonly CallbackUse[]): Obstacle | undefined {
  const initializer = initializerOf(declaration);
  if (initializer && !isPlaceholder(initializer)) return { kind: "unsupported", node: initializer };
  const stored = uses.flatMap((use) =>
    use.kind === "assignment" && use.listener !== use.assignment.right ? [use.assignment.right] : [],
  );
  const isEverNoop = [initializer ?? [], stored]
    .flat()
    .some((value) => !isNullish(ts.isBinaryExpression(value) ? value.right : value));
  const test = isEverNoop ? uses.find(({ kind }) => kind === "test") : undefined;
  const chained = uses.find(
    ({ kind, access }) => kind !== "assignment" && (ts.isOptionalChain(access) || !isPlainReference(access)),
  );
  const use = test ?? chained;
  return use && { kind: "unsupported", node: use.access };
}

function payloadOf(
  { project }: Reach,
  { declaration }: CallbackField,
  uses: readonly CallbackUse[],
): Payload | undefined {
  const [signature, overload] = callSignaturesOf(project, declaredTypeOf(project, declaration));
  const isJavaScript = declaration.flags & ts.NodeFlags.JavaScriptFile;
  if (signature && !(isJavaScript && !ts.getJSDocType(declaration))) {
    return overload || signature.typeParameters ? undefined : declaredPayload(project, signature);
  }
  const dispatches = uses.flatMap((use) => (use.kind === "call" ? [use.call.arguments] : []));
  return inferredPayload(
    project,
    dispatches,
    uses.flatMap((use) => (use.kind === "assignment" && use.listener) || []),
  );
}

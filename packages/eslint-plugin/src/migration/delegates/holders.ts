import ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import { standsAlone } from "../../model/emitters/emitters.js";
import { hiddenUseOf } from "../../model/hidden-uses.js";
import { earlyUseOf } from "../../model/hierarchy.js";
import type { Obstacle } from "../../model/obstacle.js";
import { wholesaleUseOf } from "../../model/wholesale-uses.js";
import type { Reach } from "../../program/reach.js";
import { hasModifier } from "../../program/syntax.js";
import { fieldLines, type FieldNames, type NewDispatcher } from "../dispatchers.js";
import type { Draft } from "../draft.js";
import { importSyntaxOf } from "../imports.js";
import { commentLinesOf, insertLinesBefore, replaceWithLines } from "../lines.js";
import { insertFields, runsOwnCode } from "../members.js";

/** What keeps a field or a variable from holding a Dispatcher, whatever is done with it. */
export function holderObstacleOf(reach: Reach, declaration: ts.Declaration): Obstacle | undefined {
  const node = ts.isBinaryExpression(declaration)
    ? declaration.left
    : ((declaration as ts.NamedDeclaration).name ?? declaration);
  if (reach.isExposed(declaration)) return { kind: "public", node };
  if (!importSyntaxOf(reach.project, declaration.getSourceFile())) return { kind: "script", node };
  if (!ts.isParameter(declaration) && !standsAlone(declaration)) return { kind: "unsupported", node };
  const owner = hasModifier(declaration, ts.ModifierFlags.Static) ? undefined : classOfField(declaration);
  return hiddenUseOf(reach, declaration) ?? (owner && wholesaleUseOf(reach, owner));
}

/** An unset callback is harmless during construction; a Dispatcher that does not exist yet is not. */
export function constructionObstacleOf(
  reach: Reach,
  declaration: ts.Declaration,
  uses: readonly ts.Node[],
): Obstacle | undefined {
  const owner = classOfField(declaration);
  const eager = ts.isParameter(declaration) ? owner?.members.find(runsOwnCode) : undefined;
  return eager ? { kind: "early-use", node: eager } : owner && earlyUseOf(reach, owner, uses);
}

/** Puts new fields in an old one's place, or higher up if an initialiser above it could use them. */
export function replaceField(
  draft: Draft,
  field: ts.Declaration,
  names: FieldNames,
  dispatcher: NewDispatcher & { readonly place: ts.ClassLikeDeclaration },
): void {
  const owner = dispatcher.place;
  if (!ts.isPropertyDeclaration(field)) {
    draft.add(insertFields(owner, fieldLines(draft, names, dispatcher)));
    return;
  }
  if (owner.members.slice(0, owner.members.indexOf(field)).some(runsOwnCode)) {
    draft.add(insertFields(owner, fieldLines(draft, names, dispatcher, commentLinesOf(field))));
    draft.remove(field, { withComments: true });
    return;
  }
  // The field's comments stay with what takes its name, which comes last.
  const lines = fieldLines(draft, names, dispatcher);
  const namesake = names.view === undefined ? lines.splice(0) : lines.splice(-1);
  draft.add(...(lines.length > 0 ? [insertLinesBefore(field, lines)] : []), replaceWithLines(field, namesake));
}

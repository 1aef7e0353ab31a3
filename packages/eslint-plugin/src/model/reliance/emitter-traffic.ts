import ts from "typescript";
import { addTo, perReach, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import { isAssignment, withWrappers } from "../../program/syntax.js";
import { classesOf, typeOf } from "../../program/types.js";
import { eventNameOf } from "../event-names.js";
import { operationsIn, type Operation } from "../operations.js";
import { relianceOf, type Reliance, type Use } from "./reliance.js";

/** Each use of an emitter, under the variable or field that holds it and under each class that it is an instance of. */
const usesByEmitter = perReach(({ project, files }) => {
  const uses = new Map<ts.Node, Use[]>();
  for (const operation of files.flatMap((file) => operationsIn(project, file))) {
    const { call: node, source, listener, event, library } = operation;
    const action = library.family === "emitter" ? actionOf(operation) : undefined;
    if (!action) continue;
    const use = { action, node, source, listener, event: event && eventNameOf(project, event)?.key };
    const holder = declarationOf(project, source) ?? [];
    for (const key of new Set([holder, classesOf(project, typeOf(project, source))].flat())) addTo(uses, key, use);
  }
  return uses;
});

function actionOf({ action }: Operation): Use["action"] | undefined {
  if (action === "clear") return "unsubscribe";
  return action === "subscribe" || action === "unsubscribe" || action === "dispatch" ? action : undefined;
}

/** For one event of an emitter class, field or variable. `known` are its uses, also those behind wrappers. */
export function relianceOfEvent(reach: Reach, emitter: ts.Node, event: string, known: readonly Use[]): Reliance {
  const others = (usesByEmitter(reach).get(emitter) ?? []).filter((use) => use.event && use.event !== event);
  return relianceOf(reach, { uses: [...others, ...known] }, [event]);
}

/** For all the events of what an `extends` clause or a `new` makes an emitter. */
export function relianceOfEmitter(reach: Reach, site: ts.Expression | ts.ClassLikeDeclaration): Reliance {
  const uses = usesByEmitter(reach).get(emitterAt(reach, site) ?? site) ?? [];
  return relianceOf(reach, { uses }, [...new Set(uses.map(({ event }) => event))]);
}

function emitterAt({ project }: Reach, site: ts.Expression | ts.ClassLikeDeclaration): ts.Node | undefined {
  if (ts.isClassLike(site)) return site;
  if (ts.isExpressionWithTypeArguments(site)) return site.parent.parent;
  const { parent } = withWrappers(site);
  return isAssignment(parent) ? declarationOf(project, parent.left) : parent;
}

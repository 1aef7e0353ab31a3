import ts from "typescript";
import { bindingNameOf } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { memoize } from "../../program/project.js";
import { addTo } from "../../program/groups.js";
import { perReach, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import { isAssignment, withWrappers } from "../../program/syntax.js";
import { classesOf, presentTypeOf } from "../../program/types.js";
import { eventNameOf } from "../event-names.js";
import { operationsIn, type Operation } from "../operations.js";
import { recalled } from "./recall.js";
import { relianceOf, type Reliance, type Use } from "./reliance.js";

/** The names of the emitters that a file used when it was last read. After an edit, most files need no new look. */
const namesUsedIn = new WeakMap<ts.SourceFile, ReadonlySet<string>>();

type Written = Omit<Use, "event"> & Pick<Operation, "event">;

/** Each use of an emitter, under the variable or field that holds it and under each class that it is an instance of. */
const usesByEmitterIn = memoize((project, file: ts.SourceFile): ReadonlyMap<ts.Node, readonly Written[]> => {
  const uses = new Map<ts.Node, Written[]>();
  for (const operation of operationsIn(project, file)) {
    const { call: node, source, listener, event, library } = operation;
    const action = library.family === "emitter" ? actionOf(operation) : undefined;
    if (!action) continue;
    const use = { action, node, source, listener, event };
    const holder = declarationOf(project, source) ?? [];
    for (const key of new Set([holder, classesOf(project, presentTypeOf(project, source))].flat()))
      addTo(uses, key, use);
  }
  namesUsedIn.set(file, new Set([...uses.keys()].map(nameOf)));
  return uses;
});

function nameOf(emitter: ts.Node): string {
  return bindingNameOf(emitter as ts.Declaration) ?? "";
}

const knownUses = perReach(() => new Map<ts.Node, readonly Use[]>());

function usesOf(reach: Reach, emitter: ts.Node): readonly Use[] {
  const { project, files } = reach;
  const uses =
    knownUses(reach).get(emitter) ??
    files
      .filter((file) => namesUsedIn.get(file)?.has(nameOf(emitter)) ?? true)
      .flatMap((file) => usesByEmitterIn(project, file).get(emitter) ?? [])
      .map((use) => ({ ...use, event: use.event && eventNameOf(project, use.event)?.key }));
  knownUses(reach).set(emitter, uses);
  return uses;
}

function actionOf({ action }: Operation): Use["action"] | undefined {
  if (action === "clear") return "unsubscribe";
  return action === "subscribe" || action === "unsubscribe" || action === "dispatch" ? action : undefined;
}

/** For one event of an emitter class, field or variable. `known` are its uses, also those behind wrappers. */
export function relianceOfEvent(reach: Reach, emitter: ts.Node, event: string, known: readonly Use[]): Reliance {
  const others = usesOf(reach, emitter).filter((use) => use.event && use.event !== event);
  return relianceOf(reach, { uses: [...others, ...known] }, [event]);
}

/** For all the events of what an `extends` clause or a `new` makes an emitter. */
export function relianceOfEmitter(reach: Reach, site: ts.Expression | ts.ClassLikeDeclaration): Reliance {
  const emitter = emitterAt(reach, site) ?? site;
  const { classes, constructions } = indexOf(site.getSourceFile());
  const rank = [...classes, ...constructions].findIndex((node) => node === site || node === emitter);
  return recalled(reach, `${site.getSourceFile().fileName} ${nameOf(emitter)} ${rank}`, () => {
    const uses = usesOf(reach, emitter);
    return relianceOf(reach, { uses }, [...new Set(uses.map(({ event }) => event))]);
  });
}

function emitterAt({ project }: Reach, site: ts.Expression | ts.ClassLikeDeclaration): ts.Node | undefined {
  if (ts.isClassLike(site)) return site;
  if (ts.isExpressionWithTypeArguments(site)) return site.parent.parent;
  const { parent } = withWrappers(site);
  return isAssignment(parent) ? declarationOf(project, parent.left) : parent;
}

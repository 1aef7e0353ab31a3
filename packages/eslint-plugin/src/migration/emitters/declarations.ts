import ts from "typescript";
import { classOfField } from "../../program/bindings.js";
import type { Emitter, HeldEmitter } from "../../model/emitters/emitters.js";
import { isOverloadFor, overloadsOf, ownEntryOf, typingsOf } from "../../model/emitters/event-maps.js";
import { areRelated } from "../../model/emitters/events.js";
import { viewsOfFamily, type Membership } from "../../model/emitters/families.js";
import { addTo, isModuleLink, referencesIn, type Reach } from "../../program/reach.js";
import { contains, hasModifier } from "../../program/syntax.js";
import {
  fieldLines,
  needsAnnotations,
  spaced,
  subscribableType,
  variableLines,
  type NewDispatcher,
} from "../dispatchers.js";
import type { Draft } from "../draft.js";
import { insertAfter, insertBefore } from "../edits.js";
import {
  commentLinesOf,
  insertLinesAfter,
  insertLinesBefore,
  insertLinesInto,
  joinLines,
  replaceWithLines,
} from "../lines.js";
import { insertFields } from "../members.js";
import { styleOf } from "../style.js";
import type { NamedConversion } from "./calls.js";
import type { Conversion } from "./event-plans.js";

/** Whether other modules import a variable, which must then stay as their way to subscribe. */
function isShared(reach: Reach, { declaration }: Emitter): boolean {
  return hasModifier(declaration, ts.ModifierFlags.Export) || referencesIn(reach, declaration).some(isModuleLink);
}

export function nameConversion(draft: Draft, plan: Conversion): NamedConversion {
  const { names, reach } = draft;
  const { stem, event } = plan;
  const { emitter, owner } = event;
  if (owner) {
    const view = plan.needsView ? names.view(owner, stem) : undefined;
    return { plan, view, dispatcher: names.dispatcher(owner, view ?? stem, plan.access) };
  }
  const view = isShared(reach, emitter) ? names.view(emitter.declaration, stem) : undefined;
  const candidates = view === undefined ? [stem, `${stem}Event`] : [`${view}Dispatcher`];
  return { plan, view, dispatcher: names.variable(emitter.declaration.getSourceFile(), candidates) };
}

/** What is left of an emitter. */
export interface Remains {
  readonly retires: boolean;
  /** The keys of the events that stay on it. Two subclasses can each have an event of one name. */
  readonly staying: ReadonlySet<string>;
}

/** Declares the new Dispatchers, and takes their events out of the emitter's types. */
export function writeDeclarations(
  draft: Draft,
  emitter: Emitter,
  conversions: readonly NamedConversion[],
  remains: Remains,
): void {
  const byOwner = new Map<ts.ClassLikeDeclaration | undefined, NamedConversion[]>();
  for (const named of conversions) addTo(byOwner, named.plan.event.owner, named);
  for (const [owner, group] of byOwner) {
    if (owner) declareFields(draft, emitter, owner, group, remains);
    else if (emitter.kind === "variable") declareVariables(draft, emitter, group, remains);
  }
  if (emitter.kind === "class")
    for (const view of viewsOfFamily(draft.reach, emitter)) extendView(draft, view, conversions);
  for (const member of overloadsOf(draft.reach, emitter)) {
    const isObsolete = conversions.some(({ plan }) => isOverloadFor(draft.reach.project, member, plan.event));
    if (isObsolete && ts.isInterfaceDeclaration(member.parent)) draft.remove(member, { withComments: true });
  }
}

function dispatcherOf({ plan }: NamedConversion, place: ts.Node): NewDispatcher {
  return { label: `${plan.owner}.${plan.name}`, payload: plan.payload, place, reliance: plan.reliance };
}

/** Removes the event's line from its map, and returns the comments that stood with it. */
function takeEntry(draft: Draft, { plan: { event } }: NamedConversion, { retires, staying }: Remains): string[] {
  const entry = staying.has(event.name.key) ? undefined : ownEntryOf(draft.reach, event);
  if (!entry) return [];
  const goesWithEmitter = retires && typingsOf(draft.reach, event.emitter).some((typing) => contains(typing, entry));
  if (!goesWithEmitter) draft.remove(entry, { withComments: true });
  return commentLinesOf(entry);
}

function declareFields(
  draft: Draft,
  emitter: Emitter,
  owner: ts.ClassLikeDeclaration,
  group: readonly NamedConversion[],
  remains: Remains,
): void {
  const { retires } = remains;
  const field =
    classOfField(emitter.declaration) && ts.isPropertyDeclaration(emitter.declaration)
      ? emitter.declaration
      : undefined;
  const isStatic = !!field && hasModifier(field, ts.ModifierFlags.Static);
  const lines = spaced(
    group.map((named) => {
      const comments = takeEntry(draft, named, remains);
      return fieldLines(draft, { ...named, access: named.plan.access, isStatic }, dispatcherOf(named, owner), comments);
    }),
  );
  if (!field) draft.add(insertFields(owner, lines));
  else draft.add(retires ? replaceWithLines(field, lines) : insertLinesAfter(field, lines));
}

function declareVariables(
  draft: Draft,
  emitter: HeldEmitter,
  group: readonly NamedConversion[],
  remains: Remains,
): void {
  const { retires } = remains;
  const declaration = emitter.declaration as ts.VariableDeclaration;
  const statement = declaration.parent.parent;
  const isExported = group.some(({ view }) => view !== undefined);
  const lines = spaced(
    group.map((named) => [
      ...takeEntry(draft, named, remains),
      ...variableLines(draft, named.dispatcher, dispatcherOf(named, statement)),
    ]),
  );
  if (!isExported) {
    draft.add(retires ? replaceWithLines(statement, lines) : insertLinesAfter(statement, lines));
    return;
  }

  const file = statement.getSourceFile();
  const { indent } = styleOf(file);
  const views = group.map(({ view = "", dispatcher }) => `${indent}${view}: ${dispatcher}.event,`);
  const object = joinLines(statement, ["{", ...views, "}"]);
  const isTyped = retires ? needsAnnotations(draft, statement) : declaration.type;
  const members = isTyped
    ? group.map(({ view = "", plan }) => `readonly ${view}: ${subscribableType(draft, plan.payload, statement)}`)
    : [];
  const type = `{ ${members.join("; ")} }`;
  draft.add(insertLinesBefore(statement, [...lines, ""]));
  if (retires) {
    draft.add({
      file,
      start: declaration.name.end,
      end: declaration.end,
      text: `${isTyped ? `: ${type}` : ""} = ${object}`,
    });
    return;
  }
  if (declaration.type) draft.add(insertAfter(declaration.type, ` & ${type}`));
  draft.add(insertBefore(emitter.value, "Object.assign("), insertAfter(emitter.value, `, ${object})`));
}

/** An interface through which code subscribes gets the new field too. */
function extendView(
  draft: Draft,
  { view, class: implementer, emitter }: Membership,
  conversions: readonly NamedConversion[],
): void {
  if (!view) return;
  const { project } = draft.reach;
  const overloads = overloadsOf(draft.reach, emitter).filter(({ parent }) => parent === view);
  const { semicolon } = styleOf(view.getSourceFile());
  const lines = conversions
    .filter(({ plan: { event } }) => areRelated(project, event.owner, implementer))
    .filter(
      ({ plan: { event } }) =>
        event.calls.some(({ membership }) => membership?.view === view) ||
        overloads.some((member) => isOverloadFor(project, member, event)),
    )
    .map(({ view: name = "", plan }) => `readonly ${name}: ${subscribableType(draft, plan.payload, view)}${semicolon}`);
  const [first] = view.members;
  if (lines.length > 0) draft.add(first ? insertLinesBefore(first, lines) : insertLinesInto(view, lines));
}

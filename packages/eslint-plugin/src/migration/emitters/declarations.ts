import ts from "typescript";
import { areRelated } from "../../model/emitters/constructors.js";
import { isOverloadFor, overloadsOf, ownEntryOf, typingsOf } from "../../model/emitters/event-maps.js";
import { viewsOfFamily } from "../../model/emitters/families.js";
import type { Emitter, HeldEmitter, Membership } from "../../model/emitters/types.js";
import { classOfField } from "../../program/bindings.js";
import { addTo } from "../../program/groups.js";
import { classNameOf, contains, hasModifier } from "../../program/syntax.js";
import {
  fieldLines,
  needsAnnotations,
  ownerType,
  propertyLines,
  spaced,
  variableLines,
  viewType,
  type NewDispatcher,
} from "../dispatchers.js";
import { Draft } from "../draft.js";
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
import { distinct, isFirstAt, type NamedConversion } from "./conversion.js";
import { hubTypeOf } from "./hubs.js";
import { accessOf, isOnBus, type Remains } from "./naming.js";

/** Declares the new Dispatchers, and takes their events out of the emitter's types. */
export function writeDeclarations(
  draft: Draft,
  emitter: Emitter,
  conversions: readonly NamedConversion[],
  remains: Remains,
): void {
  const byOwner = new Map<ts.ClassLikeDeclaration | undefined, NamedConversion[]>();
  for (const named of distinct(conversions)) addTo(byOwner, (named.plan.hub ?? named.plan.event).owner, named);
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

function dispatcherOf({ reach }: Draft, { plan }: NamedConversion, place: ts.Node): NewDispatcher {
  const { hub, payload, reliance, keepsDuplicates } = plan;
  if (!hub) return { label: `${plan.owner}.${plan.name}`, payload, place, reliance, keepsDuplicates };
  const reliances = hub.conversions.flatMap((one) => one.reliance ?? []);
  return {
    label: hub.owner ? classNameOf(hub.owner) : plan.owner,
    payload,
    place,
    hubType: hubTypeOf(reach.project, hub, place),
    reliance: {
      veto: reliances.find(({ veto }) => veto)?.veto,
      nesting: reliances.find(({ nesting }) => nesting)?.nesting,
    },
    keepsDuplicates: hub.conversions.some((one) => one.keepsDuplicates),
  };
}

/** Removes the event's line from its map, and returns the comments that stood with it. A hub goes on using them. */
function takeEntry(draft: Draft, { plan: { event, hub } }: NamedConversion, { retires, staying }: Remains): string[] {
  const entry = hub || staying.has(event.name.key) ? undefined : ownEntryOf(draft.reach, event);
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
      return fieldLines(
        draft,
        { ...named, access: accessOf(named.plan), isStatic },
        dispatcherOf(draft, named, owner),
        comments,
      );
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
    group
      .filter(({ plan }) => !isOnBus(plan))
      .map((named) => [
        ...takeEntry(draft, named, remains),
        ...variableLines(draft, named.dispatcher, dispatcherOf(draft, named, statement)),
      ]),
  );
  if (!isExported) {
    draft.add(retires ? replaceWithLines(statement, lines) : insertLinesAfter(statement, lines));
    return;
  }

  const file = statement.getSourceFile();
  const { indent } = styleOf(file);
  const views = group.flatMap((named) => {
    const { view = "", dispatcher, plan } = named;
    if (!isOnBus(plan)) return `${view}: ${dispatcher}.${plan.hub ? "events" : "event"},`;
    return [...takeEntry(draft, named, remains), ...propertyLines(draft, view, dispatcherOf(draft, named, statement))];
  });
  const object = joinLines(statement, ["{", ...views.map((line) => indent + line), "}"]);
  const isTyped = retires ? needsAnnotations(draft, statement) : declaration.type;
  const members = (isTyped ? group : []).map((named) => {
    const typeOfMember = isOnBus(named.plan) ? ownerType : viewType;
    return `readonly ${named.view ?? ""}: ${typeOfMember(draft, dispatcherOf(draft, named, statement))}`;
  });
  const type = `{ ${members.join("; ")} }`;
  if (lines.length > 0) draft.add(insertLinesBefore(statement, [...lines, ""]));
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
  const used = conversions
    .filter(({ plan: { event } }) => areRelated(project, event.owner, implementer))
    .filter(
      ({ plan: { event } }) =>
        event.calls.some(({ membership }) => membership?.view === view) ||
        overloads.some((member) => isOverloadFor(project, member, event)),
    );
  const lines = used
    .filter((named) => isFirstAt(draft, view, named.view))
    .map((named) => `readonly ${named.view ?? ""}: ${viewType(draft, dispatcherOf(draft, named, view))}${semicolon}`);
  const [first] = view.members;
  if (lines.length > 0) draft.add(first ? insertLinesBefore(first, lines) : insertLinesInto(view, lines));
}

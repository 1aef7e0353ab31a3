import ts from "typescript";
import { standInsOf } from "../../model/emitters/stand-ins.js";
import type { Emitter } from "../../model/emitters/types.js";
import { bindingNameOf } from "../../program/bindings.js";
import { isModuleLink, referencesIn, type Reach } from "../../program/reach.js";
import { declaredName, hasModifier } from "../../program/syntax.js";
import { Draft } from "../draft.js";
import type { Access } from "../names.js";
import type { Step } from "../plan.js";
import type { Conversion, Hub, NamedConversion } from "./conversion.js";

/** What is left of an emitter. */
export interface Remains {
  readonly retires: boolean;
  /** The keys of the events that stay on it. Two subclasses can each have an event of one name. */
  readonly staying: ReadonlySet<string>;
}

type NewNames = Omit<NamedConversion, "plan">;

export function nameConversions(draft: Draft, plans: readonly Conversion[], { retires }: Remains): NamedConversion[] {
  const ofHubs = new Map<Hub, NewNames>();
  return plans.map((plan) => {
    const { hub } = plan;
    if (!hub) return { plan, ...namesOfDispatcher(draft, plan) };
    const names = ofHubs.get(hub) ?? namesOfHub(draft, plan, hub, retires && hub.conversions.length === plans.length);
    ofHubs.set(hub, names);
    return { plan, ...names };
  });
}

export function accessOf({ hub, access, event }: Conversion): Access {
  const isShared = (one: Conversion): boolean => one.access === "protected" || one.event.owner !== hub?.owner;
  return hub && event.owner && hub.conversions.some(isShared) ? "protected" : access;
}

export function isOnBus(plan: Conversion): boolean {
  return (plan.hub?.conversions ?? [plan]).some((one) => one.isOnBus);
}

function namesOfDispatcher(draft: Draft, plan: Conversion): NewNames {
  const { stem, event } = plan;
  const { owner } = event;
  if (!owner) return namesOfVariable(draft, plan, [stem, `${stem}Event`], "Dispatcher");
  const view = plan.needsView ? viewOf(draft, plan, [stem, `${stem}Event`]) : undefined;
  return { view, dispatcher: draft.names.dispatcher(owner, view ?? stem, plan.access) };
}

const HUB_NAMES = ["events", "eventHub"];

/** A hub that takes the whole of a private emitter's place takes its name too. */
function namesOfHub(draft: Draft, plan: Conversion, { owner }: Hub, takesOver: boolean): NewNames {
  const { emitter } = plan.event;
  const isHidden = owner ? !plan.needsView : !isImported(draft.reach, emitter);
  const name = bindingNameOf(emitter.declaration);
  if (takesOver && isHidden && name !== undefined) return { view: undefined, dispatcher: name };
  if (!owner) return namesOfVariable(draft, plan, HUB_NAMES, "Hub");
  const view = isHidden ? undefined : viewOf(draft, plan, HUB_NAMES);
  return { view, dispatcher: draft.names.dispatcher(owner, "events", accessOf(plan), "Hub") };
}

function namesOfVariable(draft: Draft, plan: Conversion, candidates: readonly string[], suffix: string): NewNames {
  const { declaration } = plan.event.emitter;
  const view = isImported(draft.reach, plan.event.emitter) ? draft.names.member([declaration], candidates) : undefined;
  if (view !== undefined && isOnBus(plan)) return { view, dispatcher: view };
  const file = declaration.getSourceFile();
  return { view, dispatcher: draft.names.variable(file, view === undefined ? candidates : [view + suffix]) };
}

/** Whether other modules import a variable, which must then stay as their way to subscribe. */
function isImported(reach: Reach, { declaration }: Emitter): boolean {
  return hasModifier(declaration, ts.ModifierFlags.Export) || referencesIn(reach, declaration).some(isModuleLink);
}

const sharedViews = new WeakMap<Draft, Map<object, string>>();

/** Where one call subscribes on several classes, their fields have one name. */
function viewOf(draft: Draft, plan: Conversion, candidates: readonly string[]): string {
  const isTwin = (other: Step): other is Conversion =>
    !!plan.hub || (other as Conversion).event.name.key === plan.event.name.key;
  const twins = [plan, ...(plan.partners ?? []).filter(isTwin)];
  const views = sharedViews.get(draft) ?? new Map<object, string>();
  const owners = new Set(twins.flatMap(({ hub, event }) => (hub ?? event).owner ?? []));
  // A test's fake gets the field too, and may have a member of its own by that name.
  const fakes = twins.flatMap(({ event }) => standInsOf(draft.reach, event)).flatMap(({ fake }) => fake ?? []);
  const isFree = (name: string): boolean =>
    !fakes.some((fake) => fake.properties.some((one) => declaredName(one) === name));
  const view = views.get(plan.hub ?? plan) ?? draft.names.member([...owners], candidates, isFree);
  for (const twin of twins) views.set(twin.hub ?? twin, view);
  sharedViews.set(draft, views);
  return view;
}

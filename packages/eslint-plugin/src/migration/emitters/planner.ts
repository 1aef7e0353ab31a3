import type ts from "typescript";
import { areRelated } from "../../model/emitters/constructors.js";
import { emittersIn } from "../../model/emitters/emitters.js";
import { analyseEmitter, type EmitterAnalysis } from "../../model/emitters/events.js";
import { needsHub, tiesOf, type Tie } from "../../model/emitters/ties.js";
import type { Emitter, EmitterCall, EmitterEvent, Helper, Interference } from "../../model/emitters/types.js";
import type { Obstacle } from "../../model/obstacle.js";
import type { Reach } from "../../program/reach.js";
import { extendsClauseOf } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { Draft } from "../draft.js";
import type { Migration } from "../migration.js";
import type { EventPlan, Step } from "../plan.js";
import { writeCalls, writeSweep } from "./calls.js";
import { distinct, isConversion, type Conversion } from "./conversion.js";
import { writeDeclarations } from "./declarations.js";
import { EventPayloads } from "./event-payloads.js";
import { writeHelper } from "./helpers.js";
import { nameConversions } from "./naming.js";
import { planRetirement, writeRetirement } from "./retirement.js";
import { writeSpies, writeStubs } from "./test-doubles.js";
import { isNamed, planTie } from "./tie-plans.js";

export interface EmitterMigration extends Migration {
  readonly emitter: Emitter;
  readonly calls: readonly EmitterCall[];
  readonly interferences: readonly Interference[];
}

type Plans = Map<EmitterEvent, EventPlan>;

/** One migration for each emitter that the wanted files declare, other than a test's own. */
export function planEmitters(
  reach: Reach,
  isWanted: (file: ts.SourceFile) => boolean = () => true,
): EmitterMigration[] {
  const hopeful = emittersIn(reach)
    .filter(({ declaration }) => isWanted(declaration.getSourceFile()))
    .filter(({ declaration }) => !isTestFile(reach.project, declaration.getSourceFile()))
    .map((emitter) => analyseEmitter(reach, emitter, { usesHub: true }))
    .filter((analysis) => !isAnothers(analysis));
  const first = planEvents(reach, hopeful, new Map());
  // Where a hub is out of the question, the events that its calls never name can still go one by one.
  const failsHub = (event: EmitterEvent): boolean => !!hubObstacleOf(reach, event, first);
  const analyses = hopeful.map((analysis) =>
    analysis.events.some(failsHub) ? analyseEmitter(reach, analysis.emitter, { usesHub: false }) : analysis,
  );
  const plans = planEvents(reach, analyses, first);
  const all = analyses.flatMap(({ events }) => events.flatMap((event) => plans.get(event) ?? []));
  return analyses.map((analysis, index) => {
    const withCause = (event: EmitterEvent): EventPlan => {
      const plan = plans.get(event) as EventPlan;
      const tried = plan.obstacle?.kind === "dynamic-name" ? hopeful[index]?.events : undefined;
      const twin = tried?.find(
        (other) => other.name.key === event.name.key && areRelated(reach.project, other.owner, event.owner),
      );
      return twin ? { ...plan, obstacle: hubObstacleOf(reach, twin, first) ?? plan.obstacle } : plan;
    };
    return planEmitter(reach, analysis, new Map(analysis.events.map((event) => [event, withCause(event)])), all);
  });
}

/** The subclass of another package's emitter has events of its own only if the project emits some. */
function isAnothers({ emitter, usage }: EmitterAnalysis): boolean {
  return emitter.obstacle?.kind === "escape" && !usage.calls.some(({ method }) => method.action === "dispatch");
}

function planEvents(reach: Reach, analyses: readonly EmitterAnalysis[], known: Plans): Plans {
  const events = analyses.flatMap((analysis) => analysis.events);
  const context = { reach, payloads: new EventPayloads(reach.project, events) };
  const ties = new Set(tiesOf(reach.project, events).values());
  const isPlanned = (tie: Tie): boolean => !tie.looseEnd && tie.events.every((event) => known.has(event));
  return new Map([...known, ...[...ties].flatMap((tie) => (isPlanned(tie) ? [] : [...planTie(context, tie)]))]);
}

function hubObstacleOf({ project }: Reach, event: EmitterEvent, plans: Plans): Obstacle | undefined {
  const { obstacle, risk } = plans.get(event) ?? {};
  const cause = obstacle ?? risk;
  return cause?.kind !== "public" && event.calls.some((link) => needsHub(project, link)) ? cause : undefined;
}

function planEmitter(
  reach: Reach,
  analysis: EmitterAnalysis,
  planned: Plans,
  all: readonly EventPlan[],
): EmitterMigration {
  const { emitter, usage, interferences } = analysis;
  const plans = [...planned.values()];
  const events = [...planned].flatMap(([event, plan]) =>
    (plan.partners?.includes(plan) ?? isNamed(event)) ? plan : [],
  );
  const retirement = plans.every(isConversion) ? planRetirement(reach, analysis) : undefined;
  const write = (draft: Draft, chosen: ReadonlySet<Step>): void => {
    const going = chosenOf(plans, chosen);
    if (going.length === 0) return;
    const gone = new Set(going.map(({ event }) => event));
    const remains = {
      retires: !!retirement && chosen.has(retirement) && going.length === plans.length,
      staying: new Set(analysis.events.filter((event) => !gone.has(event)).map(({ name }) => name.key)),
    };
    const site = emitter.kind === "class" ? extendsClauseOf(emitter.declaration) : emitter.creation;
    const moved = going.map(({ event }) => event.name.key).filter((key) => !remains.staying.has(key));
    if (site) draft.moved.set(site, new Set(moved));
    const conversions = nameConversions(draft, going, remains);
    for (const { plan, dispatcher, view } of distinct(conversions)) {
      draft.sign(plan.partners?.includes(plan) === false ? (plan.partners[0] as Step) : plan, dispatcher, view);
    }
    writeDeclarations(draft, emitter, conversions, remains);
    const helped = conversions.flatMap((named) => helpersOf(named.plan).map((helper) => [helper, named] as const));
    for (const [helper, named] of new Map(helped)) {
      const users = chosenOf(all, chosen).filter((plan) => helpersOf(plan).includes(helper));
      const isConverted = ({ membership }: Helper["given"][number]): boolean =>
        users.some(({ event }) => event.emitter === membership.emitter);
      writeHelper(draft, helper, named, !helper.given.every(isConverted));
    }
    writeCalls(draft, emitter, conversions);
    writeStubs(draft, conversions);
    writeSpies(draft, usage.spies, conversions, remains);
    for (const call of usage.calls)
      if (!call.event && call.method.action === "clear") writeSweep(draft, call, conversions, remains.retires);
    if (remains.retires) writeRetirement(draft, analysis, { keepsMap: going.some(({ hub }) => hub?.map) });
  };
  return { declaration: emitter.declaration, emitter, calls: usage.calls, interferences, events, retirement, write };
}

function chosenOf(plans: readonly EventPlan[], chosen: ReadonlySet<Step>): Conversion[] {
  return plans.filter(isConversion).filter((plan) => (plan.partners ?? [plan]).every((step) => chosen.has(step)));
}

function helpersOf({ event }: Conversion): Helper[] {
  return event.calls.flatMap(({ helper }) => helper ?? []);
}

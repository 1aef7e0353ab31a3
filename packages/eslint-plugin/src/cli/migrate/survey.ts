import type ts from "typescript";
import { planDelegates } from "../../migration/delegates/planner.js";
import { Draft } from "../../migration/draft.js";
import { planDropIn, writeDropIn, type DropIn } from "../../migration/emitters/drop-in.js";
import { planEmitters, type EmitterMigration } from "../../migration/emitters/planner.js";
import type { Migration } from "../../migration/migration.js";
import type { ErrorPolicy, EventPlan, Step } from "../../migration/plan.js";
import { rawEmitsIn, rawOriginsOfEmitter, type RawOrigin } from "../../model/emitters/isolation.js";
import type { Reach } from "../../program/reach.js";
import { isTestFile } from "../../program/test-files.js";
import { UserError } from "../exit.js";
import type { Refusal } from "./refusals.js";

/** An event that the user asked about. */
export interface SurveyedEvent {
  readonly plan: EventPlan;
  readonly migration: Migration;
  /** For an emitter's event, the steps that put the emitter on the drop-in: none if it already is, missing if it cannot be. */
  readonly dropIns?: readonly DropIn[] | undefined;
  readonly isEmitter: boolean;
}

/** All that could be done to the selected code. */
export class Survey {
  readonly events: readonly SurveyedEvent[];
  readonly dropIns: readonly DropIn[];
  readonly retirements: readonly Step[];
  readonly #reach: Reach;
  readonly #migrations: readonly Migration[];

  constructor(reach: Reach, isSelected: (file: ts.SourceFile) => boolean, only: readonly string[]) {
    this.#reach = reach;
    const emitters = planEmitters(reach, isSelected);
    const delegates = planDelegates(reach, isSelected);
    // An emitter that nothing here emits on has no dispatch to make safe.
    const dropInsOf = ({ emitter, calls }: EmitterMigration): DropIn[] | undefined => {
      const origins = rawOriginsOfEmitter(reach.project, emitter);
      const isNeeded = calls.some(({ method }) => method.action === "dispatch") || reach.isExposed(emitter.declaration);
      return isNeeded || origins.length === 0 ? this.#dropInsFor(origins, isSelected) : undefined;
    };
    const ofEmitters = new Map(emitters.map((migration) => [migration, dropInsOf(migration)]));
    const all = [
      ...emitters.flatMap((migration) =>
        migration.events.map((plan) => ({ plan, migration, dropIns: ofEmitters.get(migration), isEmitter: true })),
      ),
      ...delegates.flatMap((migration) => migration.events.map((plan) => ({ plan, migration, isEmitter: false }))),
    ];
    this.events = only.length > 0 ? narrow(all, only) : all;
    this.#migrations = [...emitters, ...delegates];
    this.retirements = emitters.flatMap(({ retirement }) => retirement ?? []);

    // An emitter with no owner to speak of, such as one in an object literal, can still be made safe.
    const files =
      only.length > 0 ? [] : reach.files.filter((file) => isSelected(file) && !isTestFile(reach.project, file));
    const ofEmits = files
      .flatMap((file) => rawEmitsIn(reach.project, file))
      .flatMap(({ origins }) => origins)
      .map((origin) => this.#dropInsFor([origin], isSelected));
    const ofClasses = emitters
      .filter(({ emitter }) => emitter.kind === "class")
      .map((migration) => ofEmitters.get(migration));
    const wanted = only.length > 0 ? this.events.map(({ dropIns }) => dropIns) : [...ofClasses, ...ofEmits];
    this.dropIns = [
      ...new Set([...wanted, ...this.events.map(({ dropIns }) => dropIns)].flatMap((steps) => steps ?? [])),
    ];
  }

  /** Events that go only together are refused together. */
  holdBackPartners(refusals: Map<Step, Refusal>): void {
    for (const [{ partners = [] }, refusal] of refusals) {
      for (const partner of partners) if (!refusals.has(partner)) refusals.set(partner, refusal);
    }
  }

  write(chosen: ReadonlySet<Step>, errors: ErrorPolicy): Draft {
    const draft = new Draft(this.#reach, errors);
    for (const migration of this.#migrations) migration.write(draft, chosen);
    for (const step of this.dropIns) if (chosen.has(step)) writeDropIn(draft, step);
    return draft;
  }

  #dropInsFor(origins: readonly RawOrigin[], isSelected: (file: ts.SourceFile) => boolean): DropIn[] | undefined {
    const steps = origins.map(({ sites, loop }) => {
      const site = sites.find((candidate) => isSelected(candidate.getSourceFile()));
      return site && planDropIn(this.#reach.project, site, loop);
    });
    return steps.every((step) => step !== undefined) ? steps : undefined;
  }
}

function narrow(events: readonly SurveyedEvent[], only: readonly string[]): SurveyedEvent[] {
  const matches = ({ plan: { owner, name } }: SurveyedEvent, wanted: string): boolean =>
    wanted === owner || wanted === `${owner}.${name}`;
  const unknown = only.find((wanted) => !events.some((event) => matches(event, wanted)));
  if (unknown === undefined) {
    const asked = events.filter((event) => only.some((wanted) => matches(event, wanted)));
    const steps = new Set(asked.flatMap(({ plan }) => plan.partners ?? plan));
    return events.filter(({ plan }) => steps.has(plan));
  }
  const siblings = events
    .filter(({ plan }) => unknown.startsWith(`${plan.owner}.`))
    .map(({ plan }) => `${plan.owner}.${plan.name}`);
  const known = [...new Set(siblings.length > 0 ? siblings : events.map(({ plan }) => plan.owner))].sort();
  const listed =
    known.length > 0
      ? `There are: ${known.slice(0, 30).join(", ")}${known.length > 30 ? ", …" : "."}`
      : "There is none left.";
  throw new UserError(`--only ${unknown} matches no event to migrate. ${listed}`);
}

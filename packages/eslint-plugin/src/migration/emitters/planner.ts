import type ts from "typescript";
import type { EmitterCall } from "../../model/emitters/calls.js";
import { emittersIn, type Emitter } from "../../model/emitters/emitters.js";
import { analyseEmitter, type EmitterAnalysis } from "../../model/emitters/events.js";
import type { Interference } from "../../model/emitters/tracer.js";
import type { Reach } from "../../program/reach.js";
import type { Draft } from "../draft.js";
import type { PlanOptions } from "../duplicate-listeners.js";
import { replaceWithLines } from "../lines.js";
import type { Migration, Step } from "../plan.js";
import { styleOf } from "../style.js";
import { pathOf, writeCalls, type NamedConversion } from "./calls.js";
import { nameConversion, writeDeclarations } from "./declarations.js";
import { isConversion, planEvent } from "./event-plans.js";
import { planRetirement, writeRetirement } from "./retirement.js";

export interface EmitterMigration extends Migration {
  readonly emitter: Emitter;
  readonly calls: readonly EmitterCall[];
  readonly interferences: readonly Interference[];
}

/** One migration for each emitter that the wanted files declare. */
export function planEmitters(
  reach: Reach,
  options: PlanOptions,
  isWanted: (file: ts.SourceFile) => boolean = () => true,
): EmitterMigration[] {
  return emittersIn(reach)
    .filter(({ declaration }) => isWanted(declaration.getSourceFile()))
    .map((emitter) => planEmitter(reach, analyseEmitter(reach, emitter), options));
}

function planEmitter(reach: Reach, analysis: EmitterAnalysis, options: PlanOptions): EmitterMigration {
  const { emitter } = analysis;
  const events = analysis.events.map((event) => planEvent(reach, event, options));
  const retirement = events.every(isConversion) ? planRetirement(reach, analysis) : undefined;
  const write = (draft: Draft, chosen: ReadonlySet<Step>): void => {
    const conversions = events
      .filter(isConversion)
      .filter((plan) => chosen.has(plan))
      .map((plan) => nameConversion(draft, plan));
    if (conversions.length === 0) return;
    const retires = !!retirement && chosen.has(retirement) && conversions.length === events.length;
    const staying = new Set(
      analysis.events.filter((_, index) => !chosen.has(events[index] as Step)).map(({ name }) => name.key),
    );
    for (const { plan, dispatcher, view } of conversions) draft.sign(plan, dispatcher, view);
    writeDeclarations(draft, emitter, conversions, { retires, staying });
    writeCalls(draft, emitter, conversions);
    for (const call of analysis.usage.calls)
      if (!call.event && call.method.action === "clear") writeSweep(draft, emitter, call, conversions, retires);
    if (retires) writeRetirement(draft, analysis);
  };
  return {
    declaration: emitter.declaration,
    emitter,
    calls: analysis.usage.calls,
    interferences: analysis.interferences,
    events,
    retirement,
    write,
  };
}

/** `removeAllListeners()` must now clear each Dispatcher too. */
function writeSweep(
  draft: Draft,
  emitter: Emitter,
  sweep: EmitterCall,
  conversions: readonly NamedConversion[],
  retires: boolean,
): void {
  const statement = sweep.call.parent;
  const { semicolon } = styleOf(statement.getSourceFile());
  const clears = conversions
    .filter(({ plan }) => plan.event.sweeps.includes(sweep))
    .map((named) => pathOf(emitter, sweep, named))
    .map(({ object, member }) => `${object}${member}.clear()${semicolon}`);
  if (clears.length === 0 && retires) draft.removeStatement(statement);
  else if (clears.length > 0)
    draft.add(replaceWithLines(statement, retires ? clears : [statement.getText(), ...clears]));
}

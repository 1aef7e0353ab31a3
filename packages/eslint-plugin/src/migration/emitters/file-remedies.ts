import type ts from "typescript";
import { rawEmitsIn, type DropInSite, type RawEmit, type RawOrigin } from "../../model/emitters/isolation.js";
import { fileReachOf } from "../../model/exposure.js";
import type { Obstacle } from "../../model/obstacle.js";
import type { Project } from "../../model/project.js";
import type { TextEdit } from "../edits.js";
import { FileFixes, type Change, type Offer } from "../file-fixes.js";
import type { ErrorPolicy } from "../plan.js";
import { planDropIn, writeDropIn } from "./drop-in.js";
import { planEmitters, type EmitterMigration } from "./planner.js";

/** What one file's fix does for a raw `emit`. */
export interface Remedy {
  readonly fix?: { readonly to: "dispatcher" | "drop-in"; readonly edits: readonly TextEdit[] } | undefined;
  /** Why it does not become a Dispatcher. */
  readonly obstacle?: Obstacle | undefined;
  /** The conversion to Dispatchers, if `obstacle` is only a change of behaviour. */
  readonly suggestion?: readonly TextEdit[] | undefined;
}

export function remediesIn(
  project: Project,
  file: ts.SourceFile,
  errors: ErrorPolicy,
  rule: string,
): Map<RawEmit, Remedy> {
  const reach = fileReachOf(project, file);
  const fixes = new FileFixes(reach, file, errors);
  const emits = rawEmitsIn(project, file);
  const rawCalls = new Set(emits.map(({ operation }) => operation.call));
  const offers = new Map<ts.Node, Offer | undefined>();
  for (const migration of planEmitters(reach, { isCautious: true })) {
    const calls = migration.calls.filter(({ call }) => rawCalls.has(call));
    const offer = calls.length > 0 ? offerOf(fixes, migration) : undefined;
    for (const { call } of calls) offers.set(call, offer);
  }

  const dropIns = new Map<DropInSite, Change | undefined>();
  const dropInAt = (site: DropInSite): Change | undefined => {
    if (dropIns.has(site)) return dropIns.get(site);
    const step = planDropIn(project, site);
    const change: Change | undefined = step && { steps: [step], write: (draft) => writeDropIn(draft, step) };
    return dropIns.set(site, change && !fixes.failureOf(change) ? change : undefined).get(site);
  };
  const changes = emits.map(({ operation, origins }) => {
    const offer = offers.get(operation.call);
    if (offer?.kind === "fix") return [offer.change];
    return origins.flatMap((origin) => siteFor(project, origin, file) ?? []).flatMap((site) => dropInAt(site) ?? []);
  });
  // Conversions come first: a base that one of them removes needs no drop-in.
  const all = [...new Set(changes.flat())].sort((a, b) => Number(isDropIn(a)) - Number(isDropIn(b)));
  function isDropIn(change: Change): boolean {
    return dropIns.get(change.steps[0]?.node as DropInSite) === change;
  }
  const edits = fixes.fixesOf(all, rule);
  return new Map(
    emits.map((emit, index): [RawEmit, Remedy] => {
      const offer = offers.get(emit.operation.call);
      const [change] = changes[index] ?? [];
      const fix =
        change && ({ to: isDropIn(change) ? "drop-in" : "dispatcher", edits: edits.get(change) ?? [] } as const);
      const obstacle = offer?.kind === "fix" ? undefined : offer?.obstacle;
      return [emit, { fix, obstacle, suggestion: offer?.kind === "suggestion" ? offer.edits : undefined }];
    }),
  );
}

function offerOf(fixes: FileFixes, migration: EmitterMigration): Offer | undefined {
  const [loose] = migration.interferences;
  const named = migration.events.find(({ obstacle }) => obstacle)?.obstacle;
  if (named ?? loose) return { kind: "refusal", obstacle: (named ?? loose?.obstacle) as Obstacle };
  return migration.events.length > 0 ? fixes.offer(migration) : undefined;
}

/** The topmost site in this file, unless a base class's own file has an `emit` and so gets a fix that covers this one. */
function siteFor(project: Project, { sites }: RawOrigin, file: ts.SourceFile): DropInSite | undefined {
  const index = sites.findIndex((site) => site.getSourceFile() === file);
  const isFixedThere = (site: DropInSite): boolean =>
    rawEmitsIn(project, site.getSourceFile()).some(({ origins }) =>
      origins.some((origin) => origin.sites.includes(site)),
    );
  return index < 0 || sites.slice(0, index).some(isFixedThere) ? undefined : sites[index];
}

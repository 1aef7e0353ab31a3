import type ts from "typescript";
import { rawEmitsIn, type DropInSite, type RawEmit, type RawOrigin } from "../../model/emitters/isolation.js";
import { fileReachOf } from "../../program/exposure.js";
import type { Obstacle } from "../../model/obstacle.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { extendsClauseOf } from "../../program/syntax.js";
import { classesOf, typeOf } from "../../program/types.js";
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
  const fixes = new FileFixes(project, file, errors);
  const emits = rawEmitsIn(project, file);
  const settled = new Map(emits.map((emit) => [emit, obviousOfferOf(reach, emit)]));
  const open = emits.filter((emit) => settled.get(emit) === undefined);
  const offers = offersByEmit(fixes, open.length > 0 ? planEmitters(reach, { isCautious: true }) : [], open);
  for (const [emit, offer] of settled) if (offer && offer !== "elsewhere") offers.set(emit, offer);
  const conversions = new Map(
    [...offers].flatMap(([emit, offer]) => (offer.kind === "fix" ? [[emit, offer.change]] : [])),
  );
  const dropIns = dropInsByEmit(
    project,
    fixes,
    file,
    emits.filter((emit) => !conversions.has(emit)),
  );
  // Conversions come first: a base that one of them removes needs no drop-in.
  const edits = fixes.fixesOf([...new Set([...conversions.values(), ...[...dropIns.values()].flat()])], rule);
  const remedyOf = (emit: RawEmit): Remedy => {
    const offer = offers.get(emit);
    if (offer?.kind === "fix") return { fix: { to: "dispatcher", edits: edits.get(offer.change) ?? [] } };
    const [dropIn] = dropIns.get(emit) ?? [];
    const fix = dropIn && ({ to: "drop-in", edits: edits.get(dropIn) ?? [] } as const);
    return { fix, obstacle: offer?.obstacle, suggestion: offer?.kind === "suggestion" ? offer.edits : undefined };
  };
  return new Map(emits.map((emit) => [emit, remedyOf(emit)]));
}

/** Most emits are on an exported class, or on another file's, and that takes no planning to see. */
function obviousOfferOf(reach: Reach, { operation }: RawEmit): Offer | "elsewhere" | undefined {
  const [nearest] = classesOf(reach.project, typeOf(reach.project, operation.source));
  if (!nearest || !isOwnSource(nearest.getSourceFile()) || !extendsClauseOf(nearest) || nearest.members.length === 0)
    return undefined;
  if (!reach.files.includes(nearest.getSourceFile())) return "elsewhere";
  return reach.isExposed(nearest)
    ? { kind: "refusal", obstacle: { kind: "public", node: nearest.name ?? nearest } }
    : undefined;
}

function offersByEmit(
  fixes: FileFixes,
  migrations: readonly EmitterMigration[],
  emits: readonly RawEmit[],
): Map<RawEmit, Offer> {
  const byCall = new Map<ts.Node, RawEmit>(emits.map((emit) => [emit.operation.call, emit]));
  const raw = migrations.filter(({ calls }) => calls.some(({ call }) => byCall.has(call)));
  const offers = fixes.offersFor(
    raw.filter(({ interferences }) => interferences.length === 0),
    (whole) => planEmitters(whole, { isCautious: true }, (file) => file === emits[0]?.operation.call.getSourceFile()),
  );
  return new Map(
    raw.flatMap((migration) => {
      const { obstacle } = migration.events.find((event) => event.obstacle) ?? migration.interferences[0] ?? {};
      const offer = obstacle ? ({ kind: "refusal", obstacle } as const) : offers.get(migration);
      const own = migration.calls.flatMap(({ call }) => byCall.get(call) ?? []);
      return offer ? own.map((emit): [RawEmit, Offer] => [emit, offer]) : [];
    }),
  );
}

function dropInsByEmit(
  project: Project,
  fixes: FileFixes,
  file: ts.SourceFile,
  emits: readonly RawEmit[],
): Map<RawEmit, Change[]> {
  const sites = new Map(
    emits.map((emit) => [emit, emit.origins.flatMap((origin) => siteFor(project, origin, file) ?? [])]),
  );
  const steps = [...new Set([...sites.values()].flat())].flatMap((site) => planDropIn(project, site) ?? []);
  const changes = new Map<DropInSite, Change>(
    steps.map((step) => [step.node, { steps: [step], write: (draft) => writeDropIn(draft, step) }]),
  );
  const failures = fixes.failuresOf([...changes.values()]);
  const changesAt = (own: readonly DropInSite[]): Change[] =>
    own.flatMap((site) => changes.get(site) ?? []).filter((change) => !failures.has(change));
  return new Map([...sites].map(([emit, own]) => [emit, changesAt(own)]));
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

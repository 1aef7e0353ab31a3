import type ts from "typescript";
import { ancestryOf } from "../../model/emitters/constructors.js";
import { isEmitterMember } from "../../model/emitters/forwarders.js";
import { rawEmitsIn, type DropInSite, type RawEmit, type RawOrigin } from "../../model/emitters/isolation.js";
import type { Obstacle } from "../../model/obstacle.js";
import { fileReachOf } from "../../program/exposure.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import type { Reach } from "../../program/reach.js";
import { enclosingClass, extendsClauseOf, isThisOrSuper } from "../../program/syntax.js";
import { classesOf, typeOf } from "../../program/types.js";
import type { TextEdit } from "../edits.js";
import { FileFixes, type Change, type Offer } from "../file-fixes.js";
import { importSyntaxOf } from "../imports.js";
import type { ErrorPolicy, EventPlan } from "../plan.js";
import { isBaseSite, planDropIn, writeDropIn, type DropIn } from "./drop-in.js";
import { planEmitters, type EmitterMigration } from "./planner.js";

/** What can be done about a raw `emit`, or about the place where its emitter is made. */
export interface Remedy {
  readonly fix?: { readonly to: "dispatcher" | "drop-in" | "loop"; readonly edits: readonly TextEdit[] } | undefined;
  /** Why it does not become a Dispatcher. */
  readonly obstacle?: Obstacle | undefined;
  /** The conversion to Dispatchers, if `obstacle` is only a change of behaviour. */
  readonly suggestion?: readonly TextEdit[] | undefined;
  /** Without a fix in this file: whether the codemod has one in another. */
  readonly isFixedElsewhere?: boolean;
}

export function remediesIn(
  project: Project,
  file: ts.SourceFile,
  { emits, silent }: { emits: readonly RawEmit[]; silent: readonly RawOrigin[] },
  { errors, rule }: { errors: ErrorPolicy; rule: string },
): Map<RawEmit | RawOrigin, Remedy> {
  const reach = fileReachOf(project, file);
  const fixes = new FileFixes(project, file, errors);
  const settled = new Map(emits.map((emit) => [emit, obviousOfferOf(reach, emit)]));
  const open = emits.filter((emit) => settled.get(emit) === undefined);
  const offers = offersByEmit(fixes, open.length > 0 ? planEmitters(reach) : [], open);
  for (const [emit, offer] of settled) if (offer && offer !== "elsewhere") offers.set(emit, offer);
  const conversions = new Map(
    [...offers].flatMap(([emit, offer]) => (offer.kind === "fix" ? [[emit, offer.change]] : [])),
  );
  const origins = new Map<RawEmit | RawOrigin, readonly RawOrigin[]>([
    ...emits.filter((emit) => !conversions.has(emit)).map((emit) => [emit, emit.origins] as const),
    ...silent.map((origin) => [origin, [origin]] as const),
  ]);
  const dropIns = dropInsFor(project, fixes, file, origins);
  // Conversions come first: a base that one of them removes needs no drop-in.
  const edits = fixes.fixesOf([...new Set([...conversions.values(), ...[...dropIns.values()].flat()])], rule);
  const remedyOf = (raw: RawEmit | RawOrigin): Remedy => {
    const offer = "origins" in raw ? offers.get(raw) : undefined;
    if (offer?.kind === "fix") return { fix: { to: "dispatcher", edits: edits.get(offer.change) ?? [] } };
    const own = origins.get(raw) ?? [];
    const [dropIn] = dropIns.get(raw) ?? [];
    const to = own.some(({ loop }) => loop) ? "loop" : "drop-in";
    return {
      fix: dropIn && { to, edits: edits.get(dropIn) ?? [] },
      obstacle: offer?.obstacle,
      suggestion: offer?.kind === "suggestion" ? offer.edits : undefined,
      isFixedElsewhere: !dropIn && own.some((origin) => isFixedElsewhere(project, origin, file)),
    };
  };
  return new Map([...emits, ...silent].map((raw) => [raw, remedyOf(raw)]));
}

/** What a base's listeners rely on takes the whole program to tell. That is left to the codemod, which names it. */
function isFixedElsewhere(project: Project, { sites: [site], loop }: RawOrigin, file: ts.SourceFile): boolean {
  if (!site || site.getSourceFile() === file) return false;
  if (!loop) return isBaseSite(site) && !!importSyntaxOf(project, site.getSourceFile());
  const step = planDropIn(project, site, loop);
  return !!step && !step.reliance?.obstacle;
}

/** Most emits are on an exported class, or on another file's, and that takes no planning to see. */
function obviousOfferOf(reach: Reach, { source, origins }: RawEmit): Offer | "elsewhere" | undefined {
  if (!origins.some(({ isOwn }) => isOwn)) return "elsewhere";
  // `super` has the type of the base class.
  const self = isThisOrSuper(source) ? enclosingClass(source) : undefined;
  const nearest = self ?? classesOf(reach.project, typeOf(reach.project, source))[0];
  if (
    !nearest ||
    !isOwnSource(nearest.getSourceFile()) ||
    !extendsClauseOf(nearest) ||
    nearest.members.every(isEmitterMember)
  )
    return undefined;
  const isLocal = (one: ts.Node): boolean => reach.files.includes(one.getSourceFile());
  if (!isLocal(nearest)) return "elsewhere";
  const exposed = ancestryOf(reach.project, nearest).find((one) => isLocal(one) && reach.isExposed(one));
  return exposed && { kind: "refusal", obstacle: { kind: "public", node: exposed.name ?? exposed } };
}

function offersByEmit(
  fixes: FileFixes,
  migrations: readonly EmitterMigration[],
  emits: readonly RawEmit[],
): Map<RawEmit, Offer> {
  const byCall = new Map<ts.Node, RawEmit>(emits.map((emit) => [emit.call, emit]));
  const raw = migrations.filter(({ calls }) => calls.some(({ call }) => byCall.has(call)));
  // Events that go only together with another emitter's are a job for the codemod.
  const standsAlone = ({ events, interferences }: EmitterMigration): boolean =>
    interferences.length === 0 &&
    events.every(({ partners = [] }) => partners.every((step) => events.includes(step as EventPlan)));
  const offers = fixes.offersFor(raw.filter(standsAlone), (whole) =>
    planEmitters(whole, (file) => file === emits[0]?.call.getSourceFile()),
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

function dropInsFor<Raw>(
  project: Project,
  fixes: FileFixes,
  file: ts.SourceFile,
  origins: ReadonlyMap<Raw, readonly RawOrigin[]>,
): Map<Raw, Change[]> {
  const stepOf = (origin: RawOrigin): DropIn[] => {
    const site = siteFor(project, origin, file);
    return [(site && planDropIn(project, site, origin.loop)) ?? []].flat();
  };
  const stepsByRaw = new Map([...origins].map(([raw, own]) => [raw, own.flatMap(stepOf)]));
  const steps = [...new Set([...stepsByRaw.values()].flat())];
  const changes = new Map<DropInSite, Change>(
    steps.map((step) => [step.node, { steps: [step], write: (draft) => writeDropIn(draft, step) }]),
  );
  const failures = fixes.failuresOf([...changes.values()]);
  const changesOf = (own: readonly DropIn[]): Change[] =>
    own.flatMap(({ node }) => changes.get(node) ?? []).filter((change) => !failures.has(change));
  return new Map([...stepsByRaw].map(([raw, own]) => [raw, changesOf(own)]));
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

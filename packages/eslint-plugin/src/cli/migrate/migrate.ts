import type ts from "typescript";
import { keptBy } from "../../migration/emitters/drop-in.js";
import type { ErrorPolicy, Step } from "../../migration/plan.js";
import { unmigratableIn } from "../../model/emitters/unmigratable.js";
import { projectOf } from "../../model/project.js";
import { reachOf } from "../../program/exposure.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { excerpt } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { UserError } from "../exit.js";
import { displayPath } from "../paths.js";
import { Progress } from "../progress.js";
import { unlessBundle } from "../projects/generated.js";
import { syntaxErrorOf } from "../syntax-errors.js";
import { Programs } from "../workspace/programs.js";
import { loadWorkspace } from "../workspace/workspace.js";
import { concessionsOf, emitterNameOf, type Concession } from "./concessions.js";
import { placeOf, refusalOf, type Place, type Refusal } from "./refusals.js";
import { Survey, type SurveyedEvent } from "./survey.js";
import { ResultChecker } from "./type-checker.js";
import { UnreadFiles } from "./unread-files.js";
import { Verifier } from "./verifier.js";

export interface MigrateOptions {
  readonly errors: ErrorPolicy;
  readonly only: readonly string[];
  readonly includesPublic: boolean;
}

/** What became of an event. A refused one has the place of what is in the way; any other, of its first dispatch. */
export interface Outcome extends Place {
  readonly owner: string;
  readonly name: string;
  readonly outcome: "dispatcher" | "drop-in" | "refused";
  readonly refusal?: Refusal | undefined;
}

export interface MigrateResult {
  readonly project: Project;
  readonly outcomes: readonly Outcome[];
  /** The emitters that keep their API, and that this run makes safe. */
  readonly madeSafe: readonly (Place & { readonly name: string })[];
  /** The emitters that are recognised, and that no rewrite reaches. */
  readonly outOfReach: readonly (Place & { readonly reason: string })[];
  readonly concessions: readonly Concession[];
  readonly texts: ReadonlyMap<ts.SourceFile, string>;
  readonly warnings: readonly string[];
}

/** Works out the migration of a path, without writing anything. */
export function migrate(target: string, options: MigrateOptions, progress: Progress): MigrateResult {
  progress.show("Reading the project");
  const workspace = loadWorkspace(target);
  if (workspace.selectedProblems.length > 0) throw new UserError(workspace.selectedProblems.join("\n"));
  const programs = new Programs(workspace);
  const project = projectOf(programs.whole());
  const files = project.program
    .getSourceFiles()
    .filter(isOwnSource)
    .sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const published = new Set(options.includesPublic ? [] : workspace.packages.flatMap(({ publicFiles }) => publicFiles));
  const reach = reachOf(
    project,
    files,
    files.filter(({ fileName }) => published.has(fileName)),
  );

  progress.show(`Finding events in ${files.length} files`);
  const bundles = new Set(files.filter((file) => unlessBundle(file.fileName, () => file) === "bundle"));
  const broken = files.filter((file) => syntaxErrorOf(project.program, file));
  const isSelected = (file: ts.SourceFile): boolean =>
    workspace.selected.has(file.fileName) && !bundles.has(file) && !broken.includes(file);
  const survey = new Survey(reach, isSelected, options.only);
  const unread = new UnreadFiles(workspace.root, broken);
  const refusals = new Map<Step, Refusal>();
  for (const { plan, migration, isEmitter } of survey.events) {
    const obstacle = plan.obstacle ?? plan.risk;
    const refusal = obstacle ? refusalOf(obstacle) : unread.refusalOf(migration, plan, isEmitter);
    if (refusal) refusals.set(plan, refusal);
  }
  survey.holdBackPartners(refusals);

  const events = survey.events.map(({ plan }) => plan).filter((plan) => !refusals.has(plan));
  const checker = new ResultChecker(workspace, programs, project, progress);
  const verifier = new Verifier(
    [...survey.dropIns, ...events, ...survey.retirements],
    (steps) => survey.write(steps, options.errors),
    checker,
  );
  const { draft, texts } = verifier.run();
  const { dropped } = verifier;
  const leftRaw = survey.dropIns
    .filter((step) => !draft.retired.has(step.node))
    .flatMap((step) => dropped.get(step) ?? []);
  const dropIns = survey.dropIns.filter((step) => !dropped.has(step) && !draft.retired.has(step.node));
  return {
    project,
    texts,
    outcomes: survey.events.map((event) =>
      outcomeOf(event, refusals.get(event.plan) ?? dropped.get(event.plan), dropped),
    ),
    madeSafe: dropIns.map((step) => ({ ...placeOf(step.node), name: emitterNameOf(step) })),
    outOfReach: files
      .filter((file) => isSelected(file) && options.only.length === 0 && !isTestFile(project, file))
      .flatMap((file) => unmigratableIn(reach, file))
      .map(({ node, reason }) => ({ ...placeOf(node), reason: `\`${excerpt(node)}\` ${reason}` })),
    concessions: [
      ...events.flatMap((plan) =>
        dropped.has(plan) ? [] : concessionsOf(`${plan.owner}.${plan.name}`, plan.reliance),
      ),
      ...dropIns.flatMap((step) => concessionsOf(emitterNameOf(step), keptBy(draft, step))),
    ],
    warnings: [
      ...workspace.problems,
      ...broken.map(
        ({ fileName }) => `${displayPath(fileName)} has a syntax error. The events that it mentions stay as they are.`,
      ),
      ...leftRaw.map(
        ({ file, line, reason }) => `${displayPath(file)}:${line}: an emitter stays off the drop-in, as ${reason}.`,
      ),
    ],
  };
}

function outcomeOf(
  { plan, dropIns }: SurveyedEvent,
  refusal: Refusal | undefined,
  dropped: ReadonlyMap<Step, Refusal>,
): Outcome {
  const { owner, name } = plan;
  if (!refusal) return { owner, name, ...placeOf(plan.node), outcome: "dispatcher" };
  const isKeptCompatible = plan.obstacle?.kind === "public" && dropIns?.every((step) => !dropped.has(step));
  if (isKeptCompatible) return { owner, name, ...placeOf(plan.node), outcome: "drop-in", refusal };
  return { owner, name, file: refusal.file, line: refusal.line, outcome: "refused", refusal };
}

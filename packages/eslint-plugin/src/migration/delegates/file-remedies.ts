import type ts from "typescript";
import { componentOf } from "../../program/components.js";
import { lintReachOf } from "../../program/exposure.js";
import { isInPublishedPackage } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { programReach, usesIn } from "../../program/reach.js";
import type { TextEdit } from "../edits.js";
import { FileFixes, type Offer } from "../file-fixes.js";
import type { ErrorPolicy } from "../plan.js";
import { planDelegate } from "./planner.js";

/** What can be done about a callback field or a list, seen from one file. */
export type Remedy =
  | { readonly kind: "fix"; readonly edits: readonly TextEdit[] | undefined }
  | { readonly kind: "codemod" }
  | Exclude<Offer, { kind: "fix" }>;

export function delegateRemediesIn(
  project: Project,
  file: ts.SourceFile,
  declarations: readonly ts.Declaration[],
  { errors, rule }: { errors: ErrorPolicy; rule: string },
): Map<ts.Declaration, Remedy | undefined> {
  const fixes = new FileFixes(project, file, errors);
  const migrations = declarations
    .filter((declaration) => declaration.getSourceFile() === file)
    .flatMap((declaration) => planDelegate(lintReachOf(project), declaration) ?? []);
  const offers = new Map([...fixes.offersFor(migrations)].map(([{ declaration }, offer]) => [declaration, offer]));
  const changes = [...offers.values()].flatMap((offer) => (offer.kind === "fix" ? [offer.change] : []));
  const edits = fixes.fixesOf(changes, rule);
  const remedyOf = (declaration: ts.Declaration): Remedy | undefined => {
    const offer = offers.get(declaration);
    if (offer?.kind === "fix") return { kind: "fix", edits: edits.get(offer.change) };
    const needsOtherFiles = !offer || offer.obstacle.kind === "public" || offer.obstacle.kind === "other-files";
    return needsOtherFiles ? codemodRemedyOf(project, declaration) : offer;
  };
  return new Map(declarations.map((declaration) => [declaration, remedyOf(declaration)]));
}

/** What `migrate` would say. */
function codemodRemedyOf(project: Project, declaration: ts.Declaration): Remedy | undefined {
  const reach = isInPublishedPackage(project, declaration.getSourceFile())
    ? lintReachOf(project)
    : programReach(project);
  const [event] = planDelegate(reach, declaration)?.events ?? [];
  const obstacle = event?.obstacle ?? event?.risk;
  if (obstacle || !event) return obstacle && { kind: "refusal", obstacle };
  // The codemod does not edit components.
  const node = usesIn(reach, declaration).find((use) => componentOf(use.getSourceFile()));
  return node ? { kind: "refusal", obstacle: { kind: "other-files", node } } : { kind: "codemod" };
}

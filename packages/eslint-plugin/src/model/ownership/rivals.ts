// Whether anyone else can have put a handler in a slot.
import ts from "typescript";
import { accessPathOf } from "../../program/access-paths.js";
import { parameterBehind } from "../../program/bindings.js";
import { callersOf, type Callable } from "../../program/callers.js";
import { unitOf } from "../../program/calls.js";
import { hasBody } from "../../program/functions.js";
import { filesLoadedWith } from "../../program/module-graph.js";
import { isForOutsiders } from "../../program/outsiders.js";
import { isInPublishedPackage, isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { namesakesIn, programReach } from "../../program/reach.js";
import { rootsOf } from "../../program/roots.js";
import { iterationAround } from "../../program/runs.js";
import { declarationOf } from "../../program/symbols.js";
import { assignmentTo, expressionNamedBy, isMemberAccess, mentionsThis, unwrap } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import type { Place } from "../../program/values.js";
import { isPlaceholder } from "../delegates/callback-fields.js";
import { isOutsiders } from "./claims.js";
import type { Origin } from "./origins.js";

export interface Write {
  readonly assignment: ts.BinaryExpression;
  readonly slot: ts.Symbol;
  /** Missing for a global's bare name, as in `onresize = ...`. */
  readonly object: ts.Expression | undefined;
  readonly origin: Origin;
}

export interface Rivalry {
  /** Another assignment to the slot. Without one, the rivals are other users of the same line, or out of sight. */
  readonly writer?: ts.Node;
}

export function rivalryOver(project: Project, write: Write): Rivalry | undefined {
  const writer = otherWriterOf(project, write);
  if (writer) return { writer };
  return isOutsidersObject(project, write) || writesForSeveral(project, write) ? {} : undefined;
}

function otherWriterOf(project: Project, write: Write): ts.Node | undefined {
  const reach = programReach(project);
  const [own, file] = [unitOf(write.assignment), write.assignment.getSourceFile()];
  return namesakesIn(reach, write.slot.name)
    .flatMap((name) => assignmentTo(expressionNamedBy(name)) ?? [])
    .find((other) => {
      const otherFile = other.getSourceFile();
      if (unitOf(other) === own || isPlaceholder(other.right) || isTestFile(project, otherFile)) return false;
      if (!mayFillSameSlot(project, write, unwrap(other.left))) return false;
      return otherFile === file || !ts.isExternalModule(otherFile) || filesLoadedWith(reach, file).has(otherFile);
    });
}

function mayFillSameSlot(project: Project, { assignment, slot, object, origin }: Write, other: ts.Expression): boolean {
  if (origin.route === "global") return accessPathOf(project, other) === accessPathOf(project, assignment.left);
  const declaration = declarationOf(project, other);
  if (!object || !isMemberAccess(other) || !declaration || !slot.declarations?.includes(declaration)) return false;
  const [ours, theirs] = [identitiesOf(project, object), identitiesOf(project, other.expression)];
  if (ours.some((identity) => identity !== ANY_OBJECT && theirs.includes(identity))) return true;
  // A program has few objects of a class of its own, and any number of elements and sockets.
  return isOwnSource(declaration.getSourceFile()) && [...ours, ...theirs].includes(ANY_OBJECT);
}

const ANY_OBJECT = "?";
const MAX_PARTS = 4;

/** The objects that a value can be, each named for where it is made. */
function identitiesOf(project: Project, value: ts.Node, depth = 0): string[] {
  return rootsOf(project, value).flatMap((root) => {
    if (root.kind === "member" && depth < MAX_PARTS) {
      const wholes = identitiesOf(project, root.object, depth + 1);
      return wholes.map((whole) => (whole === ANY_OBJECT ? whole : `${whole}.${root.name}`));
    }
    const here = `${root.node.getSourceFile().fileName}:${root.node.pos}-${root.node.end}`;
    return root.kind === "made" ? [here] : [here, ANY_OBJECT];
  });
}

/** All the writers of the program's own slots are in sight, but a caller's socket or signal may come with a handler. */
function isOutsidersObject(project: Project, { slot, object, origin }: Write): boolean {
  if (!object || slot.declarations?.some((declaration) => isOwnSource(declaration.getSourceFile()))) return false;
  const isGiven = ({ node }: Place): boolean => ts.isParameter(node) && isOutsiders(project, { parameter: node });
  // An option that the program itself never gives is there for its users.
  const isPassedIn = (root: Place): boolean =>
    isGiven(root) ||
    (root.kind === "holder" && ts.isTypeElement(root.node) && isInPublishedPackage(project, root.node.getSourceFile()));
  return isOutsiders(project, origin) || rootsOf(project, object).some(isPassedIn);
}

/** One line is several writers if it fills a shared slot with its caller's handler, or with its instance's. */
function writesForSeveral(project: Project, { assignment, object, origin }: Write): boolean {
  const isShared = origin.route !== "passed" || !origin.parameter || (!!object && isOneObject(project, object));
  if (!isShared) return false;
  const giver = parameterBehind(project, assignment.right)?.parent;
  if (giver && hasBody(giver)) return hasSeveralUsers(project, giver);
  const unit = unitOf(assignment);
  return ts.isClassLike(unit) && mentionsThis(assignment.right) && hasSeveralUsers(project, unit);
}

function isOneObject(project: Project, object: ts.Expression): boolean {
  const identities = identitiesOf(project, object);
  return identities.length === 1 && !identities.includes(ANY_OBJECT);
}

function hasSeveralUsers(project: Project, callable: Callable): boolean {
  const calls = callersOf(project, callable).calls.filter((call) => !isTestFile(project, call.getSourceFile()));
  return calls.length > 1 || calls.some(iterationAround) || isForOutsiders(project, callable);
}

// A class or a factory cleans up as it should, and code that makes one again and again never asks it to.
import ts from "typescript";
import { callersOf, type Callable, type Invocation } from "../../program/callers.js";
import { nameOf, referencesTo } from "../../program/calls.js";
import { selvesOf } from "../../program/destinations.js";
import { hasBody } from "../../program/functions.js";
import { memoize, type Project } from "../../program/project.js";
import { frequencyOf, runnerAround } from "../../program/runs.js";
import { accessOn, calleeName, contains, extendsClauseOf } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { fateOf, type HandleKind } from "./handle-flow.js";
import { isFinalName } from "./objects.js";
import { SCHEDULE } from "./schedule.js";
import type { Subscriber } from "./subscriber.js";

const MAX_MAKERS = 16;

/** The call or construction that drops a subscriber whose set-up is `start`, and whose teardown alone has the `ends`. */
export function abandonmentOf(
  project: Project,
  { kind, node, teardowns }: Subscriber,
  start: ts.Node,
  ends: readonly ts.Node[],
): Invocation | undefined {
  const [teardown, other] = teardowns;
  if (kind !== "object" || !teardown || other || runnerAround(start) !== node) return undefined;
  // One that its own code calls or hands on can run without being asked for.
  const isOnlyOffered = referencesTo(project, teardown).every(
    ({ parent }) => !ts.isCallExpression(parent) && !ts.isPropertyAccessExpression(parent),
  );
  if (!isOnlyOffered || !ends.every((end) => contains(teardown, end))) return undefined;
  if (hasBody(node)) return droppingCallOf(project, node);
  const isPlainClass =
    ts.isClassLike(node) && !extendsClauseOf(node) && isFinalName(project, nameOf(project, teardown));
  return isPlainClass && !givesItselfAway(project, node) ? droppingCallOf(project, node) : undefined;
}

const droppingCallOf = memoize((project, maker: Callable): Invocation | undefined => {
  const kind = ts.isClassLike(maker) ? instanceKindOf(project, project) : undefined;
  return callersOf(project, maker)
    .calls.filter((call) => !isTestFile(project, call.getSourceFile()))
    .slice(0, MAX_MAKERS)
    .find(
      (call) => fateOf(project, call, kind).ends.length === 0 && frequencyOf(project, SCHEDULE, call).kind === "often",
    );
});

const instanceKindOf = memoize((project): HandleKind => ({
  survives: (name) => !isFinalName(project, name),
  isOpaque: true,
}));

/** `registry.add(this)`, `element.widget = this`. */
function givesItselfAway(project: Project, owner: ts.ClassLikeDeclaration): boolean {
  return selvesOf(project, owner).some((self) => !accessOn(self) && !isBound(self));
}

function isBound({ parent }: ts.Node): boolean {
  return ts.isCallExpression(parent) && calleeName(parent) === "bind";
}

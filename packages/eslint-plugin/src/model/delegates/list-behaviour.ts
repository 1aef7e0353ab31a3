import ts from "typescript";
import type { Reach } from "../../program/reach.js";
import { isArrowResult } from "../../program/syntax.js";
import { repeatingAdditionOf } from "../duplicates.js";
import { bodiesOf, mayBeUnseen, type Site } from "../listeners.js";
import type { Obstacle } from "../obstacle.js";
import { relianceOfDelegate, type Reliance } from "../reliance/reliance.js";
import { isResultDropped } from "../results.js";
import { differsPerListener } from "./arguments.js";
import type { ListUse } from "./list-changes.js";
import { isAwaited } from "./notifications.js";

/** How a list behaves where a Dispatcher might not. */
export interface ListBehaviour {
  /** It may get a listener twice, and then calls it twice. */
  readonly keepsDuplicates: boolean;
  readonly reliance: Reliance;
  /** A difference that no option makes up for. */
  readonly change: Obstacle | undefined;
}

export function listBehaviourOf(reach: Reach, uses: readonly ListUse[]): ListBehaviour {
  const runs = uses.filter((use) => use.kind === "run");
  const additions = uses.filter((use) => use.kind === "add");
  const removals = uses.filter(({ kind }) => kind === "remove" || kind === "clear");
  // Replacing the array leaves the one that is being walked as it is.
  const isReplaced = ({ node }: ListUse): boolean =>
    ts.isBinaryExpression(node) && !node.left.getText().endsWith("length");
  const walksCopy = runs.some((run) => run.walksCopy);
  const walksOriginal = runs.some((run) => !run.walksCopy);
  const reliance = relianceOfDelegate(
    reach,
    {
      subscribe: additions.map(siteOf),
      unsubscribe: removals.filter((use) => walksCopy || isReplaced(use)).map(siteOf),
      dispatch: runs.map(siteOf),
    },
    {
      callsAdded: walksOriginal && additions.some((use) => !isReplaced(use)) && !runs.every(isArrayForEach(reach)),
      isAwaited: runs.some(({ call }) => isAwaited(call)),
    },
  );
  const isKnown = !additions.some(({ listener }) => mayBeUnseen(reach, listener));
  const listeners = isKnown ? additions.flatMap(({ listener }) => bodiesOf(reach, listener)) : undefined;
  const shared = runs.find(({ call }) => differsPerListener(reach, call, listeners))?.call;
  const read = uses.find(
    ({ node }) => ts.isCallExpression(node) && isArrowResult(node) && !isResultDropped(reach, node),
  );
  const plain = additions.filter(({ isUnique }) => !isUnique);
  const repeat = repeatingAdditionOf(reach, plain.map(siteOf), removals.map(siteOf));
  // A Dispatcher that keeps duplicates removes the last copy, where an array's code removes the first, or all.
  const keepsDuplicates =
    !!repeat && plain.length === additions.length && removals.every(({ kind }) => kind === "clear");
  return {
    keepsDuplicates,
    reliance,
    change:
      reliance.obstacle ??
      (repeat && !keepsDuplicates ? { kind: "duplicates", node: repeat } : undefined) ??
      (shared && { kind: "shared-arguments", node: shared }) ??
      (read && { kind: "result-used", node: read.node }),
  };
}

function siteOf(use: ListUse): Site {
  return { node: use.node, source: use.list, listener: "listener" in use ? use.listener : undefined };
}

/** An array's `forEach`, unlike a Set's and unlike a `for` loop, stops at the length that it started with. */
function isArrayForEach({ project }: Reach): (run: ListUse) => boolean {
  return ({ node, list }) => ts.isCallExpression(node) && !!project.checker.getTypeAtLocation(list).getProperty("push");
}

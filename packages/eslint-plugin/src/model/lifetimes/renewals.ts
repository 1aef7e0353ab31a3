// A line that runs again adds nothing to its source if that is another object by then.
import ts from "typescript";
import { isReachedFrom, ownNodesOf, targetOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { returnedValuesOf } from "../../program/functions.js";
import { soleValueOf } from "../../program/holders.js";
import { keyOf } from "../../program/keys.js";
import { isFirstFilling } from "../../program/latches.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { frequencyOf, PROGRAM, runnerAround } from "../../program/runs.js";
import { declarationOf } from "../../program/symbols.js";
import {
  isAssignment,
  isMemberAccess,
  isNullish,
  isThis,
  lastName,
  rootOf,
  withWrappers,
} from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { valuesGivenTo } from "../../program/values.js";
import { localOriginOf } from "./origins.js";
import { SCHEDULE } from "./schedule.js";
import { partsOf } from "./source-traits.js";
import { isBounded, type Repetition } from "./triggers.js";

const MAX_LINKS = 3;
const MAX_STORES = 8;

/** Whether the program keeps putting other objects where a source is read from. */
export function mayBeRenewed(project: Project, source: ts.Expression, { path }: Repetition): boolean {
  return storesBehind(project, source, 0).some((store) => {
    // What is made on demand, on the way to the subscribe call, is there already the next time.
    const isOnTheWay = path.some((runner) => isReachedFrom(project, runner, store) || isReadThrough(store));
    return !(isOnTheWay && isFirstFilling(project, store)) && recurs(project, store);
  });

  function isReadThrough(store: ts.Node): boolean {
    return partsOf(source).some(
      (part) => ts.isCallExpression(part) && targetOf(project, part.expression) === runnerAround(store),
    );
  }
}

/** Whether the function around a call puts another object there first, each time, by itself or through a call. */
export function renewsBefore(project: Project, call: ts.CallExpression, source: ts.Expression): boolean {
  const runner = runnerAround(call);
  const earlier = ownNodesOf(project, runner).calls.filter(({ end }) => end <= call.end);
  const callees = earlier.flatMap(({ expression }) => targetOf(project, expression) ?? []);
  return storesBehind(project, source, 0).some(
    (store) =>
      !isFirstFilling(project, store) && [runner, ...callees].some((code) => isReachedFrom(project, code, store)),
  );
}

const recurs = memoize((project, store: ts.BinaryExpression): boolean => {
  const subject = isThis(rootOf(store.left)) ? { kind: "instance" as const } : PROGRAM;
  return !isTestFile(project, store.getSourceFile()) && !isBounded(frequencyOf(project, SCHEDULE, store, [subject]));
});

/** The assignments to the variables and members through which a value is reached. */
function storesBehind(project: Project, value: ts.Expression, links: number): ts.BinaryExpression[] {
  return partsOf(value).flatMap((part) => {
    const code = ts.isCallExpression(part) ? targetOf(project, part.expression) : undefined;
    const declaration = ts.isCallExpression(part) ? undefined : declarationOf(project, part);
    const isGetter = declaration !== undefined && ts.isGetAccessor(declaration);
    const alias = ts.isIdentifier(part) ? soleValueOf(project, part) : undefined;
    const behind = code
      ? returnedValuesOf(project, code)
      : isGetter
        ? valuesGivenTo(project, declaration)
        : [alias ?? []].flat();
    const further = links < MAX_LINKS ? behind.flatMap((next) => storesBehind(project, next, links + 1)) : [];
    return [...storesTo(project, part, declaration).slice(0, MAX_STORES), ...further];
  });
}

function storesTo(project: Project, place: ts.Expression, declaration?: ts.Declaration): ts.BinaryExpression[] {
  if (!ts.isIdentifier(place) && !isMemberAccess(place)) return [];
  // `ref.current`, and a member without a type, are told by their spelling.
  const stores =
    declaration && isOwnSource(declaration.getSourceFile()) && !ts.isExpression(declaration)
      ? valuesGivenTo(project, declaration).map((given) => withWrappers(given).parent)
      : indexOf(place.getSourceFile()).assignments.filter(
          ({ left }) => lastName(left) === lastName(place) && keyOf(project, left) === keyOf(project, place),
        );
  return stores
    .filter(isAssignment)
    .filter(({ right }) => !isNullish(right) && localOriginOf(project, right).kind !== "global");
}

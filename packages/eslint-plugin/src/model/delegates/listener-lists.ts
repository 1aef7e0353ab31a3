import ts from "typescript";
import { bindingNameOf, classOfField, parameterBehind, usesInFile } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { COMMAND_NAME, NOTIFICATION_NAME } from "../../catalog/delegate-names.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  assignmentTo,
  callOf,
  contains,
  declaredName,
  enclosingFunction,
  isNullish,
  memberName,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { isAny, typeOf } from "../../program/types.js";
import { collectionPathOf, isEmptyCollection } from "./collections.js";
import { callingLoopsIn, type CallingLoop } from "./listener-loops.js";
import { isAwaited, isCaught, isListenerType, isResultIgnored } from "./notifications.js";

/** An array or Set, or a table of them, that callers add functions to and that the owner calls in turn. */
export interface ListenerList {
  readonly declaration: ts.Declaration;
  readonly name: string;
  readonly isKeyed: boolean;
  /** The loops of one file that call the listeners with nothing between one's error and the next. */
  readonly loops: readonly CallingLoop[];
}

export const listenerListsIn = memoize((project, file: ts.SourceFile): readonly ListenerList[] => {
  const lists = new Map<ts.Declaration, ListenerList & { loops: CallingLoop[] }>();
  for (const loop of callingLoopsIn(project, file)) {
    const isSerial = isAwaited(loop.call) && !ts.isCallExpression(loop.loop);
    if (isCaught(loop.call, loop.loop) || !(isSerial || isResultIgnored(project, loop.call))) continue;
    const { root, isKeyed } = collectionPathOf(project, loop.collection);
    const declaration = declarationOf(project, root);
    const name = declaration && bindingNameOf(declaration);
    if (!declaration || name === undefined || !isListenerList(project, declaration, name, loop)) continue;
    const list = lists.get(declaration) ?? { declaration, name, isKeyed, loops: [] };
    list.loops.push(loop);
    lists.set(declaration, list);
  }
  return [...lists.values()];
});

function isListenerList(project: Project, declaration: ts.Declaration, name: string, loop: CallingLoop): boolean {
  if (!ts.isVariableDeclaration(declaration) && !classOfField(declaration)) return false;
  if (!isOwnSource(declaration.getSourceFile()) || COMMAND_NAME.test(name)) return false;
  const runner = enclosingFunction(loop.loop);
  const isTeardown = runner !== undefined && COMMAND_NAME.test(declaredName(runner) ?? "");
  if (isTeardown && !NOTIFICATION_NAME.test(name)) return false;
  const element = typeOf(project, loop.call.expression);
  const isIndirect = methodCallOf(loop.call) !== undefined;
  if (!isIndirect && !isAny(element) && !isListenerType(project, element)) return false;
  if (!filledByCallers(project, declaration.getSourceFile()).has(declaration)) return false;
  // A list that is emptied as it is run is a queue: each function runs once.
  return !emptyingsOf(project, declaration).some(
    (use) => enclosingFunction(use) === runner && (!runner || contains(runner, use)),
  );
}

/** The collections to which a function adds one of its own parameters. */
const filledByCallers = memoize((project, file: ts.SourceFile): ReadonlySet<ts.Declaration | undefined> => {
  const { calls, assignments } = indexOf(file);
  const isCallersValue = (value: ts.Expression | undefined): boolean => {
    const parameter = value && ts.isIdentifier(unwrap(value)) ? parameterBehind(project, value) : undefined;
    return parameter !== undefined && !ts.isNewExpression(parameter.parent.parent);
  };
  const appended = calls.flatMap((call) => {
    const method = methodCallOf(call);
    return method && ["push", "add", "unshift"].includes(method.name) && isCallersValue(call.arguments[0])
      ? [method.receiver]
      : [];
  });
  const extended = assignments.flatMap(({ left, right }) => {
    const elements = ts.isArrayLiteralExpression(right) ? right.elements : [];
    return elements.some(ts.isSpreadElement) && elements.some(isCallersValue) ? [left] : [];
  });
  return new Set(
    [...appended, ...extended].map((list) => declarationOf(project, collectionPathOf(project, list).root)),
  );
});

const emptyingsOf = memoize((project, declaration: ts.Declaration): readonly ts.Expression[] => {
  return usesInFile(project, declaration).filter((use) => {
    const value = assignmentTo(use)?.right;
    if (value) return isEmptyCollection(value) || isNullish(value);
    const access = accessOn(use);
    if (!access) return false;
    if (ts.isDeleteExpression(access.parent) || assignmentTo(access)) return true;
    const name = memberName(access) ?? "";
    if (name === "delete") return isTable(project, use);
    return (
      name === "clear" || name === "shift" || (name === "splice" && callOf(access)?.arguments[0]?.getText() === "0")
    );
  });
});

function isTable(project: Project, collection: ts.Expression): boolean {
  return typeOf(project, collection).getNonNullableType().getProperty("get") !== undefined;
}

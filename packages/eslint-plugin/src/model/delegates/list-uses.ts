import ts from "typescript";
import { initializerOf } from "../../program/bindings.js";
import type { Obstacle } from "../obstacle.js";
import type { Project } from "../../program/project.js";
import { usesIn, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  contains,
  descendantsOf,
  isArrowResult,
  methodCallOf,
  nextStatementOf,
  soleStatementOf,
  unwrap,
} from "../../program/syntax.js";
import { copiedBy } from "./collections.js";
import { changeOf, type ListUse } from "./list-changes.js";
import type { CallingLoop } from "./listener-loops.js";
import { isAwaited, isResultIgnored } from "./notifications.js";

/** What the code in reach does with a list, or the first thing that a Dispatcher could not do. */
export function listUsesOf(
  reach: Reach,
  declaration: ts.Declaration,
  loops: readonly CallingLoop[],
): ListUse[] | Obstacle {
  const mentions = usesIn(reach, declaration);
  const found = [
    ...loops.flatMap((loop) => runOf(reach, loop, mentions) ?? []),
    ...mentions.flatMap((list) => changeOf(reach, list) ?? []),
  ];
  const covers = (use: ListUse, node: ts.Node): boolean => {
    const kept = use.kind === "run" ? use.call.arguments : "listener" in use ? [use.listener] : [];
    const isInside = contains(use.node, node) || (!!use.companion && contains(use.companion, node));
    return isInside && !kept.some((part) => contains(part, node));
  };
  const uses = found.filter(
    (use) => !found.some((other) => other !== use && other.node !== use.node && covers(other, use.node)),
  );
  const other = mentions.find((mention) => !uses.some((use) => covers(use, mention)));
  return other ? { kind: "unsupported", node: accessOn(other) ?? other.parent } : uses;
}

/** A loop that does nothing but call each listener, first to last, with the same arguments. */
function runOf(
  reach: Reach,
  { loop, body, collection, call }: CallingLoop,
  mentions: readonly ts.Expression[],
): ListUse | undefined {
  const { project } = reach;
  const only = soleStatementOf(body);
  const step = isAwaited(call) ? call.parent : call;
  if ((only && ts.isExpressionStatement(only) ? only.expression : body) !== step || methodCallOf(call))
    return undefined;
  const usesLoopVariable = (argument: ts.Expression): boolean =>
    [argument, ...descendantsOf(argument, ts.isIdentifier)].some((name) => {
      const declaration = ts.isIdentifier(name) ? declarationOf(project, name) : undefined;
      return !!declaration && contains(loop, declaration) && !contains(call, declaration);
    });
  if (call.arguments.some(usesLoopVariable) || !visitsAllInOrder(project, loop, collection)) return undefined;
  const alias =
    ts.isIdentifier(collection) && !mentions.includes(collection) ? declarationOf(project, collection) : undefined;
  const companion = alias?.parent.parent;
  const isSnapshot =
    alias && companion && ts.isVariableStatement(companion) && usesIn(reach, alias).every((use) => contains(loop, use));
  if (alias && !(isSnapshot && nextStatementOf(companion) === (ts.isCallExpression(loop) ? loop.parent : loop)))
    return undefined;
  const walked = unwrap((alias && initializerOf(alias)) ?? collection);
  let list = walked;
  for (let copied = copiedBy(list); copied; copied = copiedBy(list)) list = copied;
  return mentions.includes(list)
    ? { kind: "run", list, node: loop, call, walksCopy: list !== walked, companion: isSnapshot ? companion : undefined }
    : undefined;
}

function visitsAllInOrder(project: Project, loop: CallingLoop["loop"], collection: ts.Expression): boolean {
  if (ts.isCallExpression(loop))
    return loop.arguments.length === 1 && (isResultIgnored(project, loop) || isArrowResult(loop));
  if (ts.isLabeledStatement(loop.parent)) return false;
  if (!ts.isForStatement(loop)) return ts.isForOfStatement(loop) && !loop.awaitModifier;
  const head = [loop.initializer, loop.condition, loop.incrementor]
    .map((part) => part?.getText().replace(/\s+/g, ""))
    .join(";");
  const counter = /^(?:let|var)(\w+)=0;/.exec(head)?.[1] ?? "";
  const tail = head.slice(head.indexOf(";") + 1);
  return [`${counter}++`, `++${counter}`, `${counter}+=1`].some(
    (step) => tail === `${counter}<${collection.getText()}.length;${step}`,
  );
}

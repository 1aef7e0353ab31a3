// Emitters whose `error` event nothing listens for, so that it is thrown where nobody can catch it.
import ts from "typescript";
import type { FailingKind } from "../../catalog/facts.js";
import { FAILING_KINDS } from "../../catalog/index.js";
import { ERROR_EVENT, NODE_EVENTS } from "../../catalog/node.js";
import type { Invocation } from "../../program/callers.js";
import { selvesOf } from "../../program/destinations.js";
import { indexOf } from "../../program/file-index.js";
import { importOf, isModuleSpecifier } from "../../program/imports.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  accessOn,
  callOf,
  classNameOf,
  declaredName,
  extendsClauseOf,
  isMemberAccess,
  isThis,
  lastName,
  rootOf,
  unwrap,
  type MemberAccess,
} from "../../program/syntax.js";
import { classesAbove } from "../../program/types.js";
import { eventNameOf } from "../event-names.js";
import { operationOf } from "../operations.js";
import { unheardConnectionOf } from "./connections.js";
import { mayBeHeard, usesOfEmitter } from "./hearing.js";
import { isRemote } from "./precautions.js";

export interface UnheardError {
  /** Where the code creates the emitter, or is handed it. */
  readonly node: ts.Node;
  readonly noun: string;
  /** When a library's emitter fails, or the line at which the program's own does. */
  readonly cause: string | ts.Node;
  /** The code has ruled out the usual way to fail. */
  readonly isRemote?: boolean;
}

export function unheardErrorsIn(project: Project, file: ts.SourceFile): UnheardError[] {
  const { calls, constructions, names } = indexOf(file);
  const isImported = (module: string): boolean => names.get(module)?.some(isModuleSpecifier) === true;
  const kinds = FAILING_KINDS.filter(({ modules }) =>
    modules.some((module) => isImported(module) || isImported(`node:${module}`)),
  );
  // A plain emitter is made with `new`, and most files that import one make nothing else that fails.
  const makings = [
    ...(kinds.some(({ failsWhen }) => failsWhen) ? calls : []),
    ...(kinds.length > 0 ? constructions : []),
  ];
  return [
    ...makings.flatMap((making) =>
      kindsMadeBy(project, making, kinds).flatMap((kind) => ofLibrary(project, making, kind)),
    ),
    ...constructions.flatMap((construction) => ofOwnClass(project, construction) ?? []),
  ].sort((a, b) => a.node.pos - b.node.pos);
}

function kindsMadeBy(project: Project, making: Invocation, kinds: readonly FailingKind[]): FailingKind[] {
  const callee = unwrap(making.expression);
  // A bare name may be an alias.
  const isOtherMember = isMemberAccess(callee) && !kinds.some(({ makers }) => makers.includes(lastName(callee)));
  const made = isOtherMember || isThis(rootOf(callee)) ? undefined : importOf(project, callee);
  const module = made?.module.replace(/^node:/, "") ?? "";
  return made ? kinds.filter(({ modules, makers }) => modules.includes(module) && makers.includes(made.name)) : [];
}

function ofLibrary(project: Project, making: Invocation, kind: FailingKind): UnheardError[] {
  if (kind.handedOut) {
    const node = unheardConnectionOf(project, making, kind.handedOut);
    return node && kind.failsWhen ? [{ node, noun: kind.noun, cause: kind.failsWhen }] : [];
  }
  const uses = usesOfEmitter(project, [making]);
  const cause = kind.failsWhen ?? failureAmong(project, uses.members);
  if (!cause || mayBeHeard(project, uses)) return [];
  return [{ node: making.expression, noun: kind.noun, cause, isRemote: isRemote(project, making, kind, uses.members) }];
}

function ofOwnClass(project: Project, construction: ts.NewExpression): UnheardError | undefined {
  const made = declarationOf(project, construction.expression);
  if (!made || !ts.isClassLike(made) || !extendsClauseOf(made) || !isOwnSource(made.getSourceFile())) return undefined;
  const cause = unheardFailureOf(project, made);
  if (!cause || mayBeHeard(project, usesOfEmitter(project, [construction]))) return undefined;
  return { node: construction.expression, noun: `\`${classNameOf(made)}\``, cause };
}

/** Where a class emits an error that it does not listen for itself. */
const unheardFailureOf = memoize((project, made: ts.ClassLikeDeclaration): ts.Node | undefined => {
  const ancestry = classesAbove(project, made).filter((ancestor) => isOwnSource(ancestor.getSourceFile()));
  const emits = (ancestor: ts.Node): boolean => indexOf(ancestor.getSourceFile()).names.has("emit");
  if (!ancestry.some(emits) || ancestry.some(({ members }) => members.map(declaredName).includes("emit")))
    return undefined;
  const selves = ancestry.flatMap((ancestor) => selvesOf(project, ancestor));
  const failure = failureAmong(
    project,
    selves.flatMap((self) => accessOn(self) ?? []),
  );
  return failure && !mayBeHeard(project, usesOfEmitter(project, selves)) ? failure : undefined;
});

/** An `emit("error")`, unless the code also asks whether anyone listens. Only Node's emitter throws it. */
function failureAmong(project: Project, members: readonly MemberAccess[]): ts.Node | undefined {
  const operations = members
    .flatMap((access) => callOf(access) ?? [])
    .filter((call) => /error/i.test(call.arguments[0]?.getText() ?? ""))
    .flatMap((call) => operationOf(project, call) ?? [])
    .filter(
      ({ library, event }) => library === NODE_EVENTS && event && eventNameOf(project, event)?.text === ERROR_EVENT,
    );
  const asks = operations.some(({ action }) => action === "count" || action === "inspect");
  return asks ? undefined : operations.find(({ action }) => action === "dispatch")?.call;
}

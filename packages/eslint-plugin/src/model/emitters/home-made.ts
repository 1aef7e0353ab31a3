import ts from "typescript";
import { HOME_MADE_BEHAVIOUR, type EmitterBehaviour } from "../../catalog/emitter-behaviours.js";
import { HOME_MADE_EMITTER } from "../../catalog/home-made.js";
import type { Library } from "../../catalog/library.js";
import { bindingNameOf, usesInFile } from "../../program/bindings.js";
import { memoize } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import {
  contains,
  declaredName,
  descendantsOf,
  enclosingFunction,
  extendsClauseOf,
  isThis,
  methodCallOf,
} from "../../program/syntax.js";
import { listenerCallsIn } from "./emit-loops.js";
import { oddityIn, onceOptionOf, ownMethodOf } from "./home-made-methods.js";

/** A class that keeps listeners by event name and calls them, and has its own `on` and `emit` for that. */
export interface HomeMadeEmitter {
  /** Its emitter methods and their table. */
  readonly machinery: readonly ts.Node[];
  readonly table: ts.Declaration | undefined;
  readonly behaviour: EmitterBehaviour;
  /** It has no other members. */
  readonly isPure: boolean;
  /** The first thing in it that a plain emitter would not do: a wildcard, a replay, a queue, another order. */
  readonly oddity: ts.Node | undefined;
}

const UNIQUE_ADDITIONS = new Set(["add", "includes", "indexOf"]);

export const homeMadeEmitterOf = memoize(
  (project, declaration: ts.ClassLikeDeclaration): HomeMadeEmitter | undefined => {
    const methods = declaration.members.filter((member) => ownMethodOf(member) !== undefined);
    const emit = methods.findLast((member) => ownMethodOf(member)?.action === "dispatch");
    if (
      !emit ||
      extendsClauseOf(declaration) ||
      !methods.some((member) => ownMethodOf(member)?.action === "subscribe")
    ) {
      return undefined;
    }
    if (listenerCallsIn(project, emit).length === 0) return undefined;
    const isEmitterMethod = (node: ts.Node): boolean => methods.includes(node as ts.ClassElement);
    const state = methods
      .flatMap((method) => descendantsOf(method, ts.isPropertyAccessExpression))
      .filter((access) => isThis(access.expression))
      .map((access) => ({ access, target: declarationOf(project, access) }))
      .filter(({ target }) => !target || !isEmitterMethod(target));
    const table = state[0]?.target;
    const machinery = table ? [...methods, table] : methods;
    const isOutside = (node: ts.Node): boolean => !machinery.some((part) => contains(part, node));
    const isSetUp = (member: ts.ClassElement): boolean =>
      ts.isConstructorDeclaration(member) &&
      member.parameters.length === 0 &&
      (member.body?.statements.length ?? 0) <= 1;
    const otherUses = table ? usesInFile(project, table).filter(isOutside) : [];
    const oddity =
      state.find(({ target }) => !target || target !== table || bindingNameOf(target) === undefined)?.access ??
      otherUses.find((use) => !ts.isConstructorDeclaration(enclosingFunction(use) ?? use)) ??
      methods.map((method) => oddityIn(project, method)).find((node) => node !== undefined);
    const isPure = declaration.members.every((member) => !isOutside(member) || isSetUp(member));
    const adders = methods.filter((member) => ownMethodOf(member)?.action === "subscribe");
    const calls = adders.flatMap((member) => descendantsOf(member, ts.isCallExpression));
    const dropsDuplicates = calls.some((call) => UNIQUE_ADDITIONS.has(methodCallOf(call)?.name ?? ""));
    const withOption = adders.filter((member) => onceOptionOf(project, member));
    const entries = withOption.map((member) => [
      declaredName(member),
      { ...ownMethodOf(member), context: undefined, options: 2 },
    ]);
    const library = {
      ...HOME_MADE_EMITTER,
      methods: { ...HOME_MADE_EMITTER.methods, ...(Object.fromEntries(entries) as Library["methods"]) },
    };
    const behaviour = { ...HOME_MADE_BEHAVIOUR, library, dropsDuplicates };
    return { machinery, table, isPure, behaviour, oddity: table ? oddity : emit };
  },
);

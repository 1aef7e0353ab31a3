// Wiring that is done once, and is meant to last as long as the program.
import ts from "typescript";
import { APPLICATION_CLASS, ENTRY_FUNCTION, SINGLETON_DECORATOR, SINGLETON_FIELD } from "../../catalog/lifecycles.js";
import { callsOf, codeAround, isInternal, nameOf } from "../../program/calls.js";
import { callTaking, hasBody, type Implementation } from "../../program/functions.js";
import { isExported, localHolderOf, usesOf, valuesOf } from "../../program/holders.js";
import { conditionsOf, namesIn } from "../../program/paths.js";
import { memoize, type Project } from "../../program/project.js";
import { contains, hasModifier } from "../../program/syntax.js";
import type { Situation } from "./leaks.js";
import { decoratorNamesOf, memberNameOf } from "./objects.js";

export function isStartUp(project: Project, { subscriber, subscription }: Situation): boolean {
  const { kind, node, name, teardowns } = subscriber;
  if (kind === "function") return hasBody(node) && (ENTRY_FUNCTION.test(name) || runsOnceAtLoad(project, node));
  if (kind !== "object" || !ts.isClassLike(node) || teardowns.length > 0) return kind === "module";
  if (isSingleton(project, node)) return true;
  // Other files can make more instances of an exported class, and a dropped handle is reason enough to say so.
  return isMadeOnceAtLoad(project, node) && !(subscription.handle && isExported(project, node));
}

/** `if (installed) return; installed = true;`, where the flag is the module's or the class's. */
export function isInstalledOnce(project: Project, call: ts.Node): boolean {
  const code = codeAround(call);
  const names = code ? conditionsOf(project, call, code).flatMap(namesIn) : [];
  return names.some((name) => {
    const flag = localHolderOf(project, name);
    if (!code || !flag) return false;
    const isShared = ts.isVariableDeclaration(flag) ? !codeAround(flag) : hasModifier(flag, ts.ModifierFlags.Static);
    return isShared && valuesOf(project, flag).some((value) => contains(code, value));
  });
}

const isSingleton = memoize((_, declaration: ts.ClassLikeDeclaration): boolean => {
  const holdsInstance = (member: ts.ClassElement): boolean =>
    hasModifier(member, ts.ModifierFlags.Static) && SINGLETON_FIELD.test(memberNameOf(member));
  return (
    decoratorNamesOf(declaration).some((name) => SINGLETON_DECORATOR.test(name)) ||
    APPLICATION_CLASS.test(declaration.name?.text ?? "") ||
    declaration.members.some(holdsInstance)
  );
});

const isMadeOnceAtLoad = memoize((project, declaration: ts.ClassLikeDeclaration): boolean => {
  const [only, other] = usesOf(project, declaration).filter(({ parent }) => ts.isNewExpression(parent));
  return only !== undefined && !other && !isInLoop(only) && !codeAround(only) && !ts.findAncestor(only, ts.isClassLike);
});

function isInLoop(node: ts.Node): boolean {
  return ts.findAncestor(node, (ancestor) => ts.isIterationStatement(ancestor, false)) !== undefined;
}

const MAX_CALLERS = 3;

function runsOnceAtLoad(project: Project, code: Implementation, depth = 0): boolean {
  const taker = callTaking(code);
  const calls = taker ? [taker] : callsOf(project, code);
  const [call] = calls;
  if (!call || calls.length > 1 || depth > MAX_CALLERS || isInLoop(call)) return false;
  // `ready().then(...)` and `app.on("ready", ...)` are statements; `defineComponent(...)` is a value.
  const isStatement = ts.isExpressionStatement(ts.findAncestor(call, ts.isStatement) ?? call);
  if (taker ? !isStatement : !isInternal(project, code)) return false;
  const caller = codeAround(call);
  if (!caller) return !ts.findAncestor(call, ts.isClassLike);
  return ENTRY_FUNCTION.test(nameOf(project, caller)) || runsOnceAtLoad(project, caller, depth + 1);
}

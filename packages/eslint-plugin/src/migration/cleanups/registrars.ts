// A class's own way to keep a handle until its teardown, such as `this.register(handle)`.
import ts from "typescript";
import type { Handle } from "../../model/subscriptions/listener-calls.js";
import { subscriberOf } from "../../model/lifetimes/subscribers.js";
import { isTornDownAt } from "../../model/lifetimes/subscriber.js";
import { callTaking, hasBody } from "../../program/functions.js";
import { localHolderOf, usesOf } from "../../program/holders.js";
import { STORING_METHOD } from "../../program/platform.js";
import type { Project } from "../../program/project.js";
import { hasModifier, isThis, methodCallOf, rootOf } from "../../program/syntax.js";
import { classesAbove, typeOf } from "../../program/types.js";

/** The name of a method, perhaps inherited, that stores its one argument in a field which a teardown uses. */
export function registrarOf(project: Project, owner: ts.ClassLikeDeclaration, handle: Handle): string | undefined {
  const methods = classesAbove(project, owner).flatMap(({ members }) => members.filter(ts.isMethodDeclaration));
  const isCallable = (method: ts.MethodDeclaration): boolean =>
    !hasModifier(method, ts.ModifierFlags.Static) &&
    (method.parent === owner || (ts.isIdentifier(method.name) && !hasModifier(method, ts.ModifierFlags.Private)));
  const registrar = methods.find(
    (method) => ts.isMemberName(method.name) && isCallable(method) && keepsUntilTeardown(project, method, handle),
  );
  return registrar?.name.getText();
}

function keepsUntilTeardown(project: Project, method: ts.MethodDeclaration, { method: ender }: Handle): boolean {
  const [parameter, other] = method.parameters;
  if (!parameter || other || ender === undefined || !hasBody(method)) return false;
  const isStored = usesOf(project, parameter).some((use) => {
    const call = callTaking(use);
    const store = call && methodCallOf(call);
    const isField = store && STORING_METHOD.test(store.name) && isThis(rootOf(store.receiver));
    const field = isField ? localHolderOf(project, store.receiver) : undefined;
    return field && usesOf(project, field).some((read) => isTornDownAt(project, subscriberOf(project, read), read));
  });
  if (!isStored) return false;
  // A list of children is no list of handles: the parameter asks for nothing but the way to end it.
  const asked = project.checker.getApparentType(typeOf(project, parameter)).getProperties();
  return asked.length === 1 && asked[0]?.name === ender;
}

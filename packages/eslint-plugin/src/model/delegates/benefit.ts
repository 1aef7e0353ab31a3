import ts from "typescript";
import { ONE_CALLBACK_SETTERS } from "../../catalog/delegate-names.js";
import { usesAnywhere } from "../../program/callers.js";
import { classOfField } from "../../program/bindings.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { assignmentTo, declaredName, enclosingFunction } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { typeOf } from "../../program/types.js";
import { homeMadeEmitterOf } from "../emitters/home-made.js";
import { loopOriginsIn } from "../emitters/silent-sites.js";
import { isPlaceholder, type CallbackField } from "./callback-fields.js";
import type { ListenerList } from "./listener-lists.js";

/** Whether a Dispatcher would buy anything: a test's fake must stay like the thing that it imitates. */
export function gainsFromDispatcher(project: Project, delegate: CallbackField | ListenerList): boolean {
  if (isTestFile(project, delegate.declaration.getSourceFile())) return false;
  return "loops" in delegate ? !isEmitterTable(project, delegate) : canHaveMoreListeners(project, delegate);
}

/** A home-made emitter's table is reported and migrated with the emitter. */
export function isEmitterTable(project: Project, { declaration, loops, isKeyed }: ListenerList): boolean {
  const owner = classOfField(declaration);
  if (owner && isKeyed && homeMadeEmitterOf(project, owner)) return true;
  return loops.some(({ loop }) =>
    loopOriginsIn(project, loop.getSourceFile())
      .flatMap(({ sites }) => sites)
      .some((node) => node === loop),
  );
}

const canHaveMoreListeners = memoize((project, field: CallbackField): boolean => {
  const { declaration, owner, name } = field;
  const isDecorated = ts.canHaveDecorators(declaration) && ts.getDecorators(declaration) !== undefined;
  if (field.isRequired || isDecorated || isAskedByPackage(project, owner, name)) return false;
  const setters = usesAnywhere(project, declaration)
    .uses.flatMap((use) => assignmentTo(use) ?? [])
    .filter(({ right }) => !isPlaceholder(right))
    .map(enclosingFunction);
  const isOwnConstructor = (setter: ts.Node | undefined): boolean =>
    !!setter && ts.isConstructorDeclaration(setter) && setter.parent === owner;
  if (setters.every(isOwnConstructor)) return setters.length === 0 && !ts.isParameter(declaration);
  return !setters.some((setter) => {
    const method = setter?.parent === owner ? (declaredName(setter) ?? "") : "";
    return ONE_CALLBACK_SETTERS.has(method) || isAskedByPackage(project, owner, method);
  });
});

/** Whether a member is part of a contract that another package lays down. */
function isAskedByPackage(project: Project, owner: ts.ClassLikeDeclaration, member: string): boolean {
  return (owner.heritageClauses ?? [])
    .flatMap(({ types }) => types.flatMap((type) => typeOf(project, type).getProperty(member)?.declarations ?? []))
    .some((declaration) => !isOwnSource(declaration.getSourceFile()));
}

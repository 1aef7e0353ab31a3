import ts from "typescript";
import { indexOf } from "../program/file-index.js";
import type { Action, Library, Method } from "../catalog/library.js";
import { packageOf } from "../program/packages.js";
import { memoize, type Project } from "../program/project.js";
import { libraryOffering } from "./sources.js";
import { isMemberAccess, isWrapper, memberName, unwrap, type MemberAccess } from "../program/syntax.js";
import { presentTypeOf } from "../program/types.js";
import { settingsOf } from "./project.js";

/** A call of an event library's method, with its arguments by meaning. */
export interface Operation {
  readonly action: Action;
  readonly library: Library;
  readonly method: Method;
  readonly call: ts.CallExpression;
  readonly callee: MemberAccess;
  /** The object whose event it is: `a` for both calls of `a.on(...).on(...)`. Without casts. */
  readonly source: ts.Expression;
  readonly event?: ts.Expression;
  readonly listener?: ts.Expression;
  readonly context?: ts.Expression;
  readonly options?: ts.Expression;
}

/** Only of the libraries that the program has: `log.error()` is worth a look at its type only beside rxjs. */
const methodNamesOf = memoize((project): ReadonlySet<string> => {
  const loaded = new Set(project.program.getSourceFiles().map((file) => packageOf(project, file)));
  const present = settingsOf(project).libraries.filter(
    ({ packages, shape }) => !packages || shape || packages.some((name) => loaded.has(name)),
  );
  return new Set(present.flatMap((library) => Object.keys(library.methods)));
});

const namedMethodsByAction = memoize((): Map<Action, ReadonlySet<string>> => new Map());

/** The names of the methods that do something with an event which an argument names. */
export function namedMethodsOf(project: Project, action: Action): ReadonlySet<string> {
  const known = namedMethodsByAction(project, project);
  let names = known.get(action);
  if (!names) {
    const libraries = settingsOf(project).libraries.filter(({ methods }) =>
      Object.values(methods).some(({ event }) => event !== undefined),
    );
    const methods = libraries.flatMap((library) => Object.entries(library.methods));
    known.set(
      action,
      (names = new Set(methods.filter(([, method]) => method.action === action).map(([name]) => name))),
    );
  }
  return names;
}

export function operationOf(project: Project, call: ts.CallExpression): Operation | undefined {
  const callee = unwrap(call.expression);
  if (!isMemberAccess(callee)) return undefined;
  // Most calls end here, before any type is asked for.
  return methodNamesOf(project, project).has(memberName(callee) ?? "") ? classify(project, call) : undefined;
}

export const operationsIn = memoize((project, file: ts.SourceFile): readonly Operation[] => {
  return indexOf(file).calls.flatMap((call) => operationOf(project, call) ?? []);
});

const classify = memoize((project, call: ts.CallExpression): Operation | undefined => {
  const callee = unwrap(call.expression) as MemberAccess;
  const name = memberName(callee) ?? "";
  const receiver = unwrap(callee.expression);
  const previous = ts.isCallExpression(receiver) ? operationOf(project, receiver) : undefined;
  // The type of a link in `a.on(...).on(...)` costs a check of its listener, and a known library says what it is.
  const chained = previous?.method.returns === "source" && !previous.library.shape ? previous.library : undefined;
  const library =
    chained && Object.hasOwn(chained.methods, name) ? chained : libraryWithMethod(project, callee.expression, name);
  const method = library?.methods[name];
  if (!library || !method) return undefined;
  const argument = (index?: number): ts.Expression | undefined =>
    index === undefined ? undefined : call.arguments[index];
  return {
    action: method.action,
    library,
    method,
    call,
    callee,
    source: previous?.method.returns === "source" ? previous.source : receiver,
    event: argument(method.event),
    listener: argument(method.listener),
    context: argument(method.context),
    options: argument(method.options),
  };
});

/** Looks under casts first: `(emitter as any).emit()` is still the emitter's. */
export function libraryWithMethod(project: Project, receiver: ts.Expression, name: string): Library | undefined {
  const underCast = isWrapper(receiver) ? libraryWithMethod(project, receiver.expression, name) : undefined;
  if (underCast) return underCast;
  return libraryOffering(project, presentTypeOf(project, receiver), name);
}

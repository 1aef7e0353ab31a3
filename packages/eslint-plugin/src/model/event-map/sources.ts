import ts from "typescript";
import { indexOf } from "../../program/file-index.js";
import { branchesOf, implementationOf, returnedValuesOf } from "../../program/functions.js";
import { PASSIVE_TYPES, VIEW_FUNCTIONS, VIEW_METHODS, VIEW_PROPERTIES } from "../../catalog/view-names.js";
import { operationOf } from "../operations.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, type Project } from "../../program/project.js";
import { librariesOf } from "../sources.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  contains,
  enclosingClass,
  extendsClauseOf,
  isMemberAccess,
  isNullish,
  isThis,
  isThisOrSuper,
  memberName,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { alternativesOf, classesOf, instanceTypeOf, isNamedType, lineageOf, typeOf } from "../../program/types.js";
import { declarationsBehind, valuesOf } from "./flows.js";

/** An object that has events, as far back as it can be traced. */
export interface Source {
  /** A class or a library's type, whose instances count as one; else the variable, field or expression that holds it. */
  readonly node: ts.Node;
  /** `made` by this code, `external` if a library declares it, `untraced` if it may be any other source of its type. */
  readonly provenance: "made" | "external" | "untraced";
  /** The name by which a view such as `fromEvent(source, name)` picks one event. */
  readonly event?: ts.Expression;
}

export function sourcesOf(project: Project, expression: ts.Expression): readonly Source[] {
  return distinct(branchesOf(expression).flatMap((branch) => sourcesOfValue(project, branch, undefined)));
}

export function typeOfSource(project: Project, { node }: Source): ts.Type {
  if (ts.isClassLike(node)) return instanceTypeOf(project, node);
  return typeOf(project, ts.isBinaryExpression(node) ? node.right : node);
}

function distinct(sources: readonly Source[]): Source[] {
  const seen = new Map<ts.Node, Set<ts.Node | undefined>>();
  return sources.filter(({ node, event }) => {
    const events = seen.get(node) ?? new Set();
    const isNew = !events.has(event);
    seen.set(node, events.add(event));
    return isNew;
  });
}

function sourcesOfValue(project: Project, value: ts.Expression, holder: ts.Declaration | undefined): readonly Source[] {
  if (isNullish(value)) return [];
  const self = isThisOrSuper(value) ? enclosingClass(value) : undefined;
  const classes = self ? [self] : emitterClassesOf(project, typeOf(project, value));
  if (classes.length > 0) return classes.map((node) => ({ node, provenance: "made" }));
  const viewed = viewedBy(project, value);
  if (viewed)
    return branchesOf(viewed.source)
      .flatMap((shown) => sourcesOfValue(project, shown, holder))
      .map((source) => ({ ...source, event: viewed.event ?? source.event }));
  const driven = drivenTypeOf(project, typeOf(project, value));
  if (driven) return [{ node: driven, provenance: "external" }];
  const node = holder ?? value;
  if (ts.isNewExpression(value)) return [{ node, provenance: makesKnownClass(project, value) ? "made" : "untraced" }];
  if (ts.isCallExpression(value)) return sourcesOfResult(project, value, node);
  const declaration = declarationOf(project, value);
  if (!declaration) return [{ node, provenance: "untraced" }];
  if (isOwnSource(declaration.getSourceFile())) return sourcesOfDeclaration(project, declaration);
  // A library's box, such as a ref's `current`, holds whatever it was given.
  const isBox = isMemberAccess(value) && typeOf(project, declaration).isTypeParameter();
  return isBox ? sourcesOf(project, value.expression) : [{ node: declaration, provenance: "external" }];
}

/** A class that arrives as a value may be any subclass, with listeners and dispatches of its own. */
function makesKnownClass(project: Project, { expression }: ts.NewExpression): boolean {
  const made = declarationOf(project, resolveAliases(project, expression));
  return made !== undefined && (ts.isClassLike(made) || !isOwnSource(made.getSourceFile()));
}

/** The declaration of a library's type that fires events by itself, as sockets and elements do. */
function drivenTypeOf(project: Project, type: ts.Type): ts.Declaration | undefined {
  if (librariesOf(project, type).every(({ family }) => family !== "dom" && family !== "emitter")) return undefined;
  const nearest = [...lineageOf(project, type)].find(isNamedType);
  const declaration = nearest?.declarations?.find((node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node));
  return nearest && declaration && !isOwnSource(declaration.getSourceFile()) && !PASSIVE_TYPES.has(nearest.name)
    ? declaration
    : undefined;
}

/** The user's classes that have named events of their own, as opposed to an emitter made for any use. */
function emitterClassesOf(project: Project, type: ts.Type): ts.ClassLikeDeclaration[] {
  const classes = alternativesOf(project, type).map((alternative) => classesOf(project, alternative)[0]);
  return classes.every((found) => found !== undefined && hasOwnEvents(project, found))
    ? (classes as ts.ClassLikeDeclaration[])
    : [];
}

export const hasOwnEvents = memoize((project, declaration: ts.ClassLikeDeclaration): boolean => {
  if (!isOwnSource(declaration.getSourceFile())) return false;
  const methods = librariesOf(project, instanceTypeOf(project, declaration)).flatMap((library) =>
    Object.values(library.methods),
  );
  if (!methods.some(({ event }) => event !== undefined)) return false;
  return (
    extendsClauseOf(declaration) !== undefined ||
    selfDispatchersIn(project, declaration.getSourceFile()).has(declaration)
  );
});

const selfDispatchersIn = memoize((project, file: ts.SourceFile): ReadonlySet<ts.Node | undefined> => {
  const operations = indexOf(file).calls.flatMap((call) => operationOf(project, call) ?? []);
  const own = operations.filter(({ action, source }) => action === "dispatch" && isThis(source));
  return new Set(own.map(({ call }) => enclosingClass(call)));
});

/** What a view shows: `a` for `a.event`, `a.pipe(...)`, `a.on(...)` and `fromEvent(a, name)`. */
export function viewedBy(
  project: Project,
  value: ts.Expression,
): { source: ts.Expression; event?: ts.Expression } | undefined {
  const familiesOf = (object: ts.Expression): string[] =>
    librariesOf(project, typeOf(project, object)).map(({ family }) => family);
  if (isMemberAccess(value)) {
    if (!VIEW_PROPERTIES.has(memberName(value) ?? "")) return undefined;
    const hasView = familiesOf(value.expression).some((family) => family === "dispatcher" || family === "vscode");
    return hasView ? { source: value.expression } : undefined;
  }
  if (!ts.isCallExpression(value)) return undefined;
  const operation = operationOf(project, value);
  if (operation?.method.returns === "source") return { source: operation.source };
  const [first, second] = value.arguments;
  const method = methodCallOf(value);
  if (method && VIEW_METHODS.has(method.name)) {
    const families = familiesOf(method.receiver);
    if (families.includes("dispatcher")) return { source: method.receiver, event: first };
    return families.includes("rxjs") ? { source: method.receiver } : undefined;
  }
  const callee = unwrap(value.expression);
  const isAdapter = ts.isIdentifier(callee) && VIEW_FUNCTIONS.has(callee.text) && !implementationOf(project, callee);
  return isAdapter && first && familiesOf(first).length > 0 ? { source: first, event: second } : undefined;
}

function sourcesOfResult(project: Project, call: ts.CallExpression, node: ts.Node): readonly Source[] {
  // `this.register(new Emitter())`
  if (call.arguments.some((argument) => ts.isNewExpression(unwrap(argument)))) return [{ node, provenance: "made" }];
  const implementation = implementationOf(project, call.expression);
  if (!implementation) {
    const isFactory = ts.isIdentifier(call.expression) && call.arguments.length === 0;
    return [{ node, provenance: isFactory ? "made" : "untraced" }];
  }
  const returned = traced(project, implementation, () =>
    returnedValuesOf(project, implementation).flatMap((value) => sourcesOf(project, value)),
  );
  // What a factory makes is new each time, so it is known by where it is kept, unless the factory uses it too.
  return returned.map((source) =>
    ts.isExpression(source.node) && contains(implementation, source.node) ? { ...source, node } : source,
  );
}

function sourcesOfDeclaration(project: Project, declaration: ts.Declaration): readonly Source[] {
  return traced(project, declaration, () => {
    const values = valuesOf(project, declaration).flatMap(branchesOf);
    const keeper = ts.isParameter(declaration) ? undefined : declaration;
    const found = [
      ...values.flatMap((value) => sourcesOfValue(project, value, keeper)),
      ...declarationsBehind(project, declaration).flatMap((other) => sourcesOfDeclaration(project, other)),
    ];
    return found.length > 0 ? found : [{ node: declaration, provenance: "untraced" }];
  });
}

const tracesOf = memoize((): Map<ts.Node, readonly Source[]> => new Map());

function traced(project: Project, node: ts.Node, trace: () => readonly Source[]): readonly Source[] {
  const traces = tracesOf(project, project);
  if (!traces.has(node)) traces.set(node, []).set(node, distinct(trace()));
  return traces.get(node) ?? [];
}

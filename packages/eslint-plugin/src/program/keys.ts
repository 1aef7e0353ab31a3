// Whether two expressions name one thing.
import ts from "typescript";
import { destructuredObjectOf } from "./access-paths.js";
import { holderOf, localHolderOf, memberOfThis, valuesOf } from "./holders.js";
import { isOwnSource } from "./packages.js";
import { GLOBAL_OBJECT } from "./platform.js";
import { memoize, type Project } from "./project.js";
import { declarationOf } from "./symbols.js";
import { declaredName, isMemberAccess, isThis, memberName, unwrap } from "./syntax.js";

const idsOf = memoize((): Map<ts.Node, string> => new Map());

function idOf(project: Project, node: ts.Node): string {
  const ids = idsOf(project, project);
  const id = ids.get(node) ?? `#${ids.size}`;
  ids.set(node, id);
  return id;
}

const MAX_ALIASES = 24;

/** Equal for expressions that name one thing: `bus`, `this.bus` and `const { bus } = this`. */
export const keyOf = memoize((project, expression: ts.Expression): string => computeKey(project, expression, 0));

function computeKey(project: Project, expression: ts.Expression, depth: number): string {
  const inner = unwrap(expression);
  const next = (part: ts.Expression): string => computeKey(project, part, depth + 1);
  if (isThis(inner)) return "this";
  if (ts.isLiteralExpression(inner)) return JSON.stringify(inner.text);
  if (depth > MAX_ALIASES) return idOf(project, inner);
  if (ts.isIdentifier(inner) && GLOBAL_OBJECT.test(inner.text) && !localHolderOf(project, inner)) return "window";
  if (ts.isIdentifier(inner) && project.externals.isGlobalMethod(inner.text) && !isOwnName(project, inner))
    return "window";
  if (ts.isCallExpression(inner)) return `${next(inner.expression)}(${inner.arguments.map(next).join()})`;
  const holder = holderOf(project, inner);
  if (holder) return keyOfHolder(project, holder, inner.getSourceFile(), next);
  if (!isMemberAccess(inner)) return ts.isIdentifier(inner) ? inner.text : idOf(project, inner);
  const object = next(inner.expression);
  const name = memberName(inner);
  if (name === undefined) return `${object}[${next((inner as ts.ElementAccessExpression).argumentExpression)}]`;
  return object === "window" ? name : `${object}.${name}`;
}

function keyOfHolder(
  project: Project,
  holder: ts.Declaration,
  file: ts.SourceFile,
  next: (part: ts.Expression) => string,
): string {
  if (holder.getSourceFile() !== file) {
    const isGlobal = !ts.isExternalModule(holder.getSourceFile()) && !ts.isTypeElement(holder);
    const name = declaredName(holder) ?? "";
    return isGlobal && (ts.isVariableDeclaration(holder) || ts.isFunctionDeclaration(holder))
      ? name
      : idOf(project, holder);
  }
  if (ts.isBindingElement(holder)) {
    const from = destructuredObjectOf(holder);
    if (!from) return idOf(project, holder);
    const member = isThis(unwrap(from.object)) ? memberOfThis(project, from.object, from.key) : undefined;
    return member ? keyOfHolder(project, member, file, next) : `${next(from.object)}.${from.key}`;
  }
  const [value, other] = ts.isParameter(holder) ? [] : valuesOf(project, holder);
  const isAlias = value && !other && (ts.isIdentifier(value) || isMemberAccess(value) || isThis(value));
  return isAlias ? next(value) : idOf(project, holder);
}

function isOwnName(project: Project, name: ts.Identifier): boolean {
  const file = declarationOf(project, name)?.getSourceFile();
  return file !== undefined && isOwnSource(file);
}

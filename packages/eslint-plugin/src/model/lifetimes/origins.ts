// Where a source comes from, which says whether it outlives its subscriber.
import ts from "typescript";
import { FUNCTION_WRAPPER, INJECTING_DECORATOR } from "../../catalog/lifecycles.js";
import {
  ADAPTER_CALL,
  CREATING_CALL,
  GLOBAL_MEMBER,
  INJECTING_CALL,
  LOOKUP_CALL,
  OWN_MEMBER,
  PART_CALL,
  PASSED_MEMBER,
  QUERY_CALL,
} from "../../catalog/source-kinds.js";
import { destructuredObjectOf } from "../../program/access-paths.js";
import { argumentsFor, codeAround, codeOf, isInternal, referencesTo } from "../../program/calls.js";
import { callTaking, hasBody, returnedValuesOf, type Implementation } from "../../program/functions.js";
import { holderOf, memberOfThis, valuesOf } from "../../program/holders.js";
import { GLOBAL_OBJECT, ITERATION_METHOD } from "../../program/platform.js";
import { memoize, type Project } from "../../program/project.js";
import {
  calleeName,
  hasModifier,
  isMemberAccess,
  isThis,
  isThisOrSuper,
  memberName,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { decoratorNamesOf } from "./objects.js";

/** Longest-lived first. */
const KINDS = [
  "global",
  /** Imported, or a variable of the module. */
  "shared",
  /** Given to a constructor, a component or a function, or injected. */
  "passed",
  /** Given to a public method: a child to adopt as often as a service to use. */
  "argument",
  "unknown",
  /** Given to a callback, such as a request or a connection. */
  "transient",
  "owned",
  "self",
] as const;

export interface Origin {
  readonly kind: (typeof KINDS)[number];
  /** The expression that made an owned source, or the parameter that took a passed one. */
  readonly node?: ts.Node;
}

const UNKNOWN: Origin = { kind: "unknown" };

export function isLongLived({ kind }: Origin): boolean {
  return kind === "global" || kind === "shared" || kind === "passed" || kind === "argument";
}

export function isEverlasting({ kind }: Origin): boolean {
  return kind === "global" || kind === "shared";
}

export function isOwn({ kind }: Origin): boolean {
  return kind === "owned" || kind === "self";
}

export function longestLived(origins: readonly Origin[]): Origin {
  return origins.toSorted((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))[0] ?? UNKNOWN;
}

export function originOf(project: Project, expression: ts.Expression): Origin {
  const inner = unwrap(expression);
  const of = (part: ts.Expression): Origin => originOf(project, part);
  if (isThisOrSuper(inner)) return { kind: "self" };
  if (ts.isNewExpression(inner) || ts.isObjectLiteralExpression(inner)) return { kind: "owned", node: inner };
  if (ts.isArrayLiteralExpression(inner)) return longestLived(inner.elements.map(of));
  if (ts.isAwaitExpression(inner) || ts.isSpreadElement(inner)) return of(inner.expression);
  if (ts.isConditionalExpression(inner)) return longestLived([of(inner.whenTrue), of(inner.whenFalse)]);
  if (ts.isBinaryExpression(inner)) {
    const isFallback = [ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken].includes(
      inner.operatorToken.kind,
    );
    return isFallback ? longestLived([of(inner.left), of(inner.right)]) : of(inner.right);
  }
  if (ts.isCallExpression(inner)) return originOfResult(project, inner);
  const name = isMemberAccess(inner) ? (memberName(inner) ?? "") : "";
  if (GLOBAL_MEMBER.test(name)) return { kind: "global" };
  if (OWN_MEMBER.test(name)) return { kind: "owned" };
  if (isMemberAccess(inner) && isThis(inner.expression) && PASSED_MEMBER.test(name)) return { kind: "passed" };
  const holder = holderOf(project, inner);
  if (holder) return originOfHolder(project, holder, inner.getSourceFile());
  if (isMemberAccess(inner)) return isThis(unwrap(inner.expression)) ? UNKNOWN : of(inner.expression);
  return ts.isIdentifier(inner) && GLOBAL_OBJECT.test(inner.text) ? { kind: "global" } : UNKNOWN;
}

function originOfResult(project: Project, call: ts.CallExpression): Origin {
  const name = calleeName(call);
  const code = codeOf(project, call.expression);
  if (CREATING_CALL.test(name)) return { kind: "owned", node: call };
  if (INJECTING_CALL.test(name)) return { kind: "passed" };

  // `this.register(new Emitter())` gives back its argument.
  const [first] = call.arguments;
  if (first && ts.isNewExpression(unwrap(first))) return { kind: "owned", node: call };
  if (code) return originOfDeclaration(project, code.body);
  if (first && ADAPTER_CALL.test(name)) return originOf(project, first);
  if (![PART_CALL, LOOKUP_CALL, QUERY_CALL].some((kind) => kind.test(name))) return UNKNOWN;
  const origin = originOf(project, methodCallOf(call)?.receiver ?? call.expression);
  if (origin.kind === "self") return UNKNOWN;
  const isAsLongLived = QUERY_CALL.test(name) ? origin.kind === "global" : PART_CALL.test(name) || !first;
  return isAsLongLived || !isLongLived(origin) ? origin : UNKNOWN;
}

function originOfHolder(project: Project, holder: ts.Declaration, file: ts.SourceFile): Origin {
  const isMember = ts.isClassElement(holder) || ts.isTypeElement(holder) || ts.isParameter(holder);
  if (hasModifier(holder, ts.ModifierFlags.Static)) return { kind: "shared" };
  if (holder.getSourceFile() === file) return originOfDeclaration(project, holder);
  if (ts.isParameter(holder)) return { kind: "passed" };
  if (isMember || ts.isBinaryExpression(holder)) return UNKNOWN;
  const isGlobal = !ts.isExternalModule(holder.getSourceFile()) || ts.findAncestor(holder, isGlobalBlock);
  return { kind: isGlobal && holder.getSourceFile().isDeclarationFile ? "global" : "shared" };
}

function isGlobalBlock(node: ts.Node): boolean {
  return ts.isModuleDeclaration(node) && (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}

const originsOf = memoize((): Map<ts.Node, Origin> => new Map());

/** For a function's body, the origin of what it returns. */
function originOfDeclaration(project: Project, declaration: ts.Node): Origin {
  const known = originsOf(project, project);
  let origin = known.get(declaration);
  if (!origin) {
    // Values that are defined by each other end here.
    known.set(declaration, UNKNOWN);
    known.set(declaration, (origin = trace(project, declaration)));
  }
  return origin;
}

function trace(project: Project, node: ts.Node): Origin {
  const among = (values: readonly ts.Expression[]): Origin =>
    longestLived(values.map((value) => originOf(project, value)));
  if (hasBody(node.parent) && node.parent.body === node) return among(returnedValuesOf(project, node.parent));
  if (ts.isGetAccessor(node) && hasBody(node)) return among(returnedValuesOf(project, node));
  if (ts.isParameter(node)) return hasBody(node.parent) ? originOfParameter(project, node, node.parent) : UNKNOWN;
  if (ts.isBindingElement(node)) {
    const from = destructuredObjectOf(node);
    if (!from || !isThis(unwrap(from.object))) return originOfDeclaration(project, node.parent.parent);
    const member = memberOfThis(project, from.object, from.key);
    if (PASSED_MEMBER.test(from.key)) return { kind: "passed" };
    return member ? originOfHolder(project, member, node.getSourceFile()) : UNKNOWN;
  }
  if (decoratorNamesOf(node).some((name) => INJECTING_DECORATOR.test(name))) return { kind: "passed" };
  if (ts.isMethodDeclaration(node)) return { kind: "self" };
  if (ts.isVariableDeclaration(node) && ts.isForOfStatement(node.parent.parent)) {
    return originOf(project, node.parent.parent.expression);
  }
  const isField = ts.isClassElement(node) || ts.isBinaryExpression(node) || ts.isObjectLiteralElement(node);
  if (!isField && !codeAround(node))
    return { kind: hasModifier(node as ts.Declaration, ts.ModifierFlags.Ambient) ? "global" : "shared" };
  const values = valuesOf(project, node as ts.Declaration);
  return among(
    ts.isVariableDeclaration(node) && !ts.isIdentifier(node.name) && node.initializer ? [node.initializer] : values,
  );
}

function originOfParameter(project: Project, parameter: ts.ParameterDeclaration, code: Implementation): Origin {
  const taker = callTaking(code);
  if (taker && !FUNCTION_WRAPPER.test(calleeName(taker))) {
    const method = methodCallOf(taker);
    const passesMembers = method && (ITERATION_METHOD.test(method.name) || method.name === "then");
    return passesMembers ? originOf(project, method.receiver) : { kind: "transient", node: parameter };
  }
  const given = argumentsFor(project, parameter);
  if (given.length > 0) return longestLived(given.map((argument) => originOf(project, argument)));
  if (isInternal(project, code) && referencesTo(project, code).some(callTaking))
    return { kind: "transient", node: parameter };
  const isMethod = ts.isMethodDeclaration(code) || ts.isSetAccessor(code) || ts.isPropertyDeclaration(code.parent);
  return { kind: isMethod ? "argument" : "passed", node: parameter };
}

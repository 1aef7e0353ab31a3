// Where a value comes from, anywhere in the program. Each analysis says what the places on the way mean to it.
import ts from "typescript";
import { classOfField, initializerOf } from "./bindings.js";
import { callersOf, usesAnywhere, type Invocation } from "./callers.js";
import { targetOf } from "./calls.js";
import {
  argumentFor,
  branchesOf,
  callTaking,
  hasBody,
  isStandardCall,
  returnedValuesOf,
  type Implementation,
} from "./functions.js";
import { memberReadBy, usesOf } from "./holders.js";
import { declarationsBelow } from "./inheritance.js";
import { isOwnSource } from "./packages.js";
import { ELEMENT_METHOD, STORING_METHOD, VISITING_METHOD } from "./platform.js";
import { memoize, type Project } from "./project.js";
import { declarationOf } from "./symbols.js";
import {
  accessOn,
  assignmentTo,
  callOf,
  hasModifier,
  isAssignment,
  isMemberAccess,
  isNullish,
  isThisOrSuper,
  memberName,
  methodCallOf,
  unwrap,
} from "./syntax.js";
import { memberUnderCasts } from "./types.js";

/** One stop on a value's way. */
export type Place =
  /** By `new`, or as a literal or a function. */
  | { readonly kind: "made"; readonly node: ts.Expression }
  | { readonly kind: "self"; readonly node: ts.Expression }
  /** A variable, a field or any other declaration. Onward: all that is stored in it, or added to it. */
  | { readonly kind: "holder"; readonly node: ts.Declaration }
  /** Onward: what its callers pass. */
  | { readonly kind: "parameter"; readonly node: ts.ParameterDeclaration }
  /** `object.name`, or the same in a pattern. Onward: its declaration if the program has one, or else the object. */
  | {
      readonly kind: "member";
      readonly node: ts.Node;
      readonly object: ts.Node;
      readonly name: string;
      readonly declaration: ts.Declaration | undefined;
    }
  /** One of a collection's members. Onward: the collection. */
  | { readonly kind: "element"; readonly node: ts.Node; readonly collection: ts.Node }
  /** Onward: what the code returns. */
  | { readonly kind: "result"; readonly node: ts.CallExpression; readonly code: Implementation | undefined }
  /** A name that nothing declares. */
  | { readonly kind: "undeclared"; readonly node: ts.Identifier };

export interface Trail<Value> {
  readonly project: Project;
  /** The answer for an expression or a declaration. */
  readonly track: (node: ts.Node) => Value;
  /** The answer for what lies behind the place; `unknown` if nothing does. */
  readonly onward: () => Value;
}

export interface Reading<Value> {
  /** For a value whose way cannot be followed. */
  readonly unknown: Value;
  /** Puts alternatives together. It gets none for `null`, and for a value that comes round to itself. */
  readonly join: (values: readonly Value[]) => Value;
  readonly read: (place: Place, trail: Trail<Value>) => Value;
  /** Answers for an expression before anything is looked up, or leaves it to `read`. */
  readonly known?: (project: Project, expression: ts.Expression) => Value | undefined;
}

const MAX_DEPTH = 60;
export const MAX_ALTERNATIVES = 32;

/** Makes the function that gives a reading's answer for an expression or a declaration. */
export function createTracker<Value>({
  unknown,
  join,
  read,
  known,
}: Reading<Value>): (project: Project, node: ts.Node) => Value {
  const answersOf = memoize((): Map<ts.Node, Value> => new Map());
  let depth = 0;

  function track(project: Project, start: ts.Node): Value {
    const isExpression = ts.isExpression(start) && !isFieldAssignment(project, start);
    const branches = isExpression ? branchesOf(start).filter((branch) => !isNullish(branch)) : [start];
    const [only, other] = branches;
    return only && !other ? answer(project, only) : join(branches.map((branch) => answer(project, branch)));
  }

  function answer(project: Project, node: ts.Node): Value {
    const answers = answersOf(project, project);
    if (answers.has(node)) return answers.get(node) as Value;
    if (depth > MAX_DEPTH) return unknown;
    answers.set(node, join([]));
    depth++;
    try {
      const value = (ts.isExpression(node) ? known?.(project, node) : undefined) ?? visit(project, node);
      answers.set(node, value);
      return value;
    } finally {
      depth--;
    }
  }

  function visit(project: Project, node: ts.Node): Value {
    const declaration = ts.isIdentifier(node) ? declarationOf(project, node) : undefined;
    if (declaration) return answer(project, declaration);
    const place = placeOf(project, node);
    const onward = (): Value => {
      const behind = nodesBehind(project, place).slice(0, MAX_ALTERNATIVES);
      return behind.length > 0 ? join(behind.map((next) => track(project, next))) : unknown;
    };
    return read(place, { project, track: (next) => track(project, next), onward });
  }

  return track;
}

/** In JavaScript, the statement `this.name = ...` is the field's declaration. */
function isFieldAssignment(project: Project, node: ts.Node): boolean {
  return isAssignment(node) && ts.isExpressionStatement(node.parent) && declarationOf(project, node.left) === node;
}

function placeOf(project: Project, node: ts.Node): Place {
  if (ts.isParameter(node)) return placeOfParameter(node);
  if (ts.isBindingElement(node)) {
    const whole = node.parent.parent;
    const object = (ts.isVariableDeclaration(whole) && whole.initializer) || whole;
    if (ts.isArrayBindingPattern(node.parent)) return { kind: "element", node, collection: object };
    const name = (node.propertyName ?? node.name).getText();
    return { kind: "member", node, object, name, declaration: memberReadBy(project, node) };
  }
  if (ts.isVariableDeclaration(node) && ts.isForOfStatement(node.parent.parent)) {
    return { kind: "element", node, collection: node.parent.parent.expression };
  }
  if (!ts.isExpression(node) || isAssignment(node)) return { kind: "holder", node: node as ts.Declaration };
  if (isThisOrSuper(node)) return { kind: "self", node };
  if (ts.isIdentifier(node)) return { kind: "undeclared", node };
  if (ts.isCallExpression(node)) return placeOfCall(project, node);
  if (!isMemberAccess(node)) return { kind: "made", node };
  const name = memberName(node);
  if (name === undefined) return { kind: "element", node, collection: node.expression };
  const declaration =
    declarationOf(project, node) ?? memberUnderCasts(project, node.expression, name)?.valueDeclaration;
  return { kind: "member", node, object: node.expression, name, declaration };
}

function placeOfParameter(node: ts.ParameterDeclaration): Place {
  const taker = node.parent.parameters[0] === node ? callTaking(node.parent) : undefined;
  const method = taker && methodCallOf(taker);
  const givesMembers = method && VISITING_METHOD.test(method.name);
  return givesMembers ? { kind: "element", node, collection: method.receiver } : { kind: "parameter", node };
}

function placeOfCall(project: Project, node: ts.CallExpression): Place {
  const method = methodCallOf(node);
  const [first] = node.arguments;
  if (method && first && /^(Object\.(values|entries)|Array\.from)$/.test(node.expression.getText())) {
    return { kind: "element", node, collection: first };
  }
  if (method && ELEMENT_METHOD.test(method.name) && isStandardCall(project, node)) {
    return { kind: "element", node, collection: method.receiver };
  }
  return { kind: "result", node, code: targetOf(project, node.expression) };
}

function nodesBehind(project: Project, place: Place): readonly ts.Node[] {
  switch (place.kind) {
    case "made":
      return ts.isArrayLiteralExpression(place.node) ? place.node.elements : [];
    case "holder":
      return [
        ...valuesGivenTo(project, place.node),
        ...elementsAddedTo(project, place.node),
        ...implementersOf(project, place.node),
      ];
    case "parameter":
      return valuesGivenTo(project, place.node);
    case "member":
      return [place.declaration && isOwnSource(place.declaration.getSourceFile()) ? place.declaration : place.object];
    case "element":
      return [place.collection];
    case "result":
      return place.code ? resultsOf(project, place.code, place.node) : [];
    default:
      return [];
  }
}

function implementersOf(project: Project, member: ts.Declaration): readonly ts.Declaration[] {
  return ts.isTypeElement(member) || hasModifier(member, ts.ModifierFlags.Abstract)
    ? declarationsBelow(project, member)
    : [];
}

/** What one call returns: a parameter that is given back is that call's argument. */
export function resultsOf(project: Project, code: Implementation, call: Invocation): ts.Expression[] {
  return returnedValuesOf(project, code).map((value) => {
    const source = ts.isIdentifier(unwrap(value)) ? declarationOf(project, value) : undefined;
    return (source && ts.isParameter(source) && source.parent === code && argumentFor(source, call)) || value;
  });
}

/** Every value that a variable, member or parameter is given, anywhere. */
export const valuesGivenTo = memoize((project, holder: ts.Declaration): readonly ts.Expression[] => {
  if (ts.isShorthandPropertyAssignment(holder)) return [holder.name];
  if (ts.isExportAssignment(holder)) return [holder.expression];
  if (ts.isGetAccessor(holder) && hasBody(holder)) return returnedValuesOf(project, holder);
  if (!isOwnSource(holder.getSourceFile())) return [];
  // Only its own file can assign a variable.
  const isLocal = ts.isVariableDeclaration(holder) || (ts.isParameter(holder) && !classOfField(holder));
  const uses = isLocal ? usesOf(project, holder) : usesAnywhere(project, holder).uses;
  const assigned = uses.flatMap((use) => assignmentTo(use)?.right ?? []);
  if (!ts.isParameter(holder)) return [initializerOf(holder) ?? [], assigned].flat();
  const calls = hasBody(holder.parent) ? callersOf(project, holder.parent).calls : [];
  return [...calls.flatMap((call) => argumentFor(holder, call) ?? []), ...assigned];
});

/** What the declaring file puts in an array, a Set, a Map or a record. */
export const elementsAddedTo = memoize((project, collection: ts.Declaration): readonly ts.Expression[] => {
  return usesOf(project, collection).flatMap((use) => {
    const access = accessOn(use);
    if (access && ts.isElementAccessExpression(access)) return assignmentTo(access)?.right ?? [];
    const call = access && STORING_METHOD.test(memberName(access) ?? "") ? callOf(access) : undefined;
    return call && isStandardCall(project, call) ? call.arguments.slice(-1) : [];
  });
});

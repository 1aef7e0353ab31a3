// Reasons, other than a guard, to think that a slot is filled when it is called.
import ts from "typescript";
import { isPrivateField, usesInFile } from "../../program/bindings.js";
import { callsOfHelper } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { argumentFor, callTaking, namingDeclarationOf } from "../../program/functions.js";
import { writesOf } from "../../program/bindings.js";
import { rootsOf } from "../../program/roots.js";
import { isListed } from "../../catalog/index.js";
import { SET_UP_NAME } from "../../catalog/timing-names.js";
import { memoize, type Project } from "../../program/project.js";
import { namesakesIn, perName, programReach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  assignmentTo,
  declaredName,
  descendantsOf,
  enclosingFunction,
  expressionNamedBy,
  extendsClauseOf,
  isAssignment,
  isFunctionValue,
  isThis,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { isInConstructor, mayBeEmpty, memberReadAt, type Slot } from "./slots.js";

/** Whether the slot is filled as its object is built, and stays so. */
export const isFilledForLife = memoize((project, { fills, clears }: Slot): boolean => {
  const isBuilding = (node: ts.Node): boolean => {
    const around = enclosingFunction(node);
    if (!around || ts.isPropertyDeclaration(node.parent)) return !isConditional(node);
    if (ts.isConstructorDeclaration(around)) return !isConditional(node);
    if (isFunctionValue(around) && callTaking(around)) return isBuilding(around);
    return callsOfHelper(project, around)?.some(isInConstructor) ?? false;
  };
  return clears.length === 0 && fills.some(isBuilding);
});

function isConditional(node: ts.Node): boolean {
  const branch = ts.findAncestor(node.parent, (above) => ts.isFunctionLike(above) || ts.isIfStatement(above));
  return branch !== undefined && ts.isIfStatement(branch) && !branch.elseStatement;
}

/** Whether the code fills the slot itself, at a time that it may know to be early enough. */
export const isFilledInTime = memoize((project, { fills, clears, declaration, path }: Slot): boolean => {
  // A variable with no value in sight gets one by destructuring, or in a loop's head.
  if (fills.length === 0) return declaration !== undefined && isBareLocal(declaration);
  const isLocal =
    declaration && ts.isVariableDeclaration(declaration) ? !!enclosingFunction(declaration) : /@\d+\./.test(path);
  const isSetUp = (fill: ts.Node): boolean => {
    const around = enclosingFunction(fill);
    if (!around || (isFunctionValue(around) && callTaking(around))) return true;
    const name = declaredName(namingDeclarationOf(around) ?? around) ?? "";
    return SET_UP_NAME.test(name) || isListed("mountMethods", name);
  };
  return (
    (isLocal && !fills.some((fill) => isParameterOfOther(project, fill))) ||
    (clears.length === 0 && fills.some(isSetUp))
  );
});

function isBareLocal(declaration: ts.Declaration): boolean {
  const isBare = ts.isVariableDeclaration(declaration) && !declaration.initializer;
  return isBare && ts.isVariableStatement(declaration.parent.parent) && enclosingFunction(declaration) !== undefined;
}

/** A value that a named inner function stores for its caller, as `setListener` does in a factory. */
function isParameterOfOther(project: Project, fill: ts.Expression): boolean {
  const source = declarationOf(project, fill);
  if (!source || !ts.isParameter(source) || !ts.isBinaryExpression(fill.parent)) return false;
  const target = unwrap(fill.parent.left);
  const variable = ts.isIdentifier(target) ? declarationOf(project, target) : undefined;
  return !!variable && enclosingFunction(variable) !== source.parent && !!namingDeclarationOf(source.parent);
}

/** Whether the object that holds the slot is always given a function for it: by a literal, or by merged defaults. */
export function hasDefault(project: Project, read: ts.Expression, slot: Slot): boolean {
  const member = memberReadAt(read, slot);
  const answers = new Map<ts.Node, boolean>();
  const hasOwn = (value: ts.Node): boolean => {
    // A value made from itself, as in `options = adjust(options)`, keeps what it had.
    if (!answers.has(value)) answers.set(value, true).set(value, sourcesOf(project, value).every(provides));
    return answers.get(value) === true;
  };
  const provides = (value: ts.Node): boolean => {
    if (ts.isCallExpression(value)) return value.arguments.some(hasOwn);
    if (!ts.isObjectLiteralExpression(value)) return false;
    return value.properties.some((property) => {
      if (ts.isSpreadAssignment(property)) return hasOwn(property.expression);
      const given = ts.isPropertyAssignment(property) ? property.initializer : undefined;
      return declaredName(property) === member?.name && !(given && mayBeEmpty(project, given));
    });
  };
  const defaults = (indexOf(read.getSourceFile()).names.get("defaultProps") ?? []).flatMap((key) => {
    return (
      (ts.isPropertyDeclaration(key.parent) ? key.parent.initializer : assignmentTo(expressionNamedBy(key))?.right) ??
      []
    );
  });
  return member !== undefined && [member.object, ...defaults].some(hasOwn);
}

/** Never empty: a value that cannot be followed is its own source. */
function sourcesOf(project: Project, value: ts.Node): readonly ts.Node[] {
  const holder = ts.isIdentifier(value) ? declarationOf(project, value) : undefined;
  // `options = { ...defaults, ...options }` replaces what was passed.
  const replacements =
    holder && ts.isParameter(holder) ? writesOf(project, holder).flatMap((use) => assignmentTo(use)?.right ?? []) : [];
  const isMerge = (next: ts.Node): boolean =>
    ts.isObjectLiteralExpression(next) || methodCallOf(next)?.name === "assign";
  if (replacements.some(isMerge)) return replacements;
  const roots = rootsOf(project, value).map(({ node }) => node);
  return roots.length > 0 ? roots : [value];
}

/** Whether every caller passes a function for this parameter. */
export function isAlwaysPassed(project: Project, { declaration }: Slot): boolean {
  if (!declaration || !ts.isParameter(declaration)) return false;
  const given = callsOfHelper(project, declaration.parent)?.map((call) => argumentFor(declaration, call));
  return given?.every((argument) => argument && !mayBeEmpty(project, argument)) ?? false;
}

/** An overloaded function's parameter is optional for the sake of some overloads, and required by the others. */
export function isOverloadedParameter({ checker }: Project, { declaration }: Slot): boolean {
  const name = declaration && ts.isParameter(declaration) ? declaration.parent.name : undefined;
  return (name ? (checker.getSymbolAtLocation(name)?.declarations?.filter(ts.isFunctionLike).length ?? 0) : 0) > 1;
}

/** Whether anything may set a `!:` field or variable that its own file never assigns a function to. */
export const mayBeSetUnseen = memoize((project, { declaration, name }: Slot): boolean => {
  if (!declaration || usesInFile(project, declaration).some(isWritten)) return true;
  if (!ts.isPropertyDeclaration(declaration)) return false;
  if (ts.getDecorators(declaration) || assignsInBulk(project, declaration.parent)) return true;
  if (isPrivateField(declaration)) return false;
  const written = fieldsWrittenAs(programReach(project), name);
  return written.has(declaration) || written.has(undefined);
});

/** Assigned to, alone or in a pattern. */
function isWritten(use: ts.Expression): boolean {
  return (
    assignmentTo(use) !== undefined || ts.isArrayLiteralExpression(use.parent) || ts.isObjectLiteralElement(use.parent)
  );
}

/** The fields of one name that a program assigns to or overrides. `undefined` stands for any of them. */
const fieldsWrittenAs = perName((reach, name): ReadonlySet<ts.Node | undefined> => {
  const { project } = reach;
  const fields = namesakesIn(reach, name).flatMap((node): (ts.Node | undefined)[] => {
    const use = expressionNamedBy(node);
    if (ts.isStringLiteralLike(use)) return [undefined];
    if (ts.isClassLike(node.parent.parent) && ts.isClassElement(node.parent)) {
      const base = extendsClauseOf(node.parent.parent);
      return [(base && typeOf(project, base).getProperty(name)?.valueDeclaration) ?? []].flat();
    }
    if (!isWritten(use)) return [];
    const target = declarationOf(project, use);
    return [target && ts.isPropertyDeclaration(target) ? target : undefined];
  });
  return new Set(fields);
});

export const assignsInBulk = memoize((_project, owner: ts.ClassLikeDeclaration): boolean => {
  return descendantsOf(owner, (node) => ts.isCallExpression(node) || isAssignment(node)).some((node) => {
    if (!ts.isCallExpression(node))
      return ts.isElementAccessExpression(node.left) && isThis(unwrap(node.left.expression));
    const [target] = node.arguments;
    return (
      target !== undefined &&
      isThis(unwrap(target)) &&
      /assign|define|extend|mixin|merge|set$/i.test(node.expression.getText())
    );
  });
});

import ts from "typescript";
import { NOTIFICATION_NAME, OPTIONS_NAME } from "../../catalog/delegate-names.js";
import { classOfField } from "../../program/bindings.js";
import { codeAround, isAsync, ownNodesOf } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { argumentFor } from "../../program/functions.js";
import { memoize, type Project } from "../../program/project.js";
import { namesakesIn, programReach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  callOf,
  declaredName,
  expressionNamedBy,
  isAssignment,
  isFunctionValue,
  isMemberAccess,
  isNullish,
  isWrapper,
  lastName,
  memberName,
  methodCallOf,
  unwrap,
} from "../../program/syntax.js";
import { isNullable, memberUnderCasts, typeOf } from "../../program/types.js";
import { checksNulls, isWrittenAsOptional, type Slot } from "./slots.js";

/** A call of a function value, with no `?.` to spare it. */
export interface Invocation {
  readonly call: ts.CallExpression;
  /** The function as the call spells it: `a.b!` in `a.b!()` and in `a.b!.call()`. */
  readonly callee: ts.Expression;
  /** Where the function is read: the callee, or the initialiser of the constant that it names. Without casts. */
  readonly read: ts.Expression;
  /** Whether a `!` or a cast tells the compiler not to check. */
  readonly isAsserted: boolean;
  /** Whether what may be missing is the object of callbacks, `a` in `a.onDone()`. Then `callee` is that object. */
  readonly isHolder?: boolean;
}

/** The calls of a file that may be of an empty slot, chosen by syntax alone. */
export function suspectInvocationsIn(project: Project, file: ts.SourceFile): Invocation[] {
  return indexOf(file).calls.flatMap((call) =>
    [holderInvocationOf(project, call) ?? [], invocationOf(project, call)].flat(),
  );
}

function invocationOf(project: Project, call: ts.CallExpression): Invocation[] {
  const method = methodCallOf(call);
  const access = method?.name === "call" || method?.name === "apply" ? unwrap(call.expression) : undefined;
  const isIndirect = access !== undefined && isMemberAccess(access);
  if ((isIndirect ? access : call).questionDotToken) return [];
  const callee = isIndirect ? access.expression : call.expression;
  const value = assertedConstantOf(project, unwrap(callee)) ?? callee;
  const read = unwrap(value);
  if (!ts.isIdentifier(read) && !isMemberAccess(read) && !ts.isCallExpression(read)) return [];
  const isAsserted = hasAssertion(value) || (isMemberAccess(read) && isCast(read.expression));
  return isAsserted || isSuspect(project, read) ? [{ call, callee, read, isAsserted }] : [];
}

function holderInvocationOf(project: Project, call: ts.CallExpression): Invocation | undefined {
  const access = call.expression;
  if (!ts.isPropertyAccessExpression(access) || access.questionDotToken) return undefined;
  const read = unwrap(access.expression);
  const holder = lastName(read);
  const isOfCallbacks = OPTIONS_NAME.test(holder) || NOTIFICATION_NAME.test(holder);
  if (!isOfCallbacks || !/^on[A-Z]/.test(access.name.text)) return undefined;
  if (!marksOf(project, call.getSourceFile()).written.has(holder)) return undefined;
  return { call, callee: access.expression, read, isAsserted: hasAssertion(access.expression), isHolder: true };
}

function hasAssertion(expression: ts.Expression): boolean {
  if (ts.isNonNullExpression(expression) || ts.isAssertionExpression(expression)) return true;
  return isWrapper(expression) && hasAssertion(expression.expression);
}

function isCast(expression: ts.Expression): boolean {
  return ts.isAssertionExpression(expression) || (isWrapper(expression) && isCast(expression.expression));
}

/** `a.b!` for the `c` of `const c = a.b!`. */
function assertedConstantOf(project: Project, callee: ts.Expression): ts.Expression | undefined {
  if (!ts.isIdentifier(callee) || !marksOf(project, callee.getSourceFile()).asserted.has(callee.text)) return undefined;
  const declaration = declarationOf(project, callee);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
  const isLocal = declaration.getSourceFile() === callee.getSourceFile();
  return isConstant && isLocal && hasAssertion(declaration.initializer) ? declaration.initializer : undefined;
}

function isSuspect(project: Project, read: ts.Expression): boolean {
  const name = isMemberAccess(read) ? memberName(read) : ts.isIdentifier(read) ? read.text : undefined;
  if (name === undefined) return false;
  const marks = marksOf(project, read.getSourceFile());
  if (marks.written.has(name) || marks.definite.has(name)) return true;
  // The compiler trusts a check across an `await`, during which another file can clear a field.
  if (isChecked(project, read))
    return isMemberAccess(read) && NOTIFICATION_NAME.test(name) && isAfterAwait(project, read);
  return marks.optional.has(name) || (!ts.isIdentifier(read) && (NOTIFICATION_NAME.test(name) || isOption(read)));
}

export function isAfterAwait(project: Project, node: ts.Node): boolean {
  const code = codeAround(node);
  return code !== undefined && isAsync(code) && ownNodesOf(project, code).awaits.some(({ end }) => end <= node.pos);
}

/** `options.done`, `this.config.done`: where optional callbacks of any name are kept. */
function isOption(read: ts.Expression): boolean {
  return isMemberAccess(read) && OPTIONS_NAME.test(lastName(read.expression));
}

/** Whether the compiler itself refuses a plain call of what may be null. Most JavaScript never meets it. */
export function isChecked(project: Project, node: ts.Node): boolean {
  return checksNulls(project) && !(node.flags & ts.NodeFlags.JavaScriptFile);
}

type Marks = Record<"written" | "definite" | "optional" | "asserted", Set<string>>;

/** The names that a file may empty, declares with `!` or as optional, or gives an asserted value. */
const marksOf = memoize((project, file: ts.SourceFile): Marks => {
  const marks: Marks = { written: new Set(), definite: new Set(), optional: new Set(), asserted: new Set() };
  const { names, assignments } = indexOf(file);
  const markWritten = (target: ts.Expression): unknown =>
    marks.written.add(isMemberAccess(target) ? (memberName(target) ?? "") : ts.isIdentifier(target) ? target.text : "");
  for (const { left, right } of assignments) if (!isPresent(unwrap(right))) markWritten(unwrap(left));
  const isUnchecked = !isChecked(project, file);
  for (const [name, namesakes] of names) {
    for (const node of namesakes) {
      const { parent } = node;
      if (ts.isPropertyAccessExpression(parent)) {
        if (ts.isDeleteExpression(parent.parent)) markWritten(parent);
      } else if ((parent as ts.NamedDeclaration).name === node) {
        const { exclamationToken, initializer } = parent as Partial<ts.VariableDeclaration>;
        if (exclamationToken) marks.definite.add(name);
        if (initializer && hasAssertion(initializer)) marks.asserted.add(name);
        const declaration = parent as ts.Declaration;
        const mayBeOptional = (): boolean =>
          mayDeclareOptional(declaration, initializer) ||
          (isUntypedCallback(declaration) && mayBeOmitted(project, declaration));
        if (isUnchecked && !marks.optional.has(name) && mayBeOptional()) marks.optional.add(name);
      }
    }
  }
  return marks;
});

function isPresent(value: ts.Expression): boolean {
  return (
    isFunctionValue(value) ||
    ts.isNewExpression(value) ||
    ts.isLiteralExpression(value) ||
    ts.isObjectLiteralExpression(value) ||
    ts.isArrayLiteralExpression(value)
  );
}

function mayDeclareOptional(declaration: ts.Declaration, initializer: ts.Expression | undefined): boolean {
  if (ts.isBindingElement(declaration) || isWrittenAsOptional(declaration)) return true;
  return initializer !== undefined && (isNullish(initializer) || ts.isPropertyAccessExpression(initializer));
}

/** A parameter in JavaScript, which any caller may leave out. */
export function isUntypedCallback(declaration: ts.Declaration): declaration is ts.ParameterDeclaration {
  const isScript = !!(declaration.flags & ts.NodeFlags.JavaScriptFile);
  return isScript && ts.isParameter(declaration) && NOTIFICATION_NAME.test(declaration.name.getText());
}

/** By syntax alone: whether something with the name of its function is called without it. */
function mayBeOmitted(project: Project, parameter: ts.ParameterDeclaration): boolean {
  const code = parameter.parent;
  const name = isAssignment(code.parent)
    ? lastName(code.parent.left)
    : (declaredName(code) ?? declaredName(code.parent));
  return namesakesIn(programReach(project), name ?? "").some((namesake) => {
    const use = expressionNamedBy(namesake);
    const call = ts.isNewExpression(use.parent) ? use.parent : callOf(use);
    const argument = call && argumentFor(parameter, call);
    return call !== undefined && (!argument || isNullish(argument));
  });
}

/** Whether the slot's declaration allows it to be empty. */
export function isDeclaredOptional(project: Project, read: ts.Expression, slot: Slot): boolean {
  const { checker } = project;
  const member = memberBehind(project, read, slot);
  const symbol = member ?? (ts.isIdentifier(read) ? checker.getSymbolAtLocation(read) : undefined);
  if (!symbol) return !ts.isOptionalChain(read) && isNullable(typeOf(project, read));
  const isTypedAsOptional = checksNulls(project) && isNullable(checker.getTypeOfSymbol(symbol));
  if (isChecked(project, read)) return isTypedAsOptional;
  if (symbol.flags & ts.SymbolFlags.Optional || symbol.declarations?.some(isWrittenAsOptional)) return true;
  // JavaScript infers a field's type from every assignment, so one in a teardown method would make it optional.
  return slot.startsEmpty || (isTypedAsOptional && !(slot.declaration && classOfField(slot.declaration)));
}

/** The member that is read, as its object has it without casts. */
function memberBehind(project: Project, read: ts.Expression, { name, declaration }: Slot): ts.Symbol | undefined {
  if (isMemberAccess(read)) return memberUnderCasts(project, read.expression, name);
  if (!declaration || isChecked(project, read)) return undefined;
  if (ts.isBindingElement(declaration) && !declaration.initializer) {
    const key = (declaration.propertyName ?? declaration.name).getText();
    return typeOf(project, declaration.parent).getProperty(key);
  }
  const value = ts.isVariableDeclaration(declaration) && declaration.initializer && unwrap(declaration.initializer);
  return value && ts.isPropertyAccessExpression(value) ? project.checker.getSymbolAtLocation(value) : undefined;
}

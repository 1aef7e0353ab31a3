// The checker finds the type of a reference by following the flow of control up to it, and resolves every call on the
// way in case that is an assertion. Resolving a call checks its arguments. For most objects, declarations say as much.
import ts from "typescript";
import { mayBeNarrowed } from "./narrowing.js";
import { memoize, type Project } from "./project.js";
import { assignmentTo, hasModifier, isThis } from "./syntax.js";

interface DeclaredType {
  /** Without `null` and `undefined`. */
  readonly type: ts.Type;
  /** Only the checker can tell whether it may be one of those here. */
  readonly isNullable: boolean;
}

/** The one type of object that an expression has, or the member of an enum that it is, if declarations tell that. */
export function declaredTypeOf(project: Project, node: ts.Node): DeclaredType | undefined {
  // What JavaScript assigns to an object adds to its type.
  if (node.flags & ts.NodeFlags.JavaScriptFile) return undefined;
  const known = answersOf(project, project);
  if (!known.has(node)) {
    // A value can be defined by itself.
    known.set(node, undefined);
    known.set(node, find(project, node));
  }
  return known.get(node);
}

const answersOf = memoize(() => new Map<ts.Node, DeclaredType | undefined>());

function find(project: Project, node: ts.Node): DeclaredType | undefined {
  const { checker } = project;
  if (ts.isParenthesizedExpression(node)) return declaredTypeOf(project, node.expression);
  if (ts.isNonNullExpression(node)) {
    const inner = declaredTypeOf(project, node.expression);
    return inner && { type: inner.type, isNullable: ts.isOptionalChain(node) };
  }
  if (ts.isAssertionExpression(node))
    return ts.isConstTypeReference(node.type) ? undefined : objectIn(checker.getTypeFromTypeNode(node.type));
  if (ts.isAwaitExpression(node)) {
    const promise = declaredTypeOf(project, node.expression);
    return promise && objectIn(checker.getAwaitedType(promise.type), promise.isNullable);
  }
  if (ts.isCallOrNewExpression(node)) return objectIn(declaredResultOf(project, node), ts.isOptionalChain(node));
  if (ts.isBinaryExpression(node)) {
    const right =
      node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken ? declaredTypeOf(project, node.right) : undefined;
    return right && declaredTypeOf(project, node.left)?.type === right.type ? right : undefined;
  }
  if (!isValueRead(node) || mayBeNarrowed(node)) return undefined;
  if (isThis(node)) {
    const type = typeOfThis(project, node);
    return type && { type, isNullable: false };
  }
  const symbol = symbolReadBy(project, node);
  const found = symbol && ofSymbol(project, symbol);
  return found && ts.isOptionalChain(node) ? { ...found, isNullable: true } : found;
}

function symbolReadBy(project: Project, read: ts.Expression): ts.Symbol | undefined {
  return ts.isPropertyAccessExpression(read)
    ? declaredMemberOf(project, read)
    : project.checker.getSymbolAtLocation(read);
}

const PRIMITIVE = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike | ts.TypeFlags.VoidLike;

/** Whether declarations show that an expression is no object, however it is narrowed. */
export function isDeclaredPrimitive(project: Project, node: ts.Node): boolean {
  if (node.flags & ts.NodeFlags.JavaScriptFile || declaredTypeOf(project, node)) return false;
  const symbol = isValueRead(node) && !isThis(node) ? symbolReadBy(project, node) : undefined;
  const type = ts.isCallExpression(node)
    ? declaredResultOf(project, node)
    : symbol && project.checker.getTypeOfSymbol(symbol);
  const parts = type?.isUnion() ? type.types : [type];
  return parts.every((part) => part && part.flags & (PRIMITIVE | ts.TypeFlags.Null));
}

function ofSymbol(project: Project, symbol: ts.Symbol): DeclaredType | undefined {
  const { checker } = project;
  if (symbol.flags & ts.SymbolFlags.EnumMember)
    return { type: (checker.getTypeOfSymbol(symbol) as ts.FreshableType).regularType, isNullable: false };
  const declaration = symbol.valueDeclaration;
  const value = declaration && ts.isVariableDeclaration(declaration) && !declaration.type && declaration.initializer;
  // `const list = []` has the type of what is put in it.
  if (value && ts.isArrayLiteralExpression(value) && value.elements.length === 0) return undefined;
  const given = value ? declaredTypeOf(project, value) : undefined;
  // A variable widens the member of an enum.
  return (given && objectIn(given.type, given.isNullable)) ?? objectIn(checker.getTypeOfSymbol(symbol));
}

/** What a call gives, if that does not depend on how its arguments check. */
export function declaredResultOf(project: Project, call: ts.CallExpression | ts.NewExpression): ts.Type | undefined {
  const callee = declaredTypeOf(project, call.expression)?.type;
  const [first, ...others] =
    (ts.isNewExpression(call) ? callee?.getConstructSignatures() : callee?.getCallSignatures()) ?? [];
  if (!first) return undefined;
  const result = isResultFixed(first) ? first.getReturnType() : undefined;
  const isSame = (other: ts.Signature): boolean => isResultFixed(other) && other.getReturnType() === result;
  return result && others.every(isSame) ? result : lookedUpBy(project, call, first);
}

/** No type parameter of a signature's own is in its result. */
function isResultFixed({ typeParameters, declaration }: ts.Signature): boolean {
  const written = declaration?.type?.getText();
  const mentions = ({ symbol }: ts.Type): boolean => !written || written.split(/[^\w$]+/).includes(symbol.name);
  return !typeParameters || (!typeParameters.some(mentions) && !written?.includes("typeof"));
}

/** `createElement<K extends keyof Tags>(name: K): Tags[K]`, given a literal. */
function lookedUpBy(
  { checker }: Project,
  call: ts.CallExpression | ts.NewExpression,
  { declaration }: ts.Signature,
): ts.Type | undefined {
  const [key, other] = call.arguments ?? [];
  const result = declaration?.type;
  if (!key || other || !ts.isStringLiteral(key) || !result || !ts.isIndexedAccessTypeNode(result)) return undefined;
  const [parameter] = declaration.parameters;
  const isKey =
    declaration.typeParameters?.length === 1 &&
    parameter &&
    ts.isParameter(parameter) &&
    parameter.type?.getText() === result.indexType.getText();
  const table = isKey && !call.typeArguments ? checker.getTypeFromTypeNode(result.objectType) : undefined;
  const entry = table?.isClassOrInterface() && !table.typeParameters ? table.getProperty(key.text) : undefined;
  return entry && checker.getTypeOfSymbol(entry);
}

function objectIn(whole: ts.Type | undefined, mayBeSkipped = false): DeclaredType | undefined {
  const absent = ts.TypeFlags.Null | ts.TypeFlags.Undefined;
  const [type, other] = whole?.isUnion() ? whole.types.filter(({ flags }) => !(flags & absent)) : [whole];
  const isObject = type && !other && type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  return isObject ? { type, isNullable: mayBeSkipped || type !== whole } : undefined;
}

/** The member that an access names, if the declarations tell that. */
function declaredMemberOf(project: Project, access: ts.PropertyAccessExpression): ts.Symbol | undefined {
  const found = declaredTypeOf(project, access.expression);
  return found && project.checker.getApparentType(found.type).getProperty(access.name.text);
}

/** The same, for its declarations alone. A type's own member is found without resolving all that the type inherits. */
export function memberNamedBy(project: Project, access: ts.PropertyAccessExpression): ts.Symbol | undefined {
  const type = declaredTypeOf(project, access.expression)?.type;
  const isPlain = type && (type.flags & ts.TypeFlags.TypeParameter || type.isClassOrInterface());
  const own = isPlain ? type.getSymbol()?.members?.get(access.name.escapedText) : undefined;
  return own && own.flags & ts.SymbolFlags.ClassMember ? own : declaredMemberOf(project, access);
}

/** As opposed to a name that declares, a part of a type, and the target of an assignment. */
function isValueRead(node: ts.Node): node is ts.Expression {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node) && !isThis(node)) return false;
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === node && !isInHeritage(parent);
  if (ts.isJsxOpeningLikeElement(parent)) return false;
  return ts.isExpression(parent) && !ts.isFunctionLike(parent) && !ts.isClassLike(parent)
    ? !isInHeritage(node) && !assignmentTo(node as ts.Expression)
    : (parent as Partial<ts.VariableDeclaration>).initializer === node;
}

function isInHeritage({ parent }: ts.Node): boolean {
  return ts.isPropertyAccessExpression(parent) ? isInHeritage(parent) : ts.isExpressionWithTypeArguments(parent);
}

function typeOfThis({ checker }: Project, self: ts.Node): ts.Type | undefined {
  const member = ts.findAncestor(
    self,
    (node) => ts.isClassElement(node) || ts.isDecorator(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
  );
  const owner = member?.parent;
  if (!member || !owner || !ts.isClassElement(member) || !ts.isClassDeclaration(owner) || !owner.name) return undefined;
  const isStatic = hasModifier(member, ts.ModifierFlags.Static) || ts.isClassStaticBlockDeclaration(member);
  if (isStatic || (ts.isFunctionLike(member) && member.parameters[0]?.name.getText() === "this")) return undefined;
  const symbol = checker.getSymbolAtLocation(owner.name);
  return symbol && (checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType).thisType;
}

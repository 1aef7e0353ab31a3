import ts from "typescript";
import { accessPathOf } from "../../program/access-paths.js";
import { classOfField, initializerOf, writesOf } from "../../program/bindings.js";
import { indexOf, type NameNode } from "../../program/file-index.js";
import { localHolderOf } from "../../program/holders.js";
import { memoize, type Project } from "../../program/project.js";
import { declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  assignmentTo,
  enclosingFunction,
  expressionNamedBy,
  isMemberAccess,
  isNullish,
  memberName,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";
import { isNullable, typeOf } from "../../program/types.js";

/** A variable or member that holds a callback, with what its file writes to it. */
export interface Slot {
  readonly name: string;
  readonly path: string;
  readonly declaration: ts.Declaration | undefined;
  /** The values stored that are certainly functions. */
  readonly fills: readonly ts.Expression[];
  /** The writes that may empty it again, once its object is built. */
  readonly clears: readonly ts.Node[];
  /** Whether its initialiser or a constructor may leave it empty. */
  readonly startsEmpty: boolean;
}

export function slotOf(project: Project, read: ts.Expression): Slot {
  const name = isMemberAccess(read) ? (memberName(read) ?? "") : read.getText();
  const path = accessPathOf(project, read);
  const declaration = declarationOf(project, read);
  const writes = writesByPlace(project, indexOf(read.getSourceFile()).names.get(name) ?? NO_NAMES);
  const key = placeOf(project, read);
  const slots = slotsOf(project, read.getSourceFile());
  const id = `${path} ${key}`;
  const known = slots.get(id);
  if (known) return known;
  const summary = summarize(project, declaration, writes.get(key) ?? []);
  const slot = {
    name,
    path,
    declaration,
    ...summary,
    clears: [...summary.clears, ...replacementsWithout(project, read)],
  };
  slots.set(id, slot);
  return slot;
}

/** `this.callbacks = {}` clears `this.callbacks.onDone`. */
function replacementsWithout(project: Project, read: ts.Expression): ts.Node[] {
  const holder = ts.isPropertyAccessExpression(read) ? localHolderOf(project, read.expression) : undefined;
  const writes = holder ? writesOf(project, holder).flatMap((use) => assignmentTo(use) ?? []) : [];
  return writes.filter((write) => {
    const value = unwrap(write.right);
    const isEmpty = ts.isObjectLiteralExpression(value) && value.properties.length === 0;
    return isEmpty && write.operatorToken.kind === ts.SyntaxKind.EqualsToken && !isInConstructor(write);
  });
}

/** The object and the key that a callback is read from, by an access or by a pattern. */
export function memberReadAt(
  read: ts.Expression,
  { name, declaration }: Slot,
): { object: ts.Node; name: string } | undefined {
  if (isMemberAccess(read)) return { object: read.expression, name };
  if (!declaration || !ts.isBindingElement(declaration) || !ts.isObjectBindingPattern(declaration.parent))
    return undefined;
  const whole = declaration.parent.parent;
  const object = (ts.isVariableDeclaration(whole) && whole.initializer) || whole;
  return { object, name: (declaration.propertyName ?? declaration.name).getText() };
}

const NO_NAMES: readonly NameNode[] = [];

const slotsOf = memoize<ts.SourceFile, Map<string, Slot>>(() => new Map());

/** A class's field is one place under any object's name; an interface's member is one for each object. */
function placeOf(project: Project, use: ts.Expression): string {
  const declaration = declarationOf(project, use);
  return declaration && classOfField(declaration) ? `@${declaration.pos}` : accessPathOf(project, use);
}

const writesByPlace = memoize((project, namesakes: readonly NameNode[]): Map<string, ts.Node[]> => {
  const writes = new Map<string, ts.Node[]>();
  for (const use of namesakes.map(expressionNamedBy)) {
    const { parent } = withWrappers(use);
    const write = ts.isDeleteExpression(parent) ? parent : assignmentTo(use);
    if (!write) continue;
    const place = placeOf(project, use);
    if (writes.get(place)?.push(write) === undefined) writes.set(place, [write]);
  }
  return writes;
});

function summarize(
  project: Project,
  declaration: ts.Declaration | undefined,
  writes: readonly ts.Node[],
): Pick<Slot, "fills" | "clears" | "startsEmpty"> {
  const initializer = declaration && initializerOf(declaration);
  const assigned = writes.flatMap((write) => (ts.isBinaryExpression(write) ? [write.right] : []));
  const values = initializer ? [initializer, ...assigned] : assigned;
  const empties = (write: ts.Node): boolean => !ts.isBinaryExpression(write) || mayBeEmpty(project, write.right);
  return {
    fills: values.filter((value) => !mayBeEmpty(project, value)),
    clears: writes.filter((write) => empties(write) && !isInConstructor(write)),
    startsEmpty: values.some(
      (value) => (value === initializer || isInConstructor(value)) && mayBeEmpty(project, value),
    ),
  };
}

export function isInConstructor(node: ts.Node): boolean {
  return enclosingFunction(node)?.kind === ts.SyntaxKind.Constructor;
}

/** Whether a value can be `null` or `undefined`, by its type or, where types do not say, by its declaration. */
export function mayBeEmpty(project: Project, value: ts.Expression): boolean {
  const inner = unwrap(value);
  if (isNullish(inner)) return true;
  if (ts.isConditionalExpression(inner))
    return [inner.whenTrue, inner.whenFalse].some((side) => mayBeEmpty(project, side));
  if (ts.isBinaryExpression(inner)) return mayBeEmpty(project, inner.right);
  if (!ts.isIdentifier(inner) && !isMemberAccess(inner) && !ts.isCallExpression(inner)) return false;
  if (checksNulls(project)) return isNullable(typeOf(project, inner));
  const declaration = declarationOf(project, resolveAliases(project, inner));
  return declaration !== undefined && isWrittenAsOptional(declaration);
}

/** With `strictNullChecks` off, the checker drops `null` and `undefined` from every type. */
export function checksNulls({ program }: Project): boolean {
  const { strictNullChecks, strict } = program.getCompilerOptions();
  return strictNullChecks ?? strict ?? Number.parseInt(ts.version, 10) >= 6;
}

/** `name?: T` or `name: T | null`, with no default to take the place of a missing value. */
export function isWrittenAsOptional(declaration: ts.Declaration): boolean {
  const { questionToken, type } = declaration as Partial<Pick<ts.ParameterDeclaration, "questionToken" | "type">>;
  if (ts.isParameter(declaration) && declaration.initializer) return isNullish(declaration.initializer);
  if (questionToken) return true;
  // A function's `type` is that of its result.
  if (ts.isFunctionLike(declaration) && !ts.isGetAccessor(declaration)) return false;
  if (ts.isJSDocPropertyLikeTag(declaration)) return declaration.isBracketed;
  if (ts.isParameter(declaration) && ts.getJSDocParameterTags(declaration).some((tag) => tag.isBracketed)) return true;
  const written = type ?? ts.getJSDocType(declaration);
  return written !== undefined && admitsNull(written);
}

function admitsNull(type: ts.TypeNode): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.some(admitsNull);
  if (ts.isParenthesizedTypeNode(type)) return admitsNull(type.type);
  if (ts.isLiteralTypeNode(type)) return type.literal.kind === ts.SyntaxKind.NullKeyword;
  return type.kind === ts.SyntaxKind.UndefinedKeyword || ts.isJSDocNullableType(type) || ts.isJSDocOptionalType(type);
}

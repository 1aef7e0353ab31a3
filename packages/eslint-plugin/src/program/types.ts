import ts from "typescript";
import { declaredTypeOf } from "./declared-types.js";
import { memoize, type Project } from "./project.js";
import { unwrap } from "./syntax.js";

export const typeOf = memoize((project, node: ts.Node): ts.Type => {
  const declared = declaredTypeOf(project, node);
  return declared && !declared.isNullable ? declared.type : project.checker.getTypeAtLocation(node);
});

/** For questions to which `null` and `undefined` make no difference. It is cheaper, and may leave them out. */
export function presentTypeOf(project: Project, node: ts.Node): ts.Type {
  return declaredTypeOf(project, node)?.type ?? typeOf(project, node);
}

export function isAny(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.Any) !== 0;
}

export function unionParts(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isNullable(type: ts.Type): boolean {
  return unionParts(type).some(({ flags }) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
}

/** What a value of this type can be when it is present: union members, with type parameters as their constraints. */
export function alternativesOf({ checker }: Project, type: ts.Type): ts.Type[] {
  const absent = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
  return unionParts(type)
    .flatMap((part) => unionParts(checker.getBaseConstraintOfType(part) ?? part))
    .filter((part) => !(part.flags & absent));
}

export function callSignaturesOf(project: Project, type: ts.Type): ts.Signature[] {
  return alternativesOf(project, type).flatMap((alternative) => alternative.getCallSignatures());
}

export function canBeFunction(project: Project, type: ts.Type): boolean {
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive | ts.TypeFlags.Instantiable;
  return alternativesOf(project, type).some((part) => {
    const { name = "", flags = 0 } = part.getSymbol() ?? {};
    if (part.flags & open || name.endsWith("Function")) return true;
    return !(flags & ts.SymbolFlags.Class) && part.getCallSignatures().length > 0;
  });
}

/** The symbols of a type and of all it extends, nearest first. */
export const lineageOf = memoize((project, type: ts.Type): ReadonlySet<ts.Symbol> => {
  const symbols = new Set<ts.Symbol>();
  const types = new Set(alternativesOf(project, type));
  for (const current of types) {
    if (current.aliasSymbol) symbols.add(current.aliasSymbol);
    const symbol = current.getSymbol();
    if (symbol) symbols.add(symbol);
    for (const next of supertypesOf(project, current)) types.add(next);
  }
  return symbols;
});

function supertypesOf(project: Project, type: ts.Type): readonly ts.Type[] {
  if (type.isIntersection()) return type.types.flatMap((part) => alternativesOf(project, part));
  const generic = (type as Partial<ts.TypeReference>).target ?? type;
  return generic.isClassOrInterface() ? project.checker.getBaseTypes(generic) : [];
}

/** The type of a class's instances. */
export function instanceTypeOf(project: Project, declaration: ts.ClassLikeDeclaration): ts.Type {
  const type = typeOf(project, declaration);
  const symbol = type.getSymbol();
  return symbol ? project.checker.getDeclaredTypeOfSymbol(symbol) : type;
}

/** The classes that a value of this type is an instance of, nearest first. */
export function classesOf(project: Project, type: ts.Type): ts.ClassLikeDeclaration[] {
  return [...lineageOf(project, type)].flatMap((symbol) => symbol.declarations?.filter(ts.isClassLike) ?? []);
}

/** A class and all that its type extends, nearest first, through casts and mixins. */
export function classesAbove(project: Project, declaration: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
  return classesOf(project, instanceTypeOf(project, declaration));
}

/** A member of an object as it is under any casts: `(store as any).secret` is still the store's. */
export function memberUnderCasts(project: Project, object: ts.Expression, name: string): ts.Symbol | undefined {
  for (const candidate of [unwrap(object), object]) {
    const member = project.checker
      .getApparentType(presentTypeOf(project, candidate).getNonNullableType())
      .getProperty(name);
    if (member) return member;
  }
  return undefined;
}

export function typeArgumentsOf({ checker }: Project, type: ts.Type): readonly ts.Type[] {
  const isReference = (type as Partial<ts.ObjectType>).objectFlags ?? 0;
  const isGeneric = type.flags & ts.TypeFlags.Object && isReference & ts.ObjectFlags.Reference;
  return isGeneric ? checker.getTypeArguments(type as ts.TypeReference) : (type.aliasTypeArguments ?? []);
}

export function isNamedType({ flags }: ts.Symbol): boolean {
  return (flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) !== 0;
}

/** Whether an expression's type, or one that it extends, has a name that passes a test. */
export function hasTypeNamed(project: Project, expression: ts.Node, test: (name: string) => boolean): boolean {
  return [...lineageOf(project, presentTypeOf(project, expression))].some((symbol) => test(symbol.name));
}

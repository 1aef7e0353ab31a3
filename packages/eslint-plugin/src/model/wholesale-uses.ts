import ts from "typescript";
import { REFLECTIONS, type Reflection } from "../catalog/reflection.js";
import { callersOf } from "../program/callers.js";
import { indexOf } from "../program/file-index.js";
import { hasBody } from "../program/functions.js";
import { isOwnSource } from "../program/packages.js";
import { memoize, type Project } from "../program/project.js";
import { addTo } from "../program/groups.js";
import { namesakesIn, perReach, type Reach } from "../program/reach.js";
import { rootsOf } from "../program/roots.js";
import { callOf, declaredName, expressionNamedBy, forEachDescendant, isThis, unwrap } from "../program/syntax.js";
import { isTestFile } from "../program/test-files.js";
import { alternativesOf, classesOf, instanceTypeOf, isAny, typeArgumentsOf, typeOf } from "../program/types.js";
import { createTracker } from "../program/values.js";
import type { Obstacle } from "./obstacle.js";

/** Code that treats an instance as a bag of fields. */
interface WholesaleUse {
  readonly node: ts.Node;
  readonly class: ts.ClassLikeDeclaration;
  /** If it only merges in fields whose names the code shows, those names, which a new field can keep clear of. */
  readonly keys: readonly string[] | undefined;
}

/** Code that would save, overwrite or leave out a field that the class does not have yet. */
export function wholesaleUseOf(
  reach: Reach,
  owner: ts.ClassLikeDeclaration,
  harmless: readonly ts.Node[] = [],
): Obstacle | undefined {
  const use = usesOf(reach, owner).find(({ keys, node }) => !keys && !harmless.includes(node));
  const node = use?.node ?? enumerationIn(reach.project, owner);
  return node && { kind: "copied", node };
}

/** The code that copies a field of this name onto a class's instances. */
export function mergeOf(reach: Reach, owner: ts.ClassLikeDeclaration, name: string): ts.Node | undefined {
  return usesOf(reach, owner).find(({ keys }) => keys?.includes(name))?.node;
}

/** What is done to `this` in a base class is done to the subclass's instances too. */
function usesOf(reach: Reach, owner: ts.ClassLikeDeclaration): WholesaleUse[] {
  const lineage = classesOf(reach.project, instanceTypeOf(reach.project, owner));
  return lineage.flatMap((one) =>
    (usesByClass(reach).get(one) ?? []).filter((use) => one === owner || use.class === one),
  );
}

const usesByClass = perReach((reach) => {
  const { project } = reach;
  const found = new Map<ts.Node, WholesaleUse[]>();
  const add = (node: ts.Node, { type, keys }: Touched): void => {
    const lineage = classesOf(project, type).filter((one) => isOwnSource(one.getSourceFile()));
    for (const one of lineage) addTo(found, one, { node, class: lineage[0] ?? one, keys });
  };
  for (const [name, { on, does }] of Object.entries(REFLECTIONS)) {
    for (const node of namesakesIn(reach, name)) {
      const call = callOf(expressionNamedBy(node));
      if (call?.expression.getText() !== (on ? `${on}.${name}` : name)) continue;
      for (const touched of objectsOf(reach, call, does)) add(call, touched);
    }
  }
  for (const { left } of reach.files.flatMap((file) => indexOf(file).assignments)) {
    if (!ts.isElementAccessExpression(left) || ts.isLiteralExpression(left.argumentExpression)) continue;
    const type = typeOf(project, unwrap(left.expression));
    if (classesOf(project, type).length > 0) add(left, { type, keys: namesOf(project, left.argumentExpression) });
  }
  return found;
});

type Keys = WholesaleUse["keys"];

interface Touched {
  readonly type: ts.Type;
  readonly keys?: Keys;
}

/** The names that a computed key can be. */
export function namesOf(project: Project, key: ts.Expression): Keys {
  const isNoName = ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike;
  const parts = alternativesOf(project, typeOf(project, unwrap(key)));
  return joinKeys(
    parts.map((part) => (part.isStringLiteral() ? [part.value] : part.flags & isNoName ? [] : undefined)),
  );
}

/** An untyped value is what its callers make it. */
function typesBehind(project: Project, value: ts.Expression): ts.Type[] {
  const type = typeOf(project, unwrap(value));
  const isVague = type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive);
  if (!isVague || !ts.isIdentifier(unwrap(value))) return [type];
  return rootsOf(project, value).flatMap(({ kind, node }) =>
    kind === "self" || ts.isNewExpression(node) ? [typeOf(project, node)] : [],
  );
}

function objectsOf(reach: Reach, call: ts.CallExpression, does: Reflection["does"]): Touched[] {
  const { project } = reach;
  const typesOf = (values: readonly ts.Expression[]): ts.Type[] => values.flatMap((one) => typesBehind(project, one));
  const [first, ...rest] = call.arguments;
  if (!first) return [];
  if (does === "merges") {
    const keys = joinKeys(rest.map((source) => keysOf(project, source)));
    return [...typesOf([first]).map((type) => ({ type, keys })), ...typesOf(rest).map((type) => ({ type }))];
  }
  if (does === "skips") {
    const prototypes = call.arguments.filter((argument) => /\.prototype$|getPrototypeOf\(/.test(argument.getText()));
    // `Object.setPrototypeOf(this, Own.prototype)` repairs an instance that its constructor is making.
    return isThis(first) ? [] : typesOf(prototypes).map((type) => ({ type }));
  }
  const types = typesOf([first]).flatMap((type) => (does === "serializes" ? savedWith(project, type) : [type]));
  return isTestFile(project, call.getSourceFile()) && does === "reads" ? [] : types.map((type) => ({ type }));
}

/** The objects that serializing a value visits, but for those that say themselves how to be saved. */
function savedWith(project: Project, type: ts.Type, depth = 2): ts.Type[] {
  return alternativesOf(project, type).flatMap((part) => {
    if (!(part.flags & ts.TypeFlags.Object) || part.getProperty("toJSON")) return [];
    const isOwnField = ({ flags, valueDeclaration }: ts.Symbol): boolean =>
      !!(flags & ts.SymbolFlags.Property) && !!valueDeclaration && isOwnSource(valueDeclaration.getSourceFile());
    const fields = depth > 0 ? part.getProperties().filter(isOwnField) : [];
    const inner = [
      ...fields.map((field) => project.checker.getTypeOfSymbol(field)),
      ...(depth > 0 && part.getNumberIndexType() ? typeArgumentsOf(project, part) : []),
    ];
    return [part, ...inner.flatMap((one) => savedWith(project, one, depth - 1))];
  });
}

function joinKeys(all: readonly Keys[]): Keys {
  return all.every((keys) => keys !== undefined) ? all.flat() : undefined;
}

/** The keys that an object can have, from its type or from the literals that it comes from. */
const keysOf = createTracker<Keys>({
  unknown: undefined,
  join: joinKeys,
  known(project, value) {
    const type = typeOf(project, value);
    const parts = alternativesOf(project, type);
    const isVague = (part: ts.Type): boolean => !!part.getStringIndexType() || part.getProperties().length === 0;
    if (ts.isObjectLiteralExpression(value) || isAny(type) || parts.some(isVague)) return undefined;
    return parts.flatMap((part) => part.getProperties().map(({ name }) => name));
  },
  read(place, { project, track, onward }) {
    const { node } = place;
    if (ts.isObjectLiteralExpression(node)) {
      const keysOfMember = (member: ts.ObjectLiteralElementLike): Keys => {
        const name = declaredName(member);
        return ts.isSpreadAssignment(member) ? track(member.expression) : name === undefined ? undefined : [name];
      };
      return joinKeys(node.properties.map(keysOfMember));
    }
    const isOpen = ts.isParameter(node) && hasBody(node.parent) && callersOf(project, node.parent).isOpen;
    return isOpen ? undefined : onward();
  },
});

/** `{ ...this }` and `for (const key in this)`. */
const enumerationIn = memoize((_project, owner: ts.ClassLikeDeclaration): ts.Node | undefined => {
  let found: ts.Node | undefined;
  forEachDescendant(owner, (node) => {
    const isEnumeration = ts.isSpreadAssignment(node) || ts.isForInStatement(node);
    if (isEnumeration && isThis(unwrap(node.expression))) found ??= node;
  });
  return found;
});

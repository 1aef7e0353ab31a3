import ts from "typescript";
import type { EmitterBehaviour } from "../../catalog/emitter-behaviours.js";
import { bindingNameOf, classOfField, initializerOf, storedValuesOf } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { perReach, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  classNameOf,
  contains,
  descendantsOf,
  enclosingFunction,
  extendsClauseOf,
  hasModifier,
  isAssignment,
  isThis,
  methodCallOf,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";
import type { Obstacle } from "../obstacle.js";
import { ANY_EMITTER, emitterMethodOf, fixedEventOf, hasEmitterMethods } from "./calls.js";
import {
  baseOf,
  behaviourOfFactory,
  constructorOf,
  inheritedBehaviourOf,
  isObjectAssign,
  plainBehaviourOf,
  type Constructor,
} from "./constructors.js";
import { forwarderOf, forwardsToSuper, isEmitterMember, isImplemented } from "./forwarders.js";
import { homeMadeEmitterOf } from "./home-made.js";
import { rawOriginsOfClass } from "./isolation.js";
import type { ClassEmitter, Emitter, HeldEmitter } from "./types.js";

export const emittersIn = perReach(({ project, files }: Reach): readonly Emitter[] => {
  return files.flatMap((file) => {
    const { classes, constructions, calls } = indexOf(file);
    const factoryCalls = calls.filter((call) => ts.isIdentifier(call.expression) && call.arguments.length <= 1);
    const held = [...constructions, ...factoryCalls].flatMap((creation) => heldEmitterOf(project, creation) ?? []);
    const isFirst = (emitter: HeldEmitter, index: number): boolean =>
      !emitter.obstacle || held.findIndex(({ declaration }) => declaration === emitter.declaration) === index;
    return [
      ...classes.flatMap((declaration) => classEmitterOf(project, declaration) ?? []),
      ...held.filter(isFirst).map((emitter) => frontOf(project, emitter) ?? emitter),
    ];
  });
});

/** The behaviour of a class that is an emitter and nothing more. */
function bareBehaviourOf(project: Project, base: Constructor, seen = new Set<ts.Node>()): EmitterBehaviour | undefined {
  const { ownClass } = base;
  if (!ownClass) return plainBehaviourOf(project, base.instanceType);
  return seen.has(ownClass) ? undefined : bareBehaviourOfClass(project, ownClass, seen.add(ownClass));
}

function bareBehaviourOfClass(
  project: Project,
  declaration: ts.ClassLikeDeclaration,
  seen?: Set<ts.Node>,
): EmitterBehaviour | undefined {
  const base = baseOf(project, declaration);
  const addsOnlyTypes = (member: ts.ClassElement): boolean =>
    isEmitterMember(member) &&
    (!isImplemented(member) || (forwardsToSuper(member) && !forwarderOf(member)?.alwaysPassesName));
  if (base) return declaration.members.every(addsOnlyTypes) ? bareBehaviourOf(project, base, seen) : undefined;
  const homeMade = homeMadeEmitterOf(project, declaration);
  return homeMade?.isPure && !homeMade.oddity ? homeMade.behaviour : undefined;
}

function classEmitterOf(project: Project, declaration: ts.ClassLikeDeclaration): ClassEmitter | undefined {
  if (bareBehaviourOfClass(project, declaration)) return undefined;
  const emitter = { kind: "class", declaration, name: classNameOf(declaration), machinery: [] } as const;
  const base = baseOf(project, declaration);
  const clause = extendsClauseOf(declaration);
  if (!base || !clause) {
    const homeMade = homeMadeEmitterOf(project, declaration);
    const obstacle: Obstacle | undefined = homeMade?.oddity && { kind: "unknown-emitter", node: homeMade.oddity };
    return homeMade && { ...emitter, behaviour: homeMade.behaviour, machinery: homeMade.machinery, obstacle };
  }
  const bare = bareBehaviourOf(project, base);
  if (bare) return { ...emitter, behaviour: bare, obstacle: optionsOf(superCallOf(declaration)) };
  const behaviour = base.ownClass ? undefined : inheritedBehaviourOf(project, base.instanceType);
  if (!behaviour || (!base.isSafe && rawOriginsOfClass(project, declaration).length === 0)) return undefined;
  return { ...emitter, behaviour, obstacle: { kind: "escape", node: clause } };
}

/** A class whose emitter methods all forward to one field is that emitter, for all that its users can tell. */
function frontOf(project: Project, store: HeldEmitter): ClassEmitter | undefined {
  const declaration = classOfField(store.declaration);
  if (!declaration || store.obstacle || hasModifier(store.declaration, ts.ModifierFlags.Static)) return undefined;
  const isStore = (node: ts.Expression | undefined): boolean =>
    !!node && declarationOf(project, node) === store.declaration;
  const methods = declaration.members.filter((member) => member !== store.declaration && isEmitterMember(member));
  const forwards = (member: ts.ClassElement): boolean => !isImplemented(member) || isStore(forwarderOf(member)?.target);
  const inherited = baseOf(project, declaration)?.instanceType;
  if (!methods.some(isImplemented) || !methods.every(forwards)) return undefined;
  if (inherited && hasEmitterMethods(project, inherited, 0)) return undefined;
  // With names that vary, an EventHub in the field's place changes less, and the methods stay.
  const hasVaryingName = descendantsOf(declaration, ts.isCallExpression).some((call) => {
    const called = methodCallOf(call);
    const [name] = call.arguments;
    if (!called || !name || !emitterMethodOf(ANY_EMITTER, called.name)) return false;
    const isOwn = isThis(called.receiver) || isStore(called.receiver);
    return isOwn && !methods.some((method) => contains(method, call)) && !fixedEventOf(project, name);
  });
  const machinery = [...methods, store.declaration];
  const { name, behaviour } = store;
  return hasVaryingName
    ? undefined
    : { kind: "class", name, behaviour, obstacle: undefined, declaration, machinery, store };
}

export function superCallOf({ members }: ts.ClassLikeDeclaration): ts.CallExpression | undefined {
  const calls = members
    .filter(ts.isConstructorDeclaration)
    .flatMap((member) => descendantsOf(member, ts.isCallExpression));
  return calls.find(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);
}

/** Options such as `captureRejections` change how an emitter dispatches. */
function optionsOf(creation: ts.CallExpression | ts.NewExpression | undefined): Obstacle | undefined {
  return creation?.arguments?.length ? { kind: "unsupported", node: creation } : undefined;
}

function heldEmitterOf(project: Project, creation: ts.NewExpression | ts.CallExpression): HeldEmitter | undefined {
  let value = withWrappers(creation);
  while (isObjectAssign(value.parent) && value.parent.arguments[0] === value) value = withWrappers(value.parent);
  const { parent } = value;
  const isAssigned = isAssignment(parent) && parent.right === value;
  if (!isAssigned && !ts.isVariableDeclaration(parent) && !ts.isPropertyDeclaration(parent)) return undefined;
  const behaviour = behaviourOfCreation(project, creation);
  const declaration = behaviour && (isAssigned ? declarationOf(project, parent.left) : (parent as ts.Declaration));
  const name = declaration && bindingNameOf(declaration);
  if (!behaviour || !declaration || name === undefined || !isOwnSource(declaration.getSourceFile())) return undefined;
  const owner = classOfField(declaration);
  if (!owner && !ts.isVariableDeclaration(declaration)) return undefined;

  const other = storedValuesOf(project, declaration).find((stored) => unwrap(stored) !== unwrap(value));
  const runner = enclosingFunction(value);
  const isSetOnce =
    initializerOf(declaration) === value ||
    (!!runner &&
      ts.isConstructorDeclaration(runner) &&
      runner.parent === owner &&
      parent.parent.parent === runner.body);
  const reassignment = other?.parent ?? (isSetOnce && standsAlone(declaration) ? undefined : parent);
  return {
    kind: owner ? "field" : "variable",
    name: owner ? classNameOf(owner) : name,
    declaration,
    creation,
    value,
    behaviour,
    obstacle: reassignment ? { kind: "unsupported", node: reassignment } : optionsOf(creation),
  };
}

/** Whether a declaration has a line of its own, which Dispatchers can take. */
export function standsAlone(declaration: ts.Declaration): boolean {
  if (!ts.isVariableDeclaration(declaration)) return !ts.isParameter(declaration) && !hasDecorators(declaration);
  const list = declaration.parent;
  return (
    ts.isVariableDeclarationList(list) &&
    list.declarations.length === 1 &&
    "statements" in list.parent.parent &&
    ts.isVariableStatement(list.parent)
  );
}

function hasDecorators(declaration: ts.Declaration): boolean {
  return ts.canHaveDecorators(declaration) && ts.getDecorators(declaration) !== undefined;
}

function behaviourOfCreation(
  project: Project,
  creation: ts.NewExpression | ts.CallExpression,
): EmitterBehaviour | undefined {
  return ts.isNewExpression(creation)
    ? bareBehaviourOf(project, constructorOf(project, creation.expression))
    : behaviourOfFactory(project, creation);
}

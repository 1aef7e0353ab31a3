import ts from "typescript";
import { bindingNameOf, classOfField, initializerOf, storedValuesOf } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { type EmitterBehaviour } from "../../catalog/emitter-behaviours.js";
import type { Obstacle } from "../obstacle.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { perReach, type Reach } from "../../program/reach.js";
import { runnerOf } from "../../program/repetition.js";
import { declarationOf } from "../../program/symbols.js";
import {
  classNameOf,
  descendantsOf,
  extendsClauseOf,
  isAssignment,
  unwrap,
  withWrappers,
} from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { baseOf, constructorOf, inheritedBehaviourOf, plainBehaviourOf, type Constructor } from "./constructors.js";
import { homeMadeEmitterOf } from "./home-made.js";
import { isObjectAssign, rawOriginsOfClass } from "./isolation.js";

interface AnyEmitter {
  readonly name: string;
  readonly behaviour: EmitterBehaviour;
  /** What keeps all of its events as they are. */
  readonly obstacle: Obstacle | undefined;
}

/** The topmost of the user's classes that is an emitter. Its subclasses share its events. */
export interface ClassEmitter extends AnyEmitter {
  readonly kind: "class";
  readonly declaration: ts.ClassLikeDeclaration;
  /** Its own emitter methods, if it extends no emitter. */
  readonly machinery: readonly ts.Node[];
}

/** A field or a variable that holds a plain emitter. */
export interface HeldEmitter extends AnyEmitter {
  readonly kind: "field" | "variable";
  readonly declaration: ts.Declaration;
  readonly creation: ts.NewExpression | ts.CallExpression;
  /** The whole value that is stored: the creation with its casts, or with fields assigned to it. */
  readonly value: ts.Expression;
}

export type Emitter = ClassEmitter | HeldEmitter;

export const emittersIn = perReach(({ project, files }: Reach): readonly Emitter[] => {
  return files.flatMap((file) => {
    const { classes, constructions, calls } = indexOf(file);
    const factoryCalls = calls.filter((call) => ts.isIdentifier(call.expression) && call.arguments.length <= 1);
    const held = [...constructions, ...factoryCalls].flatMap((creation) => heldEmitterOf(project, creation) ?? []);
    const isFirst = (emitter: HeldEmitter, index: number): boolean =>
      !emitter.obstacle || held.findIndex(({ declaration }) => declaration === emitter.declaration) === index;
    return [...classes.flatMap((declaration) => classEmitterOf(project, declaration) ?? []), ...held.filter(isFirst)];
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
  if (base) return declaration.members.length === 0 ? bareBehaviourOf(project, base, seen) : undefined;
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
  const runner = runnerOf(value);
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
  if (ts.isNewExpression(creation)) return bareBehaviourOf(project, constructorOf(project, creation.expression));
  const factory = declarationOf(project, creation.expression);
  if (!factory?.getSourceFile().isDeclarationFile) return undefined;
  // Only the library's own factory is known to return a new emitter.
  const type = typeOf(project, creation);
  const isLibrarys = type.getSymbol()?.declarations?.[0]?.getSourceFile() === factory.getSourceFile();
  return isLibrarys ? plainBehaviourOf(project, type) : undefined;
}

// Emitters that can be recognised, and that no rewrite reaches.
import ts from "typescript";
import { UNSUPPORTED_EMITTERS } from "../../catalog/emitter-behaviours.js";
import { indexOf } from "../../program/file-index.js";
import { flowOf } from "../../program/flows.js";
import type { Reach } from "../../program/reach.js";
import {
  callOf,
  expressionNamedBy,
  extendsClauseOf,
  importedModuleOf,
  isMemberAccess,
  lastName,
  unwrap,
} from "../../program/syntax.js";
import { instanceTypeOf } from "../../program/types.js";
import { constructorOf, inheritedBehaviourOf, plainBehaviourOf } from "./constructors.js";
import { membershipOfClass } from "./families.js";

export interface Unmigratable {
  readonly node: ts.Node;
  /** A clause about the node. */
  readonly reason: string;
}

export function unmigratableIn(reach: Reach, file: ts.SourceFile): Unmigratable[] {
  const { project } = reach;
  const { names, classes } = indexOf(file);
  const isEmitterClass = (expression: ts.Expression): boolean => {
    const { instanceType, reference } = constructorOf(project, expression);
    return instanceType ? !!plainBehaviourOf(project, instanceType) : lastName(reference) === "EventEmitter";
  };
  const inheritances = (names.get("inherits") ?? []).flatMap((name) => {
    const call = callOf(expressionNamedBy(name));
    return call?.arguments[1] && isEmitterClass(call.arguments[1]) ? [call] : [];
  });
  const borrowings = (names.get("prototype") ?? []).flatMap((name) => {
    const prototype = expressionNamedBy(name);
    const { kind } = flowOf(prototype);
    const isHandedOn = isMemberAccess(prototype) && (kind === "argument" || kind === "assigned");
    return isHandedOn && isEmitterClass(prototype.expression) ? [prototype.parent] : [];
  });
  const mixins = classes.flatMap((declaration) => {
    const base = extendsClauseOf(declaration)?.expression;
    const isMixin = !!base && ts.isCallExpression(unwrap(base)) && !membershipOfClass(reach, declaration);
    return isMixin && inheritedBehaviourOf(project, instanceTypeOf(project, declaration)) ? [base] : [];
  });
  const imports = file.statements.filter((statement) => UNSUPPORTED_EMITTERS.has(importedModuleOf(statement) ?? ""));
  return [
    ...[...inheritances, ...borrowings].map((node) => ({ node, reason: "makes an emitter without a class" })),
    ...mixins.map((node) => ({ node, reason: "makes an emitter through a mixin" })),
    ...imports.map((node) => ({ node, reason: "loads an emitter library that is not supported" })),
  ];
}

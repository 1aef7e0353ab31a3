import ts from "typescript";
import { bindingNameOf } from "../../program/bindings.js";
import { hasEmitterMethods } from "../../model/emitters/calls.js";
import { constructorOf } from "../../model/emitters/constructors.js";
import { superCallOf, type ClassEmitter, type Emitter } from "../../model/emitters/emitters.js";
import { declarationsOfFamily, eventMapsOf, overloadsOf, typingsOf } from "../../model/emitters/event-maps.js";
import type { EmitterAnalysis } from "../../model/emitters/events.js";
import { indexOf } from "../../program/file-index.js";
import { perReach, referencesIn, type Reach } from "../../program/reach.js";
import { isInConstructorOf } from "../../program/repetition.js";
import { contains, descendantsOf, extendsClauseOf } from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import type { Draft } from "../draft.js";
import { commentsBetween } from "../lines.js";
import type { Step } from "../plan.js";

/** Whether anything asks `x instanceof EventEmitter`. */
const testsForEmitters = perReach(({ project, files }) =>
  files
    .filter(({ text }) => text.includes("instanceof"))
    .flatMap((file) => descendantsOf(file, ts.isBinaryExpression))
    .filter(({ operatorToken }) => operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
    .some(({ right }) => {
      const { ownClass, instanceType } = constructorOf(project, right);
      const isDomainClass = !!ownClass?.members.length && !!extendsClauseOf(ownClass);
      return (
        !isDomainClass &&
        !!instanceType &&
        /Emitter/.test(typeOf(project, right).getSymbol()?.name ?? "") &&
        hasEmitterMethods(project, instanceType, 0)
      );
    }),
);

/** The step that removes an emitter once its last event has gone, if nothing else needs it. */
export function planRetirement(
  reach: Reach,
  { emitter, usage, events, interferences }: EmitterAnalysis,
): Step | undefined {
  if (usage.isNeeded || interferences.length > 0 || events.length === 0) return undefined;
  const isRemovable = (call: ts.CallExpression): boolean => ts.isExpressionStatement(call.parent);
  if (!usage.calls.every(({ event, call }) => event !== undefined || isRemovable(call))) return undefined;
  if (emitter.kind !== "class") return { node: emitter.declaration, isProven: true };
  const { declaration } = emitter;
  const superCall = superCallOf(declaration);
  if (testsForEmitters(reach) || (superCall && !isRemovable(superCall))) return undefined;
  const isPlain = declarationsOfFamily(reach, emitter).every(
    (one) =>
      ts.isClassLike(one) &&
      !one.typeParameters &&
      !one.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ImplementsKeyword),
  );
  return { node: declaration.name ?? declaration, isProven: isPlain && emitter.machinery.length === 0 };
}

export function writeRetirement(draft: Draft, { emitter, usage }: EmitterAnalysis): void {
  for (const statement of [...usage.limits, ...setUpOf(emitter)]) draft.removeStatement(statement);
  const removed = [
    ...overloadsOf(draft.reach, emitter),
    ...(emitter.kind === "class" ? retireClass(draft, emitter) : []),
  ];
  for (const member of removed) draft.remove(member, { withComments: true });
  if (emitter.kind !== "class") draft.retired.add(emitter.creation);
  removeEventMaps(draft, emitter, removed);
}

/** The constructor's statement that sets the emitter up: `super()`, or the assignment of its field. */
function setUpOf(emitter: Emitter): ts.Statement[] {
  const expressions =
    emitter.kind === "class"
      ? [superCallOf(emitter.declaration), ...tableAssignmentsOf(emitter)]
      : [emitter.value.parent];
  return expressions.flatMap((expression) =>
    expression && ts.isExpressionStatement(expression.parent) ? [expression.parent] : [],
  );
}

function tableAssignmentsOf({ declaration, machinery }: ClassEmitter): ts.Expression[] {
  const names = machinery.map((part) => `this.${bindingNameOf(part as ts.Declaration) ?? ""}`);
  return indexOf(declaration.getSourceFile()).assignments.filter(
    (assignment) => names.includes(assignment.left.getText()) && isInConstructorOf(declaration, assignment),
  );
}

/** Returns the members and interfaces that go with the base class. */
function retireClass(draft: Draft, emitter: ClassEmitter): ts.Node[] {
  const { declaration, machinery } = emitter;
  const base = extendsClauseOf(declaration);
  if (base) {
    const clause = base.parent;
    const file = clause.getSourceFile();
    const text =
      commentsBetween(file, clause.pos, clause.getStart()).length > 0
        ? file.text.slice(clause.pos, clause.getStart())
        : "";
    draft.add({ file, start: clause.pos, end: clause.end, text });
    draft.retired.add(base);
  }
  const overloads = overloadsOf(draft.reach, emitter);
  const emptied = declarationsOfFamily(draft.reach, emitter).filter((one) => {
    const isMerged = ts.isInterfaceDeclaration(one) && typeOf(draft.reach.project, one).isClass();
    return isMerged && !one.heritageClauses && one.members.every((member) => overloads.includes(member));
  });
  return [...machinery.filter(ts.isClassElement), ...emptied];
}

/** An exported map is no orphan of its own file, so it is looked for here. */
function removeEventMaps(draft: Draft, emitter: Emitter, removed: readonly ts.Node[]): void {
  const { reach } = draft;
  const typings = typingsOf(reach, emitter).filter(
    (node) => emitter.kind !== "class" || node === extendsClauseOf(emitter.declaration),
  );
  const gone = [...typings, ...removed];
  const editedFiles = new Set(gone.map((node) => node.getSourceFile()));
  for (const type of eventMapsOf(reach, emitter)) {
    const [map, merged] = (type.aliasSymbol ?? type.getSymbol())?.declarations ?? [];
    if (!map || merged || !ts.isSourceFile(map.parent) || !reach.files.includes(map.parent) || reach.isExposed(map))
      continue;
    if (!ts.isInterfaceDeclaration(map) && !ts.isTypeAliasDeclaration(map)) continue;
    const isGone = (use: ts.Node): boolean =>
      ts.isImportSpecifier(use.parent)
        ? editedFiles.has(use.getSourceFile())
        : gone.some((node) => contains(node, use));
    const hasCompany = map.parent.statements.some((other) => other !== map && !ts.isImportDeclaration(other));
    if (hasCompany && referencesIn(reach, map).every(isGone)) draft.remove(map, { withComments: true });
  }
}

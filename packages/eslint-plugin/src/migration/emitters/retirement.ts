import ts from "typescript";
import { DROP_IN } from "../../catalog/emitter-behaviours.js";
import { ancestryOf, constructorOf, plainBehaviourOf } from "../../model/emitters/constructors.js";
import { superCallOf } from "../../model/emitters/emitters.js";
import { declarationsOfFamily, eventMapsOf, overloadsOf, typingsOf } from "../../model/emitters/event-maps.js";
import type { EmitterAnalysis } from "../../model/emitters/events.js";
import { relayOf } from "../../model/emitters/forwarders.js";
import type { ClassEmitter, Emitter } from "../../model/emitters/types.js";
import { bindingNameOf } from "../../program/bindings.js";
import { indexOf } from "../../program/file-index.js";
import { perReach, referencesIn, type Reach } from "../../program/reach.js";
import { isInConstructorOf } from "../../program/runs.js";
import { calleeName, contains, declaredName, descendantsOf, extendsClauseOf, lastName } from "../../program/syntax.js";
import { typeOf } from "../../program/types.js";
import { Draft } from "../draft.js";
import { commentsBetween } from "../lines.js";
import type { Step } from "../plan.js";

/** The classes that code tests a value against, with `instanceof` or in an assertion. */
const testedClassesIn = perReach(({ project, files }) =>
  files
    .filter(({ text }) => /instanceof/i.test(text))
    .flatMap((file) => [
      ...descendantsOf(file, ts.isBinaryExpression).flatMap(({ operatorToken, right }) =>
        operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword ? [right] : [],
      ),
      ...indexOf(file).calls.flatMap((call) => (/instanceof/i.test(calleeName(call)) ? call.arguments.slice(-1) : [])),
    ])
    .map((tested) => constructorOf(project, tested)),
);

/** Whether a test for one of its bases would get another answer once a class no longer extends them. */
function isTestedForBase(reach: Reach, { declaration, behaviour }: ClassEmitter): boolean {
  const { project } = reach;
  const bases = ancestryOf(project, declaration).slice(1);
  return testedClassesIn(reach).some(({ ownClass, instanceType, reference }) => {
    if (ownClass) return bases.includes(ownClass);
    if (!instanceType) return /Emitter/.test(lastName(reference));
    const isDropIn = instanceType.getSymbol()?.name === DROP_IN.nodeClass;
    return isDropIn || plainBehaviourOf(project, instanceType) === behaviour;
  });
}

/** The step that removes an emitter once its last event has gone, if nothing else needs it. */
export function planRetirement(
  reach: Reach,
  { emitter, usage, events, interferences }: EmitterAnalysis,
): Step | undefined {
  if (usage.isNeeded || interferences.length > 0 || events.length === 0) return undefined;
  const isRemovable = (call: ts.CallExpression): boolean => ts.isExpressionStatement(call.parent);
  if (!usage.calls.every(({ event, call, sharers }) => event !== undefined || (isRemovable(call) && !sharers)))
    return undefined;
  if (emitter.kind !== "class") return { node: emitter.declaration, isProven: true };
  const { declaration } = emitter;
  const superCall = superCallOf(declaration);
  if (!emitter.store && (isTestedForBase(reach, emitter) || (superCall && !isRemovable(superCall)))) return undefined;
  const isPlain = declarationsOfFamily(reach, emitter).every(
    (one) =>
      ts.isClassLike(one) &&
      !one.typeParameters &&
      !one.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ImplementsKeyword),
  );
  return { node: declaration.name ?? declaration, isProven: isPlain && emitter.machinery.length === 0 };
}

export function writeRetirement(
  draft: Draft,
  { emitter, usage }: EmitterAnalysis,
  { keepsMap }: { keepsMap: boolean },
): void {
  for (const statement of [...usage.limits, ...setUpOf(emitter)]) draft.removeStatement(statement);
  const removed = [
    ...overloadsOf(draft.reach, emitter),
    ...(emitter.kind === "class" ? retireClass(draft, emitter) : []),
  ];
  for (const member of removed) draft.remove(member, { withComments: true });
  const held = emitter.kind === "class" ? emitter.store : emitter;
  if (held) draft.retired.add(held.creation);
  if (!keepsMap) removeEventMaps(draft, emitter, removed);
}

/** The constructor's statement that sets the emitter up: `super()`, or the assignment of its field. */
function setUpOf(emitter: Emitter): ts.Statement[] {
  const expressions =
    emitter.kind === "class"
      ? [emitter.store ? undefined : superCallOf(emitter.declaration), ...tableAssignmentsOf(emitter)]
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
  const base = emitter.store ? undefined : extendsClauseOf(declaration);
  for (const part of machinery) draft.retired.add(part);
  const emits = relayOf(declaration) ? declaration.members.filter((member) => declaredName(member) === "emit") : [];
  for (const modifier of emits.filter(ts.isMethodDeclaration).flatMap((member) => ts.getModifiers(member) ?? [])) {
    if (modifier.kind === ts.SyntaxKind.OverrideKeyword) draft.remove(modifier);
  }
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
    (node) => emitter.kind !== "class" || !!emitter.store || node === extendsClauseOf(emitter.declaration),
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

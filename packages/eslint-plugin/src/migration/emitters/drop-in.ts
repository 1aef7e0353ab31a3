import ts from "typescript";
import { DROP_IN } from "../../catalog/emitter-behaviours.js";
import { constructorOf } from "../../model/emitters/constructors.js";
import type { EmitLoop } from "../../model/emitters/emit-loops.js";
import type { DropInSite } from "../../model/emitters/isolation.js";
import { mockOfBase } from "../../model/emitters/module-mocks.js";
import { baseSpiesOn } from "../../model/emitters/spies.js";
import { stringNameOf } from "../../model/event-names.js";
import { relianceOfEmitter } from "../../model/reliance/emitter-traffic.js";
import { memoize, type Project } from "../../program/project.js";
import { programReach } from "../../program/reach.js";
import { hasModifier, importedModuleOf, unwrap } from "../../program/syntax.js";
import { braced } from "../braces.js";
import { needsAnnotations } from "../dispatchers.js";
import { Draft } from "../draft.js";
import { insertAfter, insertBefore, replaceNode } from "../edits.js";
import { errorOptions, type Kept } from "../error-options.js";
import { importSyntaxOf, runtimeResolves } from "../imports.js";
import { insertLinesBefore } from "../lines.js";
import type { Step } from "../plan.js";
import { styleOf } from "../style.js";
import { planSafeLoop, writeSafeLoop } from "./safe-loops.js";

/** Moving one `extends` clause or `new` onto the drop-in, or a home-made emitter's loop onto `callEach`. */
export interface DropIn extends Step {
  readonly node: DropInSite;
  readonly loop?: EmitLoop;
}

const plannedIn = memoize(() => new Map<DropInSite, DropIn | undefined>());

/** Always the same step for a site. */
export function planDropIn(project: Project, site: DropInSite, loop?: EmitLoop): DropIn | undefined {
  const planned = plannedIn(project, project);
  if (!planned.has(site)) planned.set(site, stepAt(project, site, loop));
  return planned.get(site);
}

function stepAt(project: Project, site: DropInSite, loop: EmitLoop | undefined): DropIn | undefined {
  if (!importSyntaxOf(project, site.getSourceFile())) return undefined;
  if (!isBaseSite(site)) return loop && planSafeLoop(project, loop);
  const { ownClass } = constructorOf(project, site.expression);
  const isGuarded = (member: ts.ClassElement): boolean =>
    ts.isConstructorDeclaration(member) && hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier);
  const { declaration, composite, isolatedDeclarations } = project.program.getCompilerOptions();
  // A declaration file must spell out the type of a computed base, which can name what the file does not export.
  const isSpelledOut = !!(declaration ?? composite ?? isolatedDeclarations) && (!!ownClass || !!isolatedDeclarations);
  const mock = mockOfBase(programReach(project), site.expression);
  const obstacle = mock
    ? ({ kind: "mocked-base", node: mock } as const)
    : baseSpiesOn(programReach(project), site)[0]?.obstacle;
  const reliance = obstacle ? { obstacle } : relianceOfEmitter(programReach(project), site);
  return { node: site, isProven: !ownClass?.members.some(isGuarded) && !isSpelledOut, reliance };
}

/** A veto concerns the drop-in only for the events that are still on it. */
export function keptBy(draft: Draft, { node, loop, reliance = {} }: DropIn): Kept {
  const vetoed = loop ? undefined : reliance.vetoed?.filter((key) => !key || !draft.moved.get(node)?.has(key));
  if (!vetoed) return reliance;
  if (vetoed.length === 0) return { ...reliance, veto: undefined };
  const stopOn = vetoed.map((key) => key && stringNameOf(key));
  return stopOn.every((name) => name !== undefined) ? { ...reliance, stopOn } : reliance;
}

export function writeDropIn(draft: Draft, step: DropIn): void {
  const site = step.node;
  if (step.loop) writeSafeLoop(draft, step.loop, step.reliance);
  if (draft.retired.has(site) || !isBaseSite(site)) return;
  const { project } = draft.reach;
  const base = unwrap(site.expression);
  const file = site.getSourceFile();
  const imports = draft.importsAt(site);
  // A dry run without the runtime shows what would be written once it is installed.
  const hasEntry = runtimeResolves(project, file, DROP_IN.nodeEntry) || !runtimeResolves(project, file);
  const policy = errorOptions({ chosen: draft.errors, byDefault: "rethrow" }, keptBy(draft, step), styleOf(file));
  if (policy.length === 0 && hasEntry && isNodesOwn(project, site, base)) {
    const name = imports.value(DROP_IN.nodeClass, DROP_IN.nodeEntry);
    draft.add(replaceNode(base, name));
    return;
  }
  const style = styleOf(file);
  const options = policy.length > 0 ? `, ${braced(site, policy)}` : "";
  const [open, close] = [`${imports.value(DROP_IN.wrapper)}(`, `${options})`];
  const statement = ts.findAncestor(site, ({ parent }) => ts.isSourceFile(parent));
  if (needsAnnotations(draft, site) && statement && ts.isIdentifier(base)) {
    const name = draft.names.variable(file, [`Safe${base.getText()}Base`]);
    const line = `const ${name}: typeof ${base.getText()} = ${open}${base.getText()}${close}${style.semicolon}`;
    draft.add(insertLinesBefore(statement, [line, ""]), replaceNode(base, name));
  } else if (ts.isNewExpression(site) && site.expression === base) {
    draft.add(insertBefore(base, `(${open}`), insertAfter(base, `${close})`));
  } else draft.add(insertBefore(base, open), insertAfter(base, close));
}

export function isBaseSite(site: DropInSite): site is ts.ExpressionWithTypeArguments | ts.NewExpression {
  return ts.isExpressionWithTypeArguments(site) || ts.isNewExpression(site);
}

/** Whether the base is `EventEmitter` straight from `node:events`. */
function isNodesOwn(project: Project, site: DropInSite, base: ts.Expression): boolean {
  // Code compiled to ES5 calls its base as a function, which only the wrapper allows. The default library tells the
  // target also where none is set, which then depends on `module` and on the compiler's version.
  if (ts.getDefaultLibFileName(project.program.getCompilerOptions()) === "lib.d.ts") return false;
  // JSDoc's `@extends` must repeat the clause's name.
  if (ts.isExpressionWithTypeArguments(site) && ts.getJSDocAugmentsTag(site.parent.parent)) return false;
  const symbol = constructorOf(project, base).instanceType?.getSymbol();
  // `SafeEventEmitter` passes an event map on to its base, which older types of Node do not take.
  const takesMap = symbol?.declarations?.some((one) => ts.isClassLike(one) && one.typeParameters);
  if (symbol?.name !== "EventEmitter" || !takesMap) return false;
  const root = ts.isPropertyAccessExpression(base) ? base.expression : base;
  const declaration = project.checker.getSymbolAtLocation(root)?.declarations?.[0];
  const statement = declaration && ts.findAncestor(declaration, ({ parent }) => parent === site.getSourceFile());
  return !!statement && importedModuleOf(statement) === DROP_IN.nodeModule;
}

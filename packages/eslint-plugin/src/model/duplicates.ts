import ts from "typescript";
import { initializerOf } from "../program/bindings.js";
import type { Project } from "../program/project.js";
import { isPlainReference } from "../program/purity.js";
import { addTo, callSitesOf, usesIn, type Reach } from "../program/reach.js";
import { isConstruction, isFreshAt, loopAround, runnerOf, runsOnce } from "../program/repetition.js";
import { declarationOf, resolveAliases } from "../program/symbols.js";
import { callOf, contains, isFunctionValue, isThisOrSuper, methodCallOf, rootOf, unwrap } from "../program/syntax.js";
import type { Site } from "./listeners.js";

/** Whether a function that is already listening can be added again: an emitter calls it twice, a Dispatcher once. */
export type DuplicateRisk = "none" | "possible" | "evident";

export function duplicateRisks(reach: Reach, additions: readonly Site[], removals: readonly Site[]): DuplicateRisk[] {
  const { project } = reach;
  const byListener = (sites: readonly Site[]): Map<ts.Node | undefined, Site[]> => {
    const groups = new Map<ts.Node | undefined, Site[]>();
    for (const site of sites) addTo(groups, identityOf(project, site.listener), site);
    return groups;
  };
  const [added, removed] = [byListener(additions), byListener(removals)];
  const ofUnknownListeners = removals.filter(({ listener }) => !listener || parameterOf(project, listener));
  return additions.map((site) => {
    if (!site.listener || isNewFunction(site.listener)) return "none";
    const identity = identityOf(project, site.listener);
    const ends = [...(removed.get(identity) ?? []), ...ofUnknownListeners];
    const twins = (added.get(identity) ?? []).filter((other) => other !== site && mayShare(project, site, other));
    if (twins.some((twin) => isPlainRepeat(project, site, twin, ends))) return "evident";
    if (ends.some((end) => isJustBefore(end, site))) return "none";
    const risk = riskOfRepeating(reach, site, site.listener, ends);
    return risk === "none" && twins.length > 0 ? "possible" : risk;
  });
}

function isNewFunction(listener: ts.Expression): boolean {
  return isFunctionValue(unwrap(listener)) || methodCallOf(unwrap(listener))?.name === "bind";
}

function identityOf(project: Project, expression: ts.Expression | undefined): ts.Node | undefined {
  if (!expression) return undefined;
  const value = resolveAliases(project, expression);
  return isPlainReference(value) ? declarationOf(project, value) : value;
}

function parameterOf(project: Project, listener: ts.Expression): ts.ParameterDeclaration | undefined {
  const identity = identityOf(project, listener);
  return identity && ts.isParameter(identity) && ts.isIdentifier(unwrap(listener)) ? identity : undefined;
}

/** Two sources are apart only if each is known to be its own `new`. */
function mayShare(project: Project, a: Site, b: Site): boolean {
  if (a.context?.getText() !== b.context?.getText()) return false;
  const [first, second] = [identityOf(project, a.source), identityOf(project, b.source)];
  return !first || !second || first === second || !ts.isNewExpression(first) || !ts.isNewExpression(second);
}

function isPlainRepeat(project: Project, a: Site, b: Site, ends: readonly Site[]): boolean {
  const [sourceA, sourceB] = [identityOf(project, a.source), identityOf(project, b.source)];
  if (runnerOf(a.node) !== runnerOf(b.node)) {
    const isGuarded = (site: Site): boolean => ends.some((end) => isJustBefore(end, site));
    const isPassedIn = [sourceA, sourceB].some((source) => source && ts.isParameter(source));
    return (sourceA === sourceB || isPassedIn) && !(isGuarded(a) && isGuarded(b));
  }
  if (sourceA !== sourceB || areAlternatives(a.node, b.node)) return false;
  const [first, second] = a.node.end < b.node.end ? [a, b] : [b, a];
  const separates = (end: Site): boolean =>
    identityOf(project, end.source) === sourceA &&
    isBetween(end.node, first.node, second.node) &&
    isUnconditional(end.node, second.node);
  return !ends.some(separates);
}

function areAlternatives(a: ts.Node, b: ts.Node): boolean {
  const common = ts.findAncestor(a, (outer) => contains(outer, b));
  return !!common && (ts.isIfStatement(common) || ts.isConditionalExpression(common) || ts.isCaseBlock(common));
}

function isBetween(node: ts.Node, first: ts.Node, second: ts.Node): boolean {
  return node.getSourceFile() === first.getSourceFile() && node.end > first.end && node.end < second.end;
}

/** Whether `earlier` has run whenever `later`, further down the same function, does. */
function isUnconditional(earlier: ts.Node, later: ts.Node): boolean {
  const statement = ts.findAncestor(earlier, ts.isStatement);
  return !!statement && !ts.isIfStatement(statement.parent) && contains(statement.parent, later);
}

/** `off` and then `on`, the idiom for subscribing only once. */
function isJustBefore(end: Site, site: Site): boolean {
  const isSameSource = end.source?.getText() === site.source?.getText();
  const isSameListener = !end.listener || end.listener.getText() === site.listener?.getText();
  const isSameRun = runnerOf(end.node) === runnerOf(site.node) && loopAround(end.node) === loopAround(site.node);
  return (
    isSameSource && isSameListener && isSameRun && end.node.end < site.node.end && isUnconditional(end.node, site.node)
  );
}

function riskOfRepeating(reach: Reach, site: Site, listener: ts.Expression, ends: readonly Site[]): DuplicateRisk {
  const { project } = reach;
  const parts = [site.source, listener, site.context].flatMap((part) => part ?? []);
  const variables = parts.flatMap(
    (part) => (ts.isIdentifier(rootOf(part)) && declarationOf(project, rootOf(part))) || [],
  );
  const fresh = variables.filter((variable) => isFreshAt(variable, site.node));
  const isCreated = (variable: ts.Declaration): boolean => {
    const value = initializerOf(variable);
    if (!value || ts.isParameter(variable)) return ts.isFunctionDeclaration(variable);
    return isNewFunction(value) || ts.isNewExpression(unwrap(value));
  };
  if (fresh.some(isCreated) && !parts.some((part) => !isPlainReference(part))) return "none";
  const varies = fresh.length > 0 || !parts.every(isPlainReference);
  if (loopAround(site.node)) return varies ? "possible" : "evident";
  const isPerInstance = parts.some((part) => belongsToInstance(project, part, part === listener));
  const parameter = parameterOf(project, listener);
  if (!parameter && runsOnce(reach, site.node, isPerInstance)) return "none";

  const runner = runnerOf(site.node);
  if (!runner || !ts.isFunctionLike(runner)) return "possible";
  if (isConstruction(runner)) return isPerInstance ? "none" : varies || ends.length > 0 ? "possible" : "evident";
  if (isFunctionValue(runner) && ts.isCallExpression(runner.parent)) {
    const isRepeatingHandler = ["on", "addListener", "subscribe"].includes(methodCallOf(runner.parent)?.name ?? "");
    return isRepeatingHandler && !varies && ends.length === 0 ? "evident" : "possible";
  }
  const calls = knownCallsOf(reach, runner);
  const endings = ends.flatMap(({ node }) => [node, ...callsOfRunner(reach, node)]);
  if (parameter?.parent === runner) return riskThroughWrapper(reach, runner, parameter, calls, endings);
  const isRepeated = (call: ts.CallExpression, index: number): boolean =>
    calls.slice(index + 1).some((other) => {
      if (other.getText() !== call.getText() || areAlternatives(call, other)) return false;
      if (runnerOf(other) !== runnerOf(call)) return !varies && ends.length === 0;
      return !endings.some((ending) => isBetween(ending, call, other));
    });
  const isLooped = (call: ts.CallExpression): boolean => {
    const loop = loopAround(call);
    const receiver = methodCallOf(call)?.receiver;
    const target = receiver && declarationOf(project, rootOf(receiver));
    if (!loop || varies || (target && contains(loop, target))) return false;
    return !endings.some((ending) => contains(loop, ending));
  };
  return calls.some(isRepeated) || calls.some(isLooped) ? "evident" : "possible";
}

/** A method is the same function for every instance; any other member of `this` is taken to be the instance's own. */
function belongsToInstance(project: Project, part: ts.Expression, isListener: boolean): boolean {
  if (!isThisOrSuper(rootOf(part))) return false;
  const declaration = isListener ? declarationOf(project, part) : undefined;
  if (!declaration || !ts.isMethodDeclaration(declaration)) return true;
  return declaration.getSourceFile().text.includes(`${part.getText()} =`);
}

function knownCallsOf(reach: Reach, callable: ts.SignatureDeclaration): ts.CallExpression[] {
  const declaration = isFunctionValue(callable) ? (callable.parent as ts.Declaration) : callable;
  return usesIn(reach, declaration).flatMap((use) => callOf(use) ?? []);
}

function callsOfRunner(reach: Reach, node: ts.Node): ts.CallExpression[] {
  const runner = runnerOf(node);
  return runner && ts.isFunctionLike(runner) ? knownCallsOf(reach, runner) : [];
}

const wrappersUnderWay = new Set<ts.Node>();

/** A method that passes its parameter on is as safe as its callers. */
function riskThroughWrapper(
  reach: Reach,
  wrapper: ts.SignatureDeclaration,
  parameter: ts.ParameterDeclaration,
  calls: readonly ts.CallExpression[],
  endings: readonly ts.Node[],
): DuplicateRisk {
  if (wrappersUnderWay.has(wrapper)) return "possible";
  const index = wrapper.parameters.indexOf(parameter);
  const siteOf = (call: ts.CallExpression): Site => ({
    node: call,
    source: methodCallOf(call)?.receiver,
    listener: call.arguments[index],
  });
  wrappersUnderWay.add(wrapper);
  try {
    const risks = duplicateRisks(reach, calls.map(siteOf), endings.filter(ts.isCallExpression).map(siteOf));
    if (risks.includes("evident")) return "evident";
    return risks.includes("possible") || !callSitesOf(reach, wrapper) ? "possible" : "none";
  } finally {
    wrappersUnderWay.delete(wrapper);
  }
}

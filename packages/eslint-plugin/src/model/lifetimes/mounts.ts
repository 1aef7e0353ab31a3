// How often a component is mounted: once, as the root or a fixed part of it, or again and again.
import path from "node:path";
import ts from "typescript";
import { TRANSPARENT_COMPONENT } from "../../catalog/conventions.js";
import { isListed } from "../../catalog/index.js";
import { callersOf } from "../../program/callers.js";
import { codeAround } from "../../program/calls.js";
import { indexOf } from "../../program/file-index.js";
import { callTaking, type Implementation } from "../../program/functions.js";
import { conditionsOf } from "../../program/paths.js";
import { memoize, memoizeByFile, type Project } from "../../program/project.js";
import { addTo, perReach, programReach } from "../../program/reach.js";
import { iterationAround, runnerAround, type Entry } from "../../program/runs.js";
import { calleeName, contains, declaredName } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { isComponentFile, showingOf } from "./templates.js";
import { often, type Trigger } from "./triggers.js";

/** How a mention of a component mounts it; nothing if it is no way to mount one. */
export function mountAt(project: Project, use: ts.Expression): Entry<Trigger> | undefined {
  const { parent } = use;
  const taker = callTaking(use);
  if (isRootAt(use)) return { kind: "with", site: use, keepsArguments: true };
  const isCreated = taker?.arguments?.[0] === use && /^(createElement|h|jsxs?)$/.test(calleeName(taker));
  const element = isCreated ? taker : ts.isJsxOpeningLikeElement(parent) && parent.tagName === use ? parent : undefined;
  if (!element) return undefined;
  return comesAndGoes(project, element)
    ? often("mount", element)
    : { kind: "with", site: element, keepsArguments: true };
}

/** `createApp(App)`, `bootstrap: [App]`, `new App({ target })`. */
export function isRootAt(use: ts.Expression): boolean {
  const { parent } = use;
  const taker = callTaking(use);
  if (taker) return taker.arguments?.[0] === use && isListed("roots", calleeName(taker));
  return ts.isArrayLiteralExpression(parent) && isListed("roots", declaredName(parent.parent) ?? "");
}

function comesAndGoes(project: Project, element: ts.Node): boolean {
  const runner = runnerAround(element);
  if (ts.isSourceFile(runner) || ts.isClassLike(runner)) return false;
  const isKeyed = (node: ts.Node): boolean =>
    ts.isJsxOpeningLikeElement(node) && node.attributes.properties.some(({ name }) => name?.getText() === "key");
  const decides = (node: ts.Node): boolean => {
    if (ts.isJsxAttribute(node) || ts.isCaseOrDefaultClause(node) || ts.isVariableDeclaration(node)) return true;
    if (!ts.isJsxElement(node) || node.openingElement === element) return false;
    const tag = node.openingElement.tagName.getText();
    return isKeyed(node.openingElement) || (/^[A-Z]/.test(tag) && !TRANSPARENT_COMPONENT.test(tag));
  };
  if (
    isKeyed(element) ||
    iterationAround(element) ||
    ts.findAncestor(element, (node) => (node === runner ? "quit" : decides(node)))
  )
    return true;
  const conditions = conditionsOf(project, element, runner);
  // The root waits for its settings, or for a user, only as the application starts.
  const isGate = (condition: ts.Expression): boolean => !contains(condition.parent, element) && isRoot(project, runner);
  return !conditions.every(isGate);
}

function isRoot(project: Project, code: Implementation): boolean {
  const { handovers } = callersOf(project, ts.isClassLike(code.parent) ? code.parent : code);
  const shown = handovers.filter((use) => !isTestFile(project, use.getSourceFile()));
  return shown.length > 0 && shown.every((use) => !codeAround(use));
}

/** How the component of a Vue or Svelte file is mounted. */
export const mountsOfFile = memoize((project, file: ts.SourceFile): readonly Entry<Trigger>[] => {
  const entries = importsOf(project, file).flatMap((name) => mountsThrough(project, name));
  if (entries.length > 0) return entries;
  // A framework finds its components by their files, and mounts the one with this name as the root.
  const isNamedRoot = /^(app|\+layout)\./i.test(path.basename(file.fileName)) && !/\/routes\/.+\//.test(file.fileName);
  return [isNamedRoot ? { kind: "start" } : often("mount", file)];
});

function mountsThrough(project: Project, specifier: ts.StringLiteralLike): Entry<Trigger>[] {
  const importer = specifier.getSourceFile();
  const binding = ts.isImportDeclaration(specifier.parent)
    ? specifier.parent.importClause
    : ts.findAncestor(specifier, ts.isVariableDeclaration);
  const name = binding && declaredName(binding);
  if (name === undefined) return [often("mount", specifier)];
  if (!isComponentFile(importer)) {
    const uses = (indexOf(importer).names.get(name) ?? []).filter(
      (use) => use.parent !== binding && ts.isIdentifier(use),
    );
    const isMade = (use: ts.Expression): boolean => ts.isNewExpression(use.parent) && use.parent.expression === use;
    return uses.map((use) =>
      isMade(use) ? { kind: "with", site: use } : (mountAt(project, use) ?? often("mount", use)),
    );
  }
  const showing = showingOf(importer, name);
  // What the root's own conditions choose between is the shell, and a page to sign in.
  const isShell = showing === "always" || (showing === "sometimes" && isRootFile(project, importer));
  return [isShell ? { kind: "with", site: binding ?? specifier, keepsArguments: true } : often("mount", specifier)];
}

function isRootFile(project: Project, file: ts.SourceFile): boolean {
  const importers = importsOf(project, file);
  const isMountedBy = (specifier: ts.StringLiteralLike): boolean =>
    !isComponentFile(specifier.getSourceFile()) &&
    mountsThrough(project, specifier).every(({ kind }) => kind === "with");
  return importers.length > 0 && importers.every(isMountedBy);
}

/** By their text: the compiler resolves an import of a component only where it has been taught to. */
function importsOf(project: Project, file: ts.SourceFile): ts.StringLiteralLike[] {
  const target = file.fileName;
  return (specifiersByName(programReach(project)).get(path.basename(target)) ?? []).filter((specifier) => {
    const importer = specifier.getSourceFile();
    if (isTestFile(project, importer)) return false;
    if (!specifier.text.startsWith(".")) return target.endsWith(specifier.text.replace(/^[^/]*/, ""));
    return path.posix.join(path.posix.dirname(importer.fileName), specifier.text) === target;
  });
}

const specifiersByName = perReach(({ files }) => {
  const found = new Map<string, ts.StringLiteralLike[]>();
  for (const specifier of files.flatMap(componentSpecifiersIn)) addTo(found, path.basename(specifier.text), specifier);
  return found;
});

const componentSpecifiersIn = memoizeByFile((file): ts.StringLiteralLike[] => {
  const named = [...indexOf(file).names].filter(([text]) => /\.(vue|svelte)$/.test(text));
  return named.flatMap(([, nodes]) => nodes.filter(ts.isStringLiteralLike));
});

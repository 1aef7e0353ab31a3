// How often templates mount a component: those of Vue and Svelte files, and of Angular classes.
import path from "node:path";
import ts from "typescript";
import { APPLICATION_CLASS } from "../../catalog/conventions.js";
import { callersOf, usesAnywhere } from "../../program/callers.js";
import { componentOf } from "../../program/components.js";
import { indexOf } from "../../program/file-index.js";
import { flowOf } from "../../program/flows.js";
import { callTaking } from "../../program/functions.js";
import { addTo } from "../../program/groups.js";
import { propertyOf } from "../../program/holders.js";
import { isModuleExport } from "../../program/imports.js";
import { memoize, memoizeByFile, type Project } from "../../program/project.js";
import { namesakesIn, perReach, programReach } from "../../program/reach.js";
import type { Entry } from "../../program/runs.js";
import { calleeName, declaredName, enclosingClass, isAssignment } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { isRootAt, mountAt } from "./mounts.js";
import { isComponentFile, tagKeyOf, tagsIn, tagsOfFile, type Tags } from "./templates.js";
import { often, type Trigger } from "./triggers.js";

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
  return [mountByTag(project, binding ?? specifier, name)];
}

/** How the template of a component file mounts what its script imports. */
function mountByTag(project: Project, binding: ts.Node, name: string): Entry<Trigger> {
  const importer = binding.getSourceFile();
  const showing = tagsOfFile(importer).get(tagKeyOf(name));
  // What the root's own conditions choose between is the shell, and a page to sign in.
  const isShell = showing === "always" || (showing === "sometimes" && isRootFile(project, importer));
  return isShell ? { kind: "with", site: binding, keepsArguments: true } : often("mount", binding);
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

/** How a component that is an object of options, or a mixin, is mounted. */
export function mountsOfOptions(project: Project, options: ts.Expression, depth = 0): readonly Entry<Trigger>[] {
  const file = options.getSourceFile();
  if (isRootAt(options)) return [{ kind: "with", site: options }];
  if (isComponentFile(file)) return mountsOfFile(project, file);
  const maker = callTaking(options);
  const flow = flowOf(maker && project.externals.wrapsFunction(calleeName(maker)) ? maker : options);
  const holder = flow.kind === "declared" && depth < 2 ? flow.holder : undefined;
  const uses = (holder ? usesAnywhere(project, holder).uses : []).filter(
    (use) =>
      !isTestFile(project, use.getSourceFile()) && !(isAssignment(use.parent) && isModuleExport(use.parent.left)),
  );
  const entries = uses.flatMap((use) => {
    const list = use.parent;
    const isMixedIn = ts.isArrayLiteralExpression(list) && declaredName(list.parent) === "mixins";
    return isMixedIn
      ? mountsOfOptions(project, list.parent.parent as ts.Expression, depth + 1)
      : [mountAt(project, use) ?? often("mount", use)];
  });
  entries.push(...(holder ? mountsByImports(project, holder) : []));
  return entries.length > 0 ? entries : [often("mount", options)];
}

function mountsByImports(project: Project, holder: ts.Declaration): Entry<Trigger>[] {
  return namesakesIn(programReach(project), declaredName(holder) ?? "").flatMap(({ parent }) =>
    ts.isImportSpecifier(parent) && isComponentFile(parent.getSourceFile())
      ? mountByTag(project, parent, parent.name.text)
      : [],
  );
}

/** How an Angular component is mounted: by its selector in templates, and by the code that names its class. */
export const mountsOfDecorated = memoize((project, owner: ts.ClassLikeDeclaration): readonly Entry<Trigger>[] => {
  const mentions = callersOf(project, owner).handovers.filter((use) => !isTestFile(project, use.getSourceFile()));
  if (APPLICATION_CLASS.test(owner.name?.text ?? "") || mentions.some(isRootAt)) return [{ kind: "start" }];
  const selector = tagKeyOf(metadataOf(owner, "selector") ?? "");
  const shown = (hostsByTag(programReach(project)).get(selector) ?? []).map(([host, showing]): Entry<Trigger> =>
    showing === "always" ? { kind: "instance", owner: host, keepsArguments: true } : often("mount", host.name ?? host),
  );
  const isListing = ({ parent }: ts.Node): boolean =>
    ts.isArrayLiteralExpression(parent) || ts.findAncestor(parent, ts.isDecorator) !== undefined;
  const entries = [
    ...shown,
    ...mentions.filter((use) => !isListing(use)).map((use) => mountAt(project, use) ?? often("mount", use)),
  ];
  return entries.length > 0 ? entries : [often("mount", owner.name ?? owner)];
});

function metadataOf(owner: ts.ClassLikeDeclaration, name: string): string | undefined {
  const [metadata] = (ts.getDecorators(owner) ?? []).flatMap(({ expression }) =>
    ts.isCallExpression(expression) ? expression.arguments.filter(ts.isObjectLiteralExpression) : [],
  );
  const value = metadata && propertyOf(metadata, name);
  return value && ts.isStringLiteralLike(value) ? value.text : undefined;
}

const hostsByTag = perReach(({ project, files }) => {
  const hosts = new Map<string, [ts.ClassLikeDeclaration, "always" | "sometimes"][]>();
  for (const file of files) {
    const templates = templatesIn(file);
    if (templates.size === 0 || isTestFile(project, file)) continue;
    for (const [host, { tags }] of templates) for (const [tag, showing] of tags) addTo(hosts, tag, [host, showing]);
  }
  return hosts;
});

/** A template in a file of its own is read again only when its class's file changes. */
const templatesIn = memoizeByFile((file) => {
  const templates = new Map<ts.ClassLikeDeclaration, { text: string; tags: Tags }>();
  for (const host of indexOf(file).classes) {
    const url = metadataOf(host, "templateUrl");
    const text = url?.endsWith(".html")
      ? ts.sys.readFile(path.join(path.dirname(file.fileName), url))
      : metadataOf(host, "template");
    if (text) templates.set(host, { text, tags: tagsIn(text, "angular") });
  }
  return templates;
});

/** Whether a template gives a function to an event: `@click="save"`, `on:click={save}`, `(click)="save()"`. */
export function isTemplateHandler(code: ts.Node, name: string): boolean {
  const [file, host] = [code.getSourceFile(), enclosingClass(code)];
  const template = componentOf(file)?.template ?? (host && templatesIn(file).get(host)?.text);
  if (template === undefined || !/^\w+$/.test(name)) return false;
  return new RegExp(String.raw`\s(@|v-on:|on:?|\()[\w.:|-]+\)?=("|\{)[^"}]*\b${name}\b`).test(template);
}

import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { readManifest } from "../../program/packages.js";
import { compilerPath, foldersUpFrom } from "../paths.js";
import { discoverProjects, type DiscoveredProject, type Discovery } from "../projects/discover.js";
import type { FileSelection } from "../projects/source-files.js";
import { packagesOf, type WorkspacePackage } from "./entry-points.js";

/** The code at a path, together with all the user's code that may use it. */
export interface Workspace extends Pick<Discovery, "problemsOf" | "skipped"> {
  readonly root: string;
  readonly projects: readonly DiscoveredProject[];
  readonly packages: readonly WorkspacePackage[];
  /** The source files at the path that was asked for. */
  readonly selected: ReadonlySet<string>;
  /** Broken tsconfigs and unreadable folders, as sentences. */
  readonly problems: readonly string[];
  /** Those of them that concern the selected files. */
  readonly selectedProblems: readonly string[];
}

export function loadWorkspace(target: string, choice: Partial<FileSelection> = {}): Workspace {
  const asked = discoverProjects(target, choice);
  const selected = new Set(asked.projects.flatMap(({ files }) => files));
  const start = compilerPath(fs.realpathSync(target));
  const folder = fs.statSync(start).isDirectory() ? start : path.dirname(start);
  const { root, discovery } = widen(start, folder, selected, choice) ?? { root: folder, discovery: asked };
  const projects = withReferencedFiles(discovery.projects);
  const problems = [...new Set([...asked.problems, ...discovery.problems])];
  const { problemsOf, skipped, problems: selectedProblems } = asked;
  return { root, projects, packages: packagesOf(projects), selected, problems, selectedProblems, problemsOf, skipped };
}

/** The widest enclosing monorepo or package that counts the selected files as its own. */
function widen(
  start: string,
  folder: string,
  selected: ReadonlySet<string>,
  choice: Partial<FileSelection>,
): { root: string; discovery: Discovery } | undefined {
  const above = foldersUpFrom(folder);
  const repository = above.findIndex((candidate) => fs.existsSync(path.join(candidate, ".git")));
  const folders = repository < 0 ? above : above.slice(0, repository + 1);
  const has = (name: string): string[] => folders.filter((candidate) => fs.existsSync(path.join(candidate, name)));
  const nearest = [...has("package.json").slice(0, 1), ...has("tsconfig.json").slice(0, 1)];
  const roots = new Set([...folders.filter(isMonorepoRoot), ...nearest].sort((a, b) => a.length - b.length));
  for (const root of roots) {
    if (root === start) return undefined;
    const discovery = discoverProjects(root, choice);
    const found = new Set(discovery.projects.flatMap(({ files }) => files));
    if ([...selected].every((file) => found.has(file))) return { root, discovery };
  }
  return undefined;
}

function isMonorepoRoot(folder: string): boolean {
  const markers = ["pnpm-workspace.yaml", "lerna.json", "nx.json", "rush.json"];
  if (markers.some((name) => fs.existsSync(path.join(folder, name))) || readManifest(folder)?.workspaces) return true;
  return /"references"\s*:/.test(ts.sys.readFile(path.join(folder, "tsconfig.json")) ?? "");
}

/** A referenced project, or an included file, may lie outside the root. It is the user's code all the same. */
function withReferencedFiles(projects: readonly DiscoveredProject[]): DiscoveredProject[] {
  const placed = new Set(projects.flatMap(({ files }) => files));
  return projects.map((project) => {
    const isNew = (file: string): boolean => !placed.has(file) && !/\/node_modules\/|\.d\.[cm]?ts$|\.json$/.test(file);
    const others = project.commandLine.fileNames.filter(isNew);
    for (const file of others) placed.add(file);
    return { ...project, files: [...project.files, ...others] };
  });
}

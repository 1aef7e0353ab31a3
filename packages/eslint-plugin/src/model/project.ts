import type ts from "typescript";
import { DOM } from "../catalog/dom.js";
import { isListed } from "../catalog/index.js";
import { PAIRED_REMOVAL } from "../catalog/subscribe-names.js";
import type { Externals, Project } from "../program/project.js";
import { DEFAULT_SETTINGS, type Settings } from "./settings.js";

const EXTERNALS: Externals = {
  wrapsFunction: (name) => isListed("wrappers", name),
  ignoresFunction: (name) => PAIRED_REMOVAL.test(name),
  isGlobalMethod: (name) => Object.hasOwn(DOM.methods, name),
};

const projects = new WeakMap<ts.Program, Map<Settings, Project>>();
const settingsByProject = new WeakMap<Project, Settings>();

/** A program as the analyses see it. Each set of settings has caches of its own. */
export function projectOf(program: ts.Program, settings = DEFAULT_SETTINGS): Project {
  const bySettings = projects.get(program) ?? new Map<Settings, Project>();
  const project = bySettings.get(settings) ?? { program, checker: program.getTypeChecker(), externals: EXTERNALS };
  projects.set(program, bySettings.set(settings, project));
  settingsByProject.set(project, settings);
  return project;
}

export function settingsOf(project: Project): Settings {
  return settingsByProject.get(project) ?? DEFAULT_SETTINGS;
}

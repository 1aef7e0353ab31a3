import type ts from "typescript";
import { BUILT_IN_LIBRARIES, type Library } from "./libraries/event-apis.js";

/** One state of a program. An edit makes a new one, so whatever is cached on it cannot go stale. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly libraries: readonly Library[];
}

const projects = new WeakMap<ts.Program, Project>();

export function projectOf(program: ts.Program): Project {
  let project = projects.get(program);
  if (!project) {
    project = { program, checker: program.getTypeChecker(), libraries: BUILT_IN_LIBRARIES };
    projects.set(program, project);
  }
  return project;
}

/** Caches an answer for as long as its project lives. */
export function memoize<Key extends object, Value>(
  compute: (project: Project, key: Key) => Value,
): (project: Project, key: Key) => Value {
  const caches = new WeakMap<Project, Map<Key, Value>>();
  return (project, key) => {
    let cache = caches.get(project);
    if (!cache) caches.set(project, (cache = new Map<Key, Value>()));
    if (cache.has(key)) return cache.get(key) as Value;
    const value = compute(project, key);
    cache.set(key, value);
    return value;
  };
}

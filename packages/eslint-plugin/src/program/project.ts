import type ts from "typescript";

/** What only knowledge of libraries can tell about a function that has no body in the program. */
export interface Externals {
  /** Whether it gives back a function that runs the one which it is given. */
  wrapsFunction(name: string): boolean;
  /** Whether it takes a function without ever running it. */
  ignoresFunction(name: string): boolean;
  /** Whether it acts on the global object when it is called bare, so that it stands for that object. */
  isGlobalMethod(name: string): boolean;
}

/** One state of a program. An edit makes a new one, so whatever is cached on it cannot go stale. */
export interface Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly externals: Externals;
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

/** Caches an answer that rests on one file's syntax alone. It outlasts a project: an edit keeps the other files. */
export function memoizeByFile<Value>(compute: (file: ts.SourceFile) => Value): (file: ts.SourceFile) => Value {
  const cache = new WeakMap<ts.SourceFile, Value>();
  return (file) => {
    let value = cache.get(file);
    if (value === undefined) cache.set(file, (value = compute(file)));
    return value;
  };
}

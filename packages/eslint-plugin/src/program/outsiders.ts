import ts from "typescript";
import { callersOf, type Callable } from "./callers.js";
import { isInPublishedPackage } from "./packages.js";
import { memoize } from "./project.js";
import { isTestFile } from "./test-files.js";

/**
 * Whether a function's or a class's users are other people's code: it is published, or only tests use it. What a
 * decorator marks is used by a framework.
 */
export const isForOutsiders = memoize((project, callable: Callable): boolean => {
  if (ts.findAncestor(callable, (node) => ts.canHaveDecorators(node) && ts.getDecorators(node) !== undefined)) {
    return false;
  }
  const { calls, handovers, isOpen } = callersOf(project, callable);
  const isUsed = [...calls, ...handovers].some((use) => !isTestFile(project, use.getSourceFile()));
  return !isUsed || (isOpen && isInPublishedPackage(project, callable.getSourceFile()));
});

import path from "node:path";
import ts from "typescript";
import { nearestFolderWith } from "./folders.js";
import { memoize, type Project } from "./project.js";
import { importedModuleOf, isFunctionValue, rootOf } from "./syntax.js";

const TEST_FILE = /[.-](test|spec)\.\w+$|\.(cy|e2e|stories)\.\w+$/;
const TEST_FOLDER = /^(tests?|specs?|e2e|cypress|test-?(utils|helpers)|__(tests?|mocks|fixtures)__)$/;
const SCRIPT_FOLDER = /^(scripts|examples?|bench(marks?)?)$/;
const TEST_RUNNER = /^(vitest|mocha|ava|tape?|(node|bun):test|@jest\/globals|@playwright\/test|@testing-library\/.*)$/;
const TEST_FUNCTION = /^(describe|it|test|suite)$/;

/** Whether a file is a test, or is there for tests: by its name, its folder, its imports or the tests it declares. */
export const isTestFile = memoize((project, file: ts.SourceFile): boolean => {
  return (
    TEST_FILE.test(file.fileName) ||
    file.statements.some((statement) => TEST_RUNNER.test(importedModuleOf(statement) ?? "") || isTest(statement)) ||
    isInTestFolder(project, file) === true
  );
});

/** `it("does this", () => {})`, `describe.skip("that", () => {})`. */
function isTest(statement: ts.Statement): boolean {
  if (!ts.isExpressionStatement(statement) || !ts.isCallExpression(statement.expression)) return false;
  const runner = rootOf(statement.expression.expression);
  const [title, ...rest] = statement.expression.arguments;
  const isTitled = title !== undefined && (ts.isStringLiteralLike(title) || ts.isTemplateExpression(title));
  return isTitled && ts.isIdentifier(runner) && TEST_FUNCTION.test(runner.text) && rest.some(isFunctionValue);
}

/** Whether a file is an example, a benchmark or a script for the project's own developers, by its folder. */
export function isDeveloperScript(project: Project, file: ts.SourceFile): boolean {
  // An example often is a package of its own.
  const [, aboveExamples] = /^(.*)\/examples\//.exec(file.fileName) ?? [];
  if (aboveExamples !== undefined && isProjectRoot(aboveExamples)) return true;
  return isInScriptFolder(project, file) === true;
}

const isInTestFolder = nearestFolderWith((folder) => isOwnFolderNamed(TEST_FOLDER, folder));
const isInScriptFolder = nearestFolderWith((folder) => isOwnFolderNamed(SCRIPT_FOLDER, folder));

/** Only a project's own folders count: one that is checked out under `~/test` is not all tests. */
function isOwnFolderNamed(name: RegExp, folder: string): boolean | undefined {
  if (name.test(path.basename(folder)) && isInProject(path.dirname(folder))) return true;
  return isProjectRoot(folder) ? false : undefined;
}

function isInProject(folder: string): boolean {
  const parent = path.dirname(folder);
  return isProjectRoot(folder) || (parent !== folder && isInProject(parent));
}

/** Looser than the root of a package: a tsconfig is enough. A package.json among fixtures is one of them. */
function isProjectRoot(folder: string): boolean {
  const has = (name: string): boolean => ts.sys.fileExists(path.join(folder, name));
  return has("tsconfig.json") || (has("package.json") && path.basename(folder) !== "fixtures");
}

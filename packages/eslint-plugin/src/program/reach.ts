import ts from "typescript";
import { bindingNameOf, isPrivateField } from "./bindings.js";
import { indexOf, type NameNode } from "./file-index.js";
import { addTo } from "./groups.js";
import { isOwnSource } from "./packages.js";
import { memoize, memoizeByFile, type Project } from "./project.js";
import { declarationOf } from "./symbols.js";
import { callOf, expressionNamedBy, hasModifier, isFunctionValue } from "./syntax.js";
import { classesAbove } from "./types.js";

/** The code that an analysis can read and a migration can edit: one file for a rule, all of them for the codemod. */
export interface Reach {
  readonly project: Project;
  readonly files: readonly ts.SourceFile[];
  /** Whether code outside `files` can get hold of a class, member or variable. */
  isExposed(declaration: ts.Node): boolean;
}

/** All the user's code in a program, taken to be all there is. */
export function programReach(project: Project): Reach {
  return reachOfProgram(project, project.program);
}

const reachOfProgram = memoize((project, program: ts.Program): Reach => {
  return { project, files: program.getSourceFiles().filter(isOwnSource), isExposed: () => false };
});

/** Caches an answer for as long as its reach lives. */
export function perReach<Value>(compute: (reach: Reach) => Value): (reach: Reach) => Value {
  const values = new WeakMap<Reach, { value: Value }>();
  return (reach) => {
    let known = values.get(reach);
    if (!known) values.set(reach, (known = { value: compute(reach) }));
    return known.value;
  };
}

const filesByName = perReach(({ files }) => {
  const found = new Map<string, ts.SourceFile[]>();
  for (const file of files) for (const name of indexOf(file).names.keys()) addTo(found, name, file);
  return found;
});

const lookUpsIn = perReach(() => ({ count: 0 }));

// An edit asks about a few names, and a run over a codebase about thousands. Only that repays an index of all.
const LOOK_UPS_WITHOUT_INDEX = 100;

/** Every identifier, private name and string with this text. */
export function namesakesIn(reach: Reach, name: string): readonly NameNode[] {
  const isIndexed = reach.files.length > 1 && lookUpsIn(reach).count++ > LOOK_UPS_WITHOUT_INDEX;
  const found: NameNode[] = [];
  for (const file of isIndexed ? (filesByName(reach).get(name) ?? []) : reach.files) {
    for (const node of indexOf(file).names.get(name) ?? []) found.push(node);
  }
  return found;
}

/** Whether an import or an export can give a declaration another name. Finding all those names is costly. */
function mayBeRenamed(reach: Reach, declaration: ts.Declaration): boolean {
  if (ts.isExportAssignment(declaration) || hasModifier(declaration, ts.ModifierFlags.Default)) return true;
  if (ts.isClassElement(declaration) || ts.isTypeElement(declaration) || ts.isParameter(declaration)) return false;
  if (!ts.isExternalModule(declaration.getSourceFile())) return true;
  return namesakesIn(reach, bindingNameOf(declaration) ?? "").some(
    ({ parent }) =>
      (parent as Partial<ts.BindingElement>).propertyName !== undefined ||
      ts.isExportAssignment(parent) ||
      ts.isImportEqualsDeclaration(parent.parent) ||
      (ts.isPropertyAccessExpression(parent) && ts.isCallExpression(parent.expression)),
  );
}

/** A declaration's own name, and the others under which imports and exports know it. */
export function namesOf(reach: Reach, declaration: ts.Declaration): ReadonlySet<string> {
  const names = new Set([bindingNameOf(declaration) ?? ""]);
  if (reach.files.length < 2 || !mayBeRenamed(reach, declaration)) return names;
  for (const name of aliasesOf(reach).get(declaration) ?? []) names.add(name);
  return names;
}

const aliasesOf = perReach(({ project, files }) => {
  const aliases = new Map<ts.Node | undefined, string[]>();
  for (const name of files.flatMap(renamingsInFile)) addTo(aliases, declarationOf(project, name), name.text);
  return aliases;
});

const renamingsInFile = memoizeByFile(({ statements }) => statements.flatMap(renamingsIn));

function renamingsIn(statement: ts.Statement): readonly ts.Identifier[] {
  const renamed = (list: ts.Node | undefined): ts.Identifier[] => {
    const isList = list && (ts.isNamedImports(list) || ts.isNamedExports(list) || ts.isObjectBindingPattern(list));
    const elements = isList ? [...list.elements] : [];
    return elements.flatMap(({ propertyName, name }) => (propertyName && ts.isIdentifier(name) ? [name] : []));
  };
  if (ts.isImportEqualsDeclaration(statement)) return [statement.name];
  if (ts.isExportDeclaration(statement)) return renamed(statement.exportClause);
  if (ts.isImportDeclaration(statement)) {
    const { name, namedBindings } = statement.importClause ?? {};
    return [...(name ? [name] : []), ...renamed(namedBindings)];
  }
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations
    .filter(({ initializer }) => initializer?.getText().startsWith("require("))
    .flatMap(({ name }) => (ts.isIdentifier(name) ? [name] : renamed(name)));
}

const referencesByName = perName(groupByDeclaration);

/** The names that refer to a declaration, in imports, exports and types too, without the name that declares it. */
export function referencesIn(reach: Reach, declaration: ts.Declaration): readonly NameNode[] {
  return [...namesOf(reach, declaration)].flatMap((name) => referencesByName(reach, name).get(declaration) ?? []);
}

function groupByDeclaration(reach: Reach, name: string): Map<ts.Node | undefined, NameNode[]> {
  const groups = new Map<ts.Node | undefined, NameNode[]>();
  for (const node of namesakesIn(reach, name)) {
    if (ts.isStringLiteralLike(node) && !ts.isElementAccessExpression(node.parent)) continue;
    const declaration = declarationOf(reach.project, node);
    if (declaration !== node.parent) addTo(groups, declaration, node);
  }
  return groups;
}

/** Whether a name only passes a declaration from one module to another. */
export function isModuleLink({ parent }: ts.Node): boolean {
  return (
    ts.isImportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isExportSpecifier(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isExportAssignment(parent)
  );
}

/** The expressions that read, write or call a variable, function or member: `a.name`, not just `name`. */
export function usesIn(reach: Reach, declaration: ts.Declaration): ts.Expression[] {
  const isRequired = ({ parent }: ts.Node): boolean => ts.isBindingElement(parent) || ts.isVariableDeclaration(parent);
  const isDeclaring = (name: ts.Node): boolean =>
    isRequired(name) && (name.parent as ts.BindingElement).initializer !== name;
  return referencesIn(reach, declaration)
    .filter((name) => !isModuleLink(name) && !isDeclaring(name))
    .map(expressionNamedBy);
}

/** Every call of a named function or method; nothing if it is also used as a value, or by code out of reach. */
export function callSitesOf(reach: Reach, callable: ts.SignatureDeclaration): ts.CallExpression[] | undefined {
  const isStored = ts.isVariableDeclaration(callable.parent) || ts.isPropertyDeclaration(callable.parent);
  const declaration = isFunctionValue(callable) && isStored ? callable.parent : callable;
  if (isFunctionValue(declaration) || bindingNameOf(declaration) === undefined || reach.isExposed(declaration)) {
    return undefined;
  }
  if (ts.isClassElement(declaration) && mayBeCalledAsAnother(reach, declaration)) return undefined;
  const calls = usesIn(reach, declaration).map(callOf);
  return calls.every((call) => call !== undefined) ? calls : undefined;
}

/** Caches an answer about a name for as long as its reach lives. */
export function perName<Value>(compute: (reach: Reach, name: string) => Value): (reach: Reach, name: string) => Value {
  const answersOf = perReach(() => new Map<string, Value>());
  return (reach, name) => {
    const answers = answersOf(reach);
    if (!answers.has(name)) answers.set(name, compute(reach, name));
    return answers.get(name) as Value;
  };
}

/** A method also runs for calls of its namesake on an interface, a base class or `any`. */
function mayBeCalledAsAnother(reach: Reach, method: ts.ClassElement): boolean {
  if (isPrivateField(method)) return false;
  const { project } = reach;
  const relatives = classesAbove(project, method.parent as ts.ClassLikeDeclaration);
  return namesakesIn(reach, bindingNameOf(method) ?? "").some((name) => {
    if (!ts.isPropertyAccessExpression(name.parent) || name.parent.name !== name) return false;
    const target = declarationOf(project, name);
    return (
      !target || ts.isTypeElement(target) || (target !== method && relatives.some((base) => base === target.parent))
    );
  });
}

import path from "node:path";
import ts from "typescript";
import { RUNTIME_PACKAGE } from "../catalog/event-safety.js";
import { isComponentPath } from "../program/components.js";
import { indexOf } from "../program/file-index.js";
import { memoize, type Project } from "../program/project.js";
import { declaredName, importedModuleOf } from "../program/syntax.js";
import { braced } from "./braces.js";
import { insertAfter, insertAt, type TextEdit } from "./edits.js";
import { attachedComments, insertLinesAfter, insertLinesBefore } from "./lines.js";
import { freeName } from "./members.js";
import { indentationOf, quoted, startsLine, styleOf } from "./style.js";

const resolutions = memoize((): Map<string, boolean> => new Map());
/** By compiler options, which outlast an edit. What is not found may be installed at any time. */
const installed = new WeakMap<ts.CompilerOptions, Set<string>>();

/** Whether the compiler finds the runtime, or one of its entries, from a file. */
export function runtimeResolves(project: Project, file: ts.SourceFile, specifier = RUNTIME_PACKAGE): boolean {
  const known = resolutions(project, project);
  const key = path.join(path.dirname(file.fileName), specifier);
  const options = project.program.getCompilerOptions();
  const found = installed.get(options) ?? new Set<string>();
  const resolves =
    known.get(key) ??
    (found.has(key) || !!ts.resolveModuleName(specifier, path.resolve(file.fileName), options, ts.sys).resolvedModule);
  known.set(key, resolves);
  if (resolves) installed.set(options, found.add(key));
  return resolves;
}

type ImportSyntax = "import" | "require" | "import-require";

/** How a file imports; nothing for a script, which an import would turn into a module. */
export function importSyntaxOf(project: Project, file: ts.SourceFile): ImportSyntax | undefined {
  if (!(file.flags & ts.NodeFlags.JavaScriptFile)) {
    const isCommonJs = file.impliedNodeFormat === ts.ModuleKind.CommonJS || file.fileName.endsWith(".cts");
    if (isCommonJs && project.program.getCompilerOptions().verbatimModuleSyntax) return "import-require";
    return ts.isExternalModule(file) ? "import" : undefined;
  }
  if (file.fileName.endsWith(".mjs") || isComponentPath(file.fileName) || file.statements.some(isModuleSyntax))
    return "import";
  const { names } = indexOf(file);
  if (file.fileName.endsWith(".cjs") || names.has("require") || names.has("exports")) return "require";
  return file.impliedNodeFormat === ts.ModuleKind.ESNext ? "import" : undefined;
}

function isModuleSyntax(statement: ts.Statement): boolean {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) return true;
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  return ts.isExportAssignment(statement) || !!modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

interface Binding {
  readonly name: string;
  readonly local: string;
  readonly isType: boolean;
}

/** Collects the names that new code in a file needs, and writes their imports. */
export class Imports {
  readonly #file: ts.SourceFile;
  readonly #syntax: ImportSyntax | undefined;
  readonly #wanted = new Map<string, Binding[]>();

  constructor(project: Project, file: ts.SourceFile) {
    this.#file = file;
    this.#syntax = importSyntaxOf(project, file);
  }

  /** How to write an exported value in this file. */
  value(name: string, specifier = RUNTIME_PACKAGE): string {
    if (this.#syntax !== "import-require") return this.#bind(name, specifier, false);
    return `${this.#bind("*", specifier, false)}.${name}`;
  }

  /** How to write an exported type in this file. `hint` names a default export. */
  type(name: string, specifier = RUNTIME_PACKAGE, hint = name): string {
    if (styleOf(this.#file).isTypeScript) return this.#bind(name, specifier, true, hint);
    return `import(${quoted(specifier, styleOf(this.#file))}).${name}`;
  }

  edits(): TextEdit[] {
    return [...this.#wanted].flatMap(([specifier, bindings]) => {
      const values = bindings.filter(({ isType }) => !isType);
      const types = bindings.filter(({ isType }) => isType);
      const isDefault = ({ name }: Binding): boolean => name === "default";
      const canShare = values.length > 0 && this.#syntax === "import";
      const named = types.filter((type) => !isDefault(type));
      const all = [...(canShare ? [[...values, ...named]] : [values, named]), types.filter(isDefault)];
      const groups = all.filter((group) => group.length > 0);
      return groups.map((group) => this.#extend(specifier, group) ?? this.#declare(specifier, group));
    });
  }

  #bind(name: string, specifier: string, isType: boolean, hint = name): string {
    const bindings = this.#wanted.get(specifier) ?? [];
    const wanted = bindings.find((binding) => binding.name === name && (isType || !binding.isType));
    const known = wanted?.local ?? this.#existing(name, specifier, isType);
    if (known !== undefined) return known;
    const candidates = name === "*" ? ["eventSafety"] : [hint, isType ? `${hint}Type` : `${hint}FromEventSafety`];
    const local = freeName(candidates, (candidate) => this.#isTaken(candidate));
    this.#wanted.set(specifier, [...bindings, { name, local, isType }]);
    return local;
  }

  #isTaken(name: string): boolean {
    if ([...this.#wanted.values()].flat().some(({ local }) => local === name)) return true;
    const isMember = (node: ts.Node): boolean =>
      ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
    return (indexOf(this.#file).names.get(name) ?? []).some((node) => ts.isIdentifier(node) && !isMember(node));
  }

  #existing(name: string, specifier: string, isType: boolean): string | undefined {
    for (const statement of this.#importsOf(specifier)) {
      if (name === "*" && ts.isImportEqualsDeclaration(statement)) return statement.name.text;
      for (const element of bindingListOf(statement)?.elements ?? []) {
        const local = declaredName(element);
        if ((element.propertyName ?? element.name).getText() !== name || local === undefined) continue;
        if ((isType || !ts.isTypeOnlyImportOrExportDeclaration(element)) && !this.#isShadowed(local)) return local;
      }
    }
    return undefined;
  }

  #isShadowed(name: string): boolean {
    const declares = ({ parent }: ts.Node): boolean => declaredName(parent) === name && !ts.isExpression(parent);
    return (indexOf(this.#file).names.get(name) ?? []).filter(declares).length > 1;
  }

  #importsOf(specifier: string): ts.Statement[] {
    return this.#file.statements.filter((statement) => importedModuleOf(statement) === specifier);
  }

  #extend(specifier: string, bindings: readonly Binding[]): TextEdit | undefined {
    if (bindings.some(({ name }) => name === "default")) return undefined;
    for (const statement of this.#importsOf(specifier)) {
      const last = bindingListOf(statement)?.elements.at(-1);
      // A `require` further down would run after the new code.
      if (!last || (ts.isVariableStatement(statement) && !this.#leadingImports().includes(statement))) continue;
      const isTypeOnly = ts.isImportSpecifier(last) && ts.isTypeOnlyImportOrExportDeclaration(last.parent.parent);
      if (isTypeOnly !== bindings[0]?.isType) continue;
      const separator = startsLine(last) ? `,${styleOf(this.#file).newline}${indentationOf(last)}` : ", ";
      return insertAfter(
        last,
        this.#elements(bindings)
          .map((element) => separator + element)
          .join(""),
      );
    }
    return undefined;
  }

  /** The first binding decides whether the statement as a whole is `import type`. */
  #elements(bindings: readonly Binding[]): string[] {
    return bindings.map(({ name, local, isType }) => {
      const element = name === local ? name : `${name}${this.#syntax === "require" ? ":" : " as"} ${local}`;
      return isType && !bindings[0]?.isType ? `type ${element}` : element;
    });
  }

  #statement(specifier: string, bindings: readonly Binding[]): string {
    const source = quoted(specifier, styleOf(this.#file));
    const list = braced(this.#file, this.#elements(bindings));
    const [first] = bindings;
    if (first?.isType)
      return `import type ${bindings.length === 1 && first.name === "default" ? first.local : list} from ${source}`;
    if (first?.name === "*") return `import ${first.local} = require(${source})`;
    return this.#syntax === "require" ? `const ${list} = require(${source})` : `import ${list} from ${source}`;
  }

  #leadingImports(): ts.Statement[] {
    const code = this.#file.statements.filter((statement) => !isDirective(statement));
    const end = code.findIndex((statement) => importedModuleOf(statement) === undefined);
    return end < 0 ? code : code.slice(0, end);
  }

  #declare(specifier: string, bindings: readonly Binding[]): TextEdit {
    const file = this.#file;
    const line = this.#statement(specifier, bindings) + styleOf(file).semicolon;
    const imports = this.#leadingImports();
    const previous = imports.findLast((other) => sortKey(importedModuleOf(other) ?? "") <= sortKey(specifier));
    if (previous) return insertLinesAfter(previous, [line]);
    // A comment above the first import is usually the file's header.
    const [first] = imports;
    if (first) return (attachedComments(first).length > 0 ? insertLinesAfter : insertLinesBefore)(first, [line]);
    const code = file.statements.find((statement) => !isDirective(statement));
    return code ? insertLinesBefore(code, [line, ""]) : insertAt(file, file.end, line);
  }
}

/** Built-ins, then packages, then relative paths: the order that import sorters agree on. */
function sortKey(specifier: string): string {
  if (specifier.startsWith("node:")) return `0${specifier}`;
  return specifier.startsWith(".") ? `2${specifier}` : `1${specifier}`;
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

/** The braces of `import { a } from` or of `const { a } = require()`. */
export function bindingListOf(statement: ts.Statement): ts.NamedImports | ts.ObjectBindingPattern | undefined {
  if (ts.isImportDeclaration(statement)) {
    const bindings = statement.importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? bindings : undefined;
  }
  const name = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0]?.name : undefined;
  return name && ts.isObjectBindingPattern(name) ? name : undefined;
}

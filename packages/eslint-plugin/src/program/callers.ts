// Who calls a function, or constructs a class, anywhere in the program.
import ts from "typescript";
import { bindingNameOf, classOfField, isPrivateField } from "./bindings.js";
import { codeAround, ownNodesOf, wrappedBy } from "./calls.js";
import { moduleSymbolOf } from "./compiler-internals.js";
import { codeReturning, flowOf } from "./flows.js";
import { callTaking, hasBody, type Implementation } from "./functions.js";
import { isExported, memberReadBy, usesOf } from "./holders.js";
import { isModuleExport } from "./imports.js";
import { declarationsAbove } from "./inheritance.js";
import { isEntryPoint, isInPublishedPackage, isOwnSource } from "./packages.js";
import { memoize, type Project } from "./project.js";
import { namesakesIn, namesOf, programReach, usesIn } from "./reach.js";
import { declarationOf } from "./symbols.js";
import {
  calleeName,
  callOf,
  expressionNamedBy,
  isAssignment,
  isFunctionValue,
  memberName,
  unwrap,
  type MemberAccess,
} from "./syntax.js";
import { isTestFile } from "./test-files.js";

export type Invocation = ts.CallExpression | ts.NewExpression;
export type Callable = Implementation | ts.ClassLikeDeclaration;

export interface Callers {
  readonly calls: readonly Invocation[];
  /** Where it is given to other code, which may call it: as an argument, a JSX tag or attribute, a member. */
  readonly handovers: readonly ts.Expression[];
  /** There may be more: it is published, unused, called through `any`, or too common a name to look up. */
  readonly isOpen: boolean;
}

// Each member of the same name costs a look at a type.
const MAX_NAMESAKES = 300;
const MAX_FOLLOWED = 24;

/** Follows the function through variables, `bind`, wrappers and returns, and a method through what it overrides. */
export const callersOf = memoize((project, callable: Callable): Callers => {
  if (ts.isConstructorDeclaration(callable)) return callersOf(project, callable.parent);
  const search = new Search(project, callable);
  const isExpression = isFunctionValue(callable) || ts.isClassExpression(callable);
  if (isExpression) search.value(callable);
  if (!isExpression || callable.name) search.holder(callable);
  const { calls, handovers } = search;
  return { calls, handovers, isOpen: search.isOpen || calls.length + handovers.length === 0 };
});

class Search {
  readonly calls: Invocation[] = [];
  readonly handovers: ts.Expression[] = [];
  isOpen = false;
  readonly #project: Project;
  readonly #callable: Callable;
  readonly #followed = new Set<ts.Node>();

  constructor(project: Project, callable: Callable) {
    this.#project = project;
    this.#callable = callable;
  }

  holder(declaration: ts.Declaration): void {
    if (!this.#visits(declaration)) return;
    const found = usesAnywhere(this.#project, declaration);
    this.isOpen ||= found.isOpen;
    for (const use of found.uses) this.value(use);
  }

  value(expression: ts.Expression): void {
    const { parent } = expression;
    if (ts.isExpressionWithTypeArguments(parent)) this.#subclass(parent);
    else if (!ts.isTypeNode(parent) && !ts.isQualifiedName(parent) && !ts.isJsxClosingElement(parent))
      this.#follow(expression);
  }

  #follow(expression: ts.Expression): void {
    const flow = flowOf(expression);
    switch (flow.kind) {
      case "unused":
        break;
      case "called":
        this.calls.push(flow.call);
        break;
      case "member":
        this.#member(flow.access);
        break;
      case "declared":
        this.holder(flow.holder);
        break;
      case "assigned":
        this.#assigned(flow.assignment, expression);
        break;
      case "returned":
        this.#returned(flow.code, expression);
        break;
      case "argument":
        if (ts.isCallExpression(flow.call) && wrappedBy(this.#project, flow.call) === flow.value) this.value(flow.call);
        else if (!this.#project.externals.ignoresFunction(calleeName(flow.call))) this.handovers.push(flow.value);
        break;
      case "contained":
        if (flow.member && isPlainObject(flow.container)) this.holder(flow.member);
        else this.handovers.push(expression);
        break;
      case "other":
        this.handovers.push(flow.value);
    }
  }

  #visits(node: ts.Node): boolean {
    if (this.#followed.has(node)) return false;
    this.isOpen ||= this.#followed.size >= MAX_FOLLOWED;
    return this.#followed.size < MAX_FOLLOWED && !!this.#followed.add(node);
  }

  #member(access: MemberAccess): void {
    const [name, call] = [memberName(access), callOf(access)];
    if (call && name === "bind") this.value(call);
    else if (call && (name === "call" || name === "apply")) this.handovers.push(access.expression);
  }

  #assigned({ left, parent }: ts.BinaryExpression, value: ts.Expression): void {
    if (isModuleExport(left)) {
      this.isOpen ||= isFunctionValue(unwrap(value)) || ts.isClassExpression(unwrap(value));
      return;
    }
    const holder = declarationOf(this.#project, left);
    if (holder && isOwnSource(holder.getSourceFile())) this.holder(holder);
    else this.handovers.push(value);
    if (!ts.isExpressionStatement(parent)) this.value(left.parent as ts.Expression);
  }

  #returned(code: Implementation, value: ts.Expression): void {
    if (!this.#visits(code)) return;
    // A search of its own could come back to this one.
    const makers = new Search(this.#project, code);
    for (const followed of this.#followed) if (followed !== code) makers.#followed.add(followed);
    if (isFunctionValue(code)) makers.value(code);
    else makers.holder(code);
    if (makers.isOpen || makers.handovers.length > 0) this.handovers.push(value);
    for (const call of makers.calls) this.value(call);
  }

  #subclass({ parent: clause }: ts.ExpressionWithTypeArguments): void {
    if (!ts.isHeritageClause(clause) || clause.token !== ts.SyntaxKind.ExtendsKeyword) return;
    const subclass = clause.parent;
    if (!ts.isClassLike(subclass) || !ts.isClassLike(this.#callable)) return;
    const own = subclass.members.filter(ts.isConstructorDeclaration).find(hasBody);
    const isSuper = ({ expression }: ts.CallExpression): boolean => expression.kind === ts.SyntaxKind.SuperKeyword;
    if (own) this.calls.push(...ownNodesOf(this.#project, own).calls.filter(isSuper));
    else if (ts.isClassExpression(subclass)) this.value(subclass);
    else {
      const before = this.calls.length + this.handovers.length;
      this.holder(subclass);
      this.isOpen ||= before === this.calls.length + this.handovers.length;
    }
  }
}

/** An object literal that no type stands for, so that each use of a member names the member itself. */
function isPlainObject(literal: ts.Expression): boolean {
  const { parent } = literal;
  if (isAssignment(parent)) return isModuleExport(parent.left);
  if (ts.isVariableDeclaration(parent)) return !parent.type;
  const code = codeReturning(literal);
  return code !== undefined && !code.type && !callTaking(code);
}

interface Uses {
  readonly uses: readonly ts.Expression[];
  /** There may be uses that the program does not show. */
  readonly isOpen: boolean;
}

/** The expressions that use a variable, function or member, also under the declarations that it overrides. */
export const usesAnywhere = memoize((project, declaration: ts.Declaration): Uses => {
  const first = firstOverloadOf(project, declaration);
  if (isConfinedToFile(project, first)) return { uses: usesOf(project, first), isOpen: false };
  const reach = programReach(project);
  const namesakes = namesakesIn(reach, bindingNameOf(first) ?? "");
  if (namesakes.filter((node) => expressionNamedBy(node) !== node).length > MAX_NAMESAKES)
    return { uses: usesOf(project, first), isOpen: true };
  const above = declarationsAbove(project, first);
  const isUntyped = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node && !declarationOf(project, node);
  const read = namesakes.flatMap(({ parent }) =>
    ts.isBindingElement(parent) && memberReadBy(project, parent) === first ? usesOf(project, parent) : [],
  );
  let isOpen: boolean | undefined;
  return {
    uses: [...new Set([...[first, ...above].flatMap((each) => usesIn(reach, each)), ...read])],
    // Many ask only for the uses.
    get isOpen() {
      return (isOpen ??=
        above.some((each) => !isOwnSource(each.getSourceFile())) ||
        namesakes.some((node) => isUntyped(node) && !isTestFile(project, node.getSourceFile())) ||
        isPublishedApi(project, first));
    },
  };
});

/** References lead to the first of a function's overloads. */
function firstOverloadOf(project: Project, declaration: ts.Declaration): ts.Declaration {
  const isOverloadable = ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration);
  return (isOverloadable && declaration.name && declarationOf(project, declaration.name)) || declaration;
}

/** Whether no other file can name a declaration. */
function isConfinedToFile(project: Project, declaration: ts.Declaration): boolean {
  if (isPrivateField(declaration)) return true;
  const isMember =
    ts.isClassElement(declaration) || ts.isObjectLiteralElement(declaration) || ts.isTypeElement(declaration);
  if (isMember || classOfField(declaration) || ts.isExportAssignment(declaration) || ts.isExpression(declaration)) {
    return isFunctionValue(declaration) || ts.isClassExpression(declaration);
  }
  if (codeAround(declaration)) return true;
  const file = declaration.getSourceFile();
  return ts.isExternalModule(file) && !isExported(project, declaration);
}

/** Whether the entry point of a package that others import exports a declaration, or the class that it is a member of. */
function isPublishedApi(project: Project, declaration: ts.Declaration): boolean {
  if (!isInPublishedPackage(project, declaration.getSourceFile())) return false;
  return isEntryExport(
    project,
    ts.isClassElement(declaration) && ts.isClassLike(declaration.parent) ? declaration.parent : declaration,
  );
}

/** Only the exports that can have its name are resolved: an entry point has hundreds. */
const isEntryExport = memoize((project, declaration: ts.Declaration): boolean => {
  const { checker } = project;
  const names = namesOf(programReach(project), declaration);
  return entryExportsOf(project, project.program).some((symbol) => {
    if (symbol.name !== "default" && !names.has(symbol.name)) return false;
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return target.declarations?.includes(declaration);
  });
});

const entryExportsOf = memoize((project, program: ts.Program): readonly ts.Symbol[] => {
  const entries = program.getSourceFiles().filter((file) => isOwnSource(file) && isEntryPoint(project, file));
  return entries.flatMap((file) => {
    const module = moduleSymbolOf(file);
    return module ? project.checker.getExportsOfModule(module) : [];
  });
});

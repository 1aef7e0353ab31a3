// `jest.mock("./room", factory)`: a test's replacement for a whole module.
import path from "node:path";
import ts from "typescript";
import { MOCK_CAST, MOCK_FUNCTION, MOCKS_FOLDER, MODULE_MOCKERS } from "../../catalog/test-runners.js";
import { indexOf } from "../../program/file-index.js";
import { propertyOf } from "../../program/holders.js";
import { filesLoadedWith } from "../../program/module-graph.js";
import { isOwnSource } from "../../program/packages.js";
import { memoize, memoizeByFile, type Project } from "../../program/project.js";
import { perReach, type Reach } from "../../program/reach.js";
import { constantValueOf, declarationOf, resolveAliases } from "../../program/symbols.js";
import {
  calleeName,
  declaredName,
  descendantsOf,
  enclosingFunction,
  importedModuleOf,
  isFunctionValue,
  methodCallOf,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import { hasEmitterMethods } from "./calls.js";
import { constructorOf } from "./constructors.js";
import { isEmitterMember } from "./forwarders.js";
import { isAssertion } from "./recipients.js";
import type { EmitterCall } from "./types.js";

export interface ModuleMock {
  readonly call: ts.CallExpression;
  readonly specifier: ts.StringLiteralLike;
}

export const moduleMocksIn = memoizeByFile((file): readonly ModuleMock[] =>
  (/mock/i.test(file.text) ? indexOf(file).calls : []).flatMap((call) => {
    const [specifier] = call.arguments;
    const isMock = specifier && ts.isStringLiteralLike(specifier) && MODULE_MOCKERS.has(methodCallOf(call)?.name ?? "");
    return isMock ? [{ call, specifier }] : [];
  }),
);

export const mockedFileOf = memoize((project, { specifier }: ModuleMock): ts.SourceFile | undefined => {
  const file = specifier.getSourceFile();
  const imported = indexOf(file)
    .names.get(specifier.text)
    ?.find(({ parent }) => ts.isImportDeclaration(parent));
  if (imported) return declarationOf(project, imported)?.getSourceFile();
  const { program } = project;
  const { resolvedModule } = ts.resolveModuleName(specifier.text, file.fileName, program.getCompilerOptions(), ts.sys);
  return resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
});

const companiesIn = perReach(() => new Map<ts.SourceFile, ReadonlySet<ts.SourceFile>>());

/** The files that can run in one process with this one. A module that a factory replaces is never loaded. */
export function companyOf(reach: Reach, file: ts.SourceFile): ReadonlySet<ts.SourceFile> {
  let company = companiesIn(reach).get(file);
  if (!company) {
    const mocks = mayLoadActual(file) ? [] : moduleMocksIn(file);
    const replaced = mocks
      .filter(({ call }) => isReplacement(call))
      .flatMap((mock) => mockedFileOf(reach.project, mock) ?? []);
    companiesIn(reach).set(file, (company = filesLoadedWith(reach, file, new Set(replaced))));
  }
  return company;
}

const mayLoadActual = memoizeByFile(({ text }): boolean =>
  /Actual|unmock|dontMock/i.test(text.replace(/Actual\(["'][\w:]+["']\)/g, "")),
);

export function isHoisted(call: ts.CallExpression): boolean {
  return calleeName(call) === "mock" && ts.isSourceFile(call.parent.parent);
}

function isReplacement(call: ts.CallExpression): boolean {
  const [, factory] = call.arguments;
  return isHoisted(call) && !!factory && isFunctionValue(factory) && factory.parameters.length === 0;
}

/** `jest.mock("./room")`, with no hand-written mock: a copy of the exports in which every function does nothing. */
export function isAutomock({ call }: ModuleMock): boolean {
  return call.arguments.length === 1;
}

export function hasManualMock(module: ts.SourceFile): boolean {
  return ts.sys.directoryExists(path.join(path.dirname(module.fileName), MOCKS_FOLDER));
}

/** The object that a mock's factory spells out. */
function exportsOf({ call }: ModuleMock): ts.ObjectLiteralExpression | undefined {
  const [, factory] = call.arguments;
  return factory && literalReturnedBy(factory);
}

function literalReturnedBy(code: ts.Expression): ts.ObjectLiteralExpression | undefined {
  if (!isFunctionValue(code)) return undefined;
  const { body } = code;
  const returns = descendantsOf(body, ts.isReturnStatement).filter((one) => enclosingFunction(one) === code);
  const result = ts.isBlock(body) ? returns.length === 1 && returns[0]?.expression : body;
  const value = result && unwrap(result);
  return value && ts.isObjectLiteralExpression(value) ? value : undefined;
}

/** The mock that an imported name stands for in its file, if nothing of the real module can be in it. */
export function mockBehind(project: Project, value: ts.Expression): ModuleMock | undefined {
  const mocks = moduleMocksIn(value.getSourceFile());
  if (mocks.length === 0 || mayLoadActual(value.getSourceFile())) return undefined;
  const name = importBehind(project, value);
  const module = name && declarationOf(project, name)?.getSourceFile();
  const mock = module && mocks.findLast((one) => isHoisted(one.call) && mockedFileOf(project, one) === module);
  return mock && (isAutomock(mock) ? !hasManualMock(module) : fakesOf(project, mock)) ? mock : undefined;
}

/** `room` for `const mocked = vi.mocked(room)`. */
function importBehind(project: Project, value: ts.Expression, depth = 3): ts.Identifier | undefined {
  const inner = unwrap(value);
  const source = isMockCast(inner) ? inner.arguments[0] : constantValueOf(project, inner);
  const isLocal = source?.getSourceFile() === value.getSourceFile();
  if (source && isLocal) return depth > 0 ? importBehind(project, source, depth - 1) : undefined;
  return ts.isIdentifier(inner) ? inner : undefined;
}

export function isMockCast(node: ts.Node): node is ts.CallExpression & { readonly isMockCast?: true } {
  return ts.isCallExpression(node) && MOCK_CAST.test(node.expression.getText());
}

/** Whether a module's mock has this method from the start. */
export function hasMethod(project: Project, mock: ModuleMock, name: string): boolean {
  const isNamed = (member: ts.Node): boolean => declaredName(member) === name;
  return isAutomock(mock) || !!fakesOf(project, mock)?.some(({ properties }) => properties.some(isNamed));
}

/** Whether a test replaces the constants that these calls name their events with, so that the names are not known. */
export function mocksNames(project: Project, test: ts.SourceFile, calls: readonly EmitterCall[]): boolean {
  const replaced = moduleMocksIn(test).flatMap((mock) => (isAutomock(mock) ? [] : (mockedFileOf(project, mock) ?? [])));
  const isReplaced = (node: ts.Node | undefined): boolean => !!node && replaced.includes(node.getSourceFile());
  return calls.some(
    ({ event, call }) => !!event && !isReplaced(call) && isReplaced(declarationOf(project, rootOf(event))),
  );
}

/** `Room.inner`, where the factory of `Room`'s mock has made that emitter for the test to emit on. */
export function isMocksOwnEmitter(project: Project, value: ts.Expression): boolean {
  const access = unwrap(value);
  if (!ts.isPropertyAccessExpression(access)) return false;
  const mock = mockBehind(project, access.expression);
  const members = (mock && fakesOf(project, mock))?.flatMap((fake) => propertyOf(fake, access.name.text) ?? []) ?? [];
  return members.length > 0 && members.every((member) => isPlainEmitter(project, member));
}

function isPlainEmitter(project: Project, value: ts.Expression): boolean {
  const made = resolveAliases(project, value);
  return ts.isNewExpression(made) && calleeName(made) === "EventEmitter";
}

/** The objects that stand for a module's emitters in its mock; nothing unless the factory spells them all out. */
export const fakesOf = memoize((project, mock: ModuleMock): readonly ts.ObjectLiteralExpression[] | undefined => {
  const result = exportsOf(mock);
  if (!result) return undefined;
  const realOf = (name: string): Export | undefined => exportedBy(project, mock).find((one) => one.name === name);
  const innerOf = (member: ts.ObjectLiteralElement): ts.ObjectLiteralExpression | undefined => {
    const name = declaredName(member) ?? "";
    const type = realOf(name)?.type;
    if (!type || !ts.isPropertyAssignment(member)) return undefined;
    const value = unwrap(member.initializer);
    if (ts.isObjectLiteralExpression(value)) return hasEmitterMethods(project, type, 0) ? value : undefined;
    const isClass = type.getConstructSignatures().length > 0 && hasEmitterMethods(project, type, 1);
    return isClass && name !== "default" && isOnlyConstructed(member)
      ? literalReturnedBy(codeOfMock(value))
      : undefined;
  };
  // A function that is exported by a class's name, or one that makes up an `on`, can give instances of its own.
  const isPlain = (member: ts.ObjectLiteralElement): boolean => {
    const name = declaredName(member) ?? "";
    if (!/^(?!default$)[a-z_]/.test(name)) return false;
    if (isEmitterMember(member)) return true;
    const value = propertyOf(member.parent as ts.ObjectLiteralExpression, name);
    if (!value || !ts.isIdentifier(value)) return !/\b(on|once|addListener)\b|Emitter/.test(member.getText());
    return !realOf(name) && isPlainEmitter(project, value);
  };
  const inner = result.properties.flatMap((member) => innerOf(member) ?? []);
  const members = [
    ...result.properties.filter((member) => !innerOf(member)),
    ...inner.flatMap((one) => one.properties),
  ];
  return members.every(isPlain) ? [result, ...inner] : undefined;
});

/** `{ ...(await importOriginal()), log: vi.fn() }`: the real module, but for exports that are no emitters. */
export function keepsEmitters(project: Project, mock: ModuleMock): boolean {
  const [, factory] = mock.call.arguments;
  const [first, ...others] = exportsOf(mock)?.properties ?? [];
  if (!factory || !isFunctionValue(factory) || !first || !ts.isSpreadAssignment(first)) return false;
  const source = resolveAliases(project, first.expression);
  const load = ts.isAwaitExpression(source) ? unwrap(source.expression) : source;
  if (!ts.isCallExpression(load)) return false;
  const isActual = calleeName(load).endsWith("Actual") && load.arguments[0]?.getText() === mock.specifier.getText();
  const exported = exportedBy(project, mock);
  const isOther = (member: ts.Node): boolean => {
    const real = exported.find(({ name }) => name === declaredName(member));
    return real ? !hasEmitterMethods(project, real.type) : declaredName(member) === "__esModule";
  };
  return (isActual || declarationOf(project, load.expression)?.parent === factory) && others.every(isOther);
}

/** The values that the real module exports. */
export function exportedBy(project: Project, mock: ModuleMock): readonly Export[] {
  const module = mockedFileOf(project, mock);
  return module && isOwnSource(module) ? exportsIn(project, module) : [];
}

interface Export {
  readonly name: string;
  readonly type: ts.Type;
  readonly declaration: ts.Declaration | undefined;
}

const exportsIn = memoize(({ checker }, module: ts.SourceFile): readonly Export[] => {
  const symbol = checker.getSymbolAtLocation(module) ?? (module as { symbol?: ts.Symbol }).symbol;
  const whole = symbol?.exports?.get(ts.InternalSymbolName.ExportEquals);
  return [...(symbol ? checker.getExportsOfModule(symbol) : []), ...(whole ? [whole] : [])].flatMap((member) => {
    const real = member.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(member) : member;
    if (!(real.flags & ts.SymbolFlags.Value)) return [];
    return { name: member.name, type: checker.getTypeOfSymbol(real), declaration: real.valueDeclaration };
  });
});

/** The implementation in `jest.fn(implementation)`, or else the value itself. */
export function codeOfMock(value: ts.Expression): ts.Expression {
  const isMock = ts.isCallExpression(value) && MOCK_FUNCTION.test(value.expression.getText().replace(/\s/g, ""));
  return (isMock ? value.arguments[0] : undefined) ?? value;
}

/** Whether a test leaves a mocked class to make the instances that the factory says. */
function isOnlyConstructed(member: ts.PropertyAssignment): boolean {
  return (indexOf(member.getSourceFile()).names.get(declaredName(member) ?? "") ?? []).every(
    (name) =>
      !ts.isIdentifier(name) ||
      name.parent === member ||
      (ts.isImportSpecifier(name.parent) && !name.parent.propertyName) ||
      ts.isTypeReferenceNode(name.parent) ||
      ts.isNewExpression(name.parent) ||
      (ts.isCallExpression(name.parent) && isAssertion(name.parent)),
  );
}

/** A test's mock of the module that a base class comes from. */
export function mockOfBase(reach: Reach, base: ts.Expression): ts.CallExpression | undefined {
  const { project, files } = reach;
  const { reference, ownClass } = constructorOf(project, base);
  const declaration = project.checker.getSymbolAtLocation(rootOf(reference))?.declarations?.[0];
  const statement = ts.findAncestor(declaration, (node) => importedModuleOf(node) !== undefined);
  const imported = statement && importedModuleOf(statement)?.replace(/^node:/, "");
  if (imported === undefined) return undefined;
  const isBases = (mock: ModuleMock): boolean =>
    ownClass
      ? mockedFileOf(project, mock) === ownClass.getSourceFile()
      : mock.specifier.text.replace(/^node:/, "") === imported;
  const isLoaded = ({ call }: ModuleMock): boolean => companyOf(reach, call.getSourceFile()).has(base.getSourceFile());
  return files.flatMap(moduleMocksIn).find((mock) => isBases(mock) && isLoaded(mock))?.call;
}

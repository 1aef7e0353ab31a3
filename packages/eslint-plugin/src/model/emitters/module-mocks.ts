// `jest.mock("./room", factory)`: a test's replacement for a whole module.
import ts from "typescript";
import { MODULE_MOCKERS } from "../../catalog/emitter-behaviours.js";
import { indexOf } from "../../program/file-index.js";
import { propertyOf } from "../../program/holders.js";
import { filesLoadedWith } from "../../program/module-graph.js";
import { memoize, memoizeByFile } from "../../program/project.js";
import { perReach, type Reach } from "../../program/reach.js";
import { declarationOf } from "../../program/symbols.js";
import {
  calleeName,
  declaredName,
  importedModuleOf,
  isFunctionValue,
  methodCallOf,
  rootOf,
  unwrap,
} from "../../program/syntax.js";
import { constructorOf } from "./constructors.js";
import { isEmitterMember } from "./forwarders.js";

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
    const mocks = /Actual|unmock|dontMock/i.test(file.text.replace(/Actual\(["'][\w:]+["']\)/g, ""))
      ? []
      : moduleMocksIn(file);
    const replaced = mocks
      .filter(({ call }) => isReplacement(call))
      .flatMap((mock) => mockedFileOf(reach.project, mock) ?? []);
    companiesIn(reach).set(file, (company = filesLoadedWith(reach, file, new Set(replaced))));
  }
  return company;
}

function isReplacement(call: ts.CallExpression): boolean {
  const [, factory] = call.arguments;
  const isHoisted = calleeName(call) === "mock" && ts.isSourceFile(call.parent.parent);
  return isHoisted && !!factory && isFunctionValue(factory) && factory.parameters.length === 0;
}

/** The emitter methods of a mock, if its factory spells out the one object that stands for the module's emitter. */
export function emitterMembersOf({ call }: ModuleMock): ts.PropertyAssignment[] | undefined {
  const [, factory] = call.arguments;
  const result = factory && ts.isArrowFunction(factory) && !ts.isBlock(factory.body) ? unwrap(factory.body) : undefined;
  if (!result || !ts.isObjectLiteralExpression(result)) return undefined;
  const inner = propertyOf(result, "default");
  const object = inner && ts.isObjectLiteralExpression(inner) ? inner : result;
  const members = [
    ...result.properties.filter((member) => object !== result && declaredName(member) !== "default"),
    ...object.properties,
  ];
  // A function that is exported by a class's name, or one that makes up an `on`, can give instances of its own.
  const isPlain = (member: ts.ObjectLiteralElement): member is ts.PropertyAssignment =>
    ts.isPropertyAssignment(member) &&
    /^(?!default$)[a-z_]/.test(declaredName(member) ?? "") &&
    !ts.isIdentifier(member.initializer) &&
    (isEmitterMember(member) || !/\b(on|once|addListener)\b|Emitter/.test(member.initializer.getText()));
  return members.every(isPlain) ? members.filter(isEmitterMember) : undefined;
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

import ts from "typescript";
import { componentOf, isComponentPath, parseSource, resolveComponent } from "../../program/components.js";
import { reusedFile, type TypedFile } from "./isolated-programs.js";

// The parsers for Vue and Svelte give the compiler a rewritten script for a component that has been linted, and leave
// it the raw markup of all others. So the rules run on a second program, which shares every file but the components.

interface Mirror {
  readonly program: ts.Program;
  /** The parser's program that it was last compared with. */
  readonly original: ts.Program;
  readonly resolutions: ts.ModuleResolutionCache;
}

const mirrorsByConfig = new Map<unknown, Mirror>();
const needsMirror = new WeakMap<ts.Program, boolean>();

/** The file in a program that holds its project's components as `check` reads them. `text` is what ESLint lints. */
export function withComponents(typed: TypedFile, text: string): TypedFile {
  const { program: original, file } = typed;
  if (!hasRawComponents(original)) return typed;
  const { configFilePath } = original.getCompilerOptions();
  const last = mirrorsByConfig.get(configFilePath);
  const known = last && hasSameFiles(last.original, original) ? last : undefined;

  const textOf = (name: string): string | undefined => {
    if (name === file.fileName) return text;
    const mirrored = known?.program.getSourceFile(name);
    const isUnchanged = known?.original.getSourceFile(name)?.text === original.getSourceFile(name)?.text;
    return mirrored && isUnchanged ? componentOf(mirrored)?.text : ts.sys.readFile(name);
  };
  const isCurrent = ({ fileName, text: parsed }: ts.SourceFile): boolean => {
    const mirrored = known?.program.getSourceFile(fileName);
    if (!mirrored) return fileName !== file.fileName;
    return isComponentPath(fileName) ? componentOf(mirrored)?.text === textOf(fileName) : mirrored.text === parsed;
  };

  const toCompare = known?.original === original ? [file] : original.getSourceFiles();
  const mirror = known && toCompare.every(isCurrent) ? { ...known, original } : mirrorOf(typed, textOf, known);
  mirrorsByConfig.set(configFilePath, mirror);
  const mirrored = mirror.program.getSourceFile(file.fileName);
  return mirrored ? { program: mirror.program, file: mirrored } : typed;
}

function hasRawComponents(program: ts.Program): boolean {
  const answer =
    needsMirror.get(program) ??
    program.getSourceFiles().some((file) => isComponentPath(file.fileName) && !componentOf(file));
  needsMirror.set(program, answer);
  return answer;
}

/** A new file or option can change where imports lead. */
function hasSameFiles(before: ts.Program, after: ts.Program): boolean {
  if (before === after) return true;
  const [old, now] = [before.getRootFileNames(), after.getRootFileNames()];
  const optionsOf = (program: ts.Program): string => JSON.stringify(program.getCompilerOptions());
  return (
    old.length === now.length &&
    now.every((name) => before.getSourceFile(name)) &&
    optionsOf(before) === optionsOf(after)
  );
}

function mirrorOf(
  { program: original, file }: TypedFile,
  textOf: (component: string) => string | undefined,
  known: Mirror | undefined,
): Mirror {
  const options = { ...original.getCompilerOptions(), allowNonTsExtensions: true };
  const resolutions = known?.resolutions ?? ts.createModuleResolutionCache(original.getCurrentDirectory(), String);
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost & Pick<ts.WatchCompilerHost<ts.BuilderProgram>, "useSourceOfProjectReferenceRedirect"> = {
    ...disk,
    getCurrentDirectory: () => original.getCurrentDirectory(),
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(name, format) {
      const mirrored = known && reusedFile(known.program, name);
      if (!isComponentPath(name)) return reusedFile(original, name) ?? mirrored ?? disk.getSourceFile(name, format);
      const text = textOf(name);
      if (text === undefined) return undefined;
      return mirrored && componentOf(mirrored)?.text === text ? mirrored : parseSource(name, text, format);
    },
    resolveModuleNameLiterals: (literals, from, reference, own, importer) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(importer, literal, reference?.commandLine.options ?? own);
        const resolution = ts.resolveModuleName(literal.text, from, own, host, resolutions, reference, mode);
        return resolution.resolvedModule ? resolution : { resolvedModule: resolveComponent(literal.text, from, own) };
      }),
  };
  const roots = original.getRootFileNames();
  const rootNames =
    roots.includes(file.fileName) || !isComponentPath(file.fileName) ? roots : [...roots, file.fileName];
  const projectReferences = original.getProjectReferences();
  const program = ts.createProgram({ rootNames, options, projectReferences, host, oldProgram: known?.program });
  return { program, original, resolutions };
}

import ts from "typescript";
import { lineStartIn } from "./style.js";

export function errorsIn(program: ts.Program, fileName: string, { withDeclarations = false } = {}): ts.Diagnostic[] {
  const file = program.getSourceFile(fileName);
  if (!file) return [];
  const { declaration, composite } = program.getCompilerOptions();
  const emitted = withDeclarations && (declaration ?? composite) ? program.getDeclarationDiagnostics(file) : [];
  const all = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file), ...emitted];
  return all.filter(({ category }) => category === ts.DiagnosticCategory.Error);
}

export function textOf({ messageText }: ts.Diagnostic): string {
  return typeof messageText === "string" ? messageText : messageText.messageText;
}

/** One file's new errors. An old one may have moved, and may print a changed type, so it is matched loosely at last. */
export function addedErrors(
  before: readonly ts.Diagnostic[],
  after: readonly ts.Diagnostic[],
  { isExact = false } = {},
): ts.Diagnostic[] {
  const lineOf = ({ file, start = 0 }: ts.Diagnostic): string =>
    /.*/.exec(file?.text.slice(lineStartIn(file.text, start), start + 500) ?? "")?.[0].trim() ?? "";
  const keys = [
    (error: ts.Diagnostic): string => `${error.code} ${textOf(error)} ${lineOf(error)}`,
    (error: ts.Diagnostic): string => `${error.code} ${lineOf(error)}`,
    (error: ts.Diagnostic): string => `${error.code} ${textOf(error)}`,
  ];
  const unmatched = [...before];
  return keys.slice(0, isExact ? 1 : undefined).reduce(
    (remaining, keyOf) =>
      remaining.filter((error) => {
        const index = unmatched.findIndex((old) => keyOf(old) === keyOf(error));
        return index < 0 || unmatched.splice(index, 1).length === 0;
      }),
    [...after],
  );
}

/** The errors that a new text would add to one file. The program holds that file, its imports and the globals. */
export function errorsAddedBy(whole: ts.Program, file: ts.SourceFile, text: string): ts.Diagnostic[] {
  const options = whole.getCompilerOptions();
  const disk = ts.createCompilerHost(options, true);
  const isGlobal = (name: string): boolean => {
    const root = whole.getSourceFile(name);
    return !!root && (!ts.isExternalModule(root) || /^declare (global|module)/m.test(root.text));
  };
  const rootNames = [file.fileName, ...whole.getRootFileNames().filter(isGlobal)];
  const errorsWith = (content: string): ts.Diagnostic[] => {
    const getSourceFile: ts.CompilerHost["getSourceFile"] = (name, format) => {
      const known = whole.getSourceFile(name);
      if (known === file) return ts.createSourceFile(name, content, format, true);
      return known && !("redirectInfo" in known) ? known : disk.getSourceFile(name, format);
    };
    const program = ts.createProgram({ rootNames, options, host: { ...disk, getSourceFile } });
    return errorsIn(program, file.fileName, { withDeclarations: true });
  };
  const after = errorsWith(text);
  return after.length > 0 ? addedErrors(errorsWith(file.text), after) : [];
}

import vm from "node:vm";
import type ts from "typescript";

export function syntaxErrorOf(program: ts.Program, file: ts.SourceFile): ts.DiagnosticWithLocation | undefined {
  const [error] = program.getSyntacticDiagnostics(file);
  return error && !isSloppyScript(file) ? error : undefined;
}

/** The compiler objects to `0755` and the like, but reads them. Whether they are valid is Node's to say: nothing is run. */
function isSloppyScript({ fileName, text }: ts.SourceFile): boolean {
  if (!/\.c?js$/.test(fileName)) return false;
  try {
    vm.compileFunction(text.replace(/^#!/, "//"));
    return true;
  } catch {
    return false;
  }
}

import type { Unchaining } from "../../model/emitters/chains.js";
import type { EmitterCall } from "../../model/emitters/types.js";
import { classNameOf } from "../../program/syntax.js";
import { Draft } from "../draft.js";
import { insertAfter, insertBefore } from "../edits.js";
import { asBlockComment, commentsBetween, joinLines } from "../lines.js";
import { identifierFor } from "../names.js";
import { indentationOf, lineStartIn, startsLine, styleOf } from "../style.js";
import { hasMultilineText } from "../surroundings.js";
import { dotOf, methodNameOf, receiverOf } from "./paths.js";

/** Writes a chain as one statement a call. `heads` has the new callee of each link that is converted. */
export function splitChain(
  draft: Draft,
  chain: readonly EmitterCall[],
  { statement, subject, hasTail }: Unchaining,
  headOf: (link: EmitterCall, subject: string) => string | undefined,
): void {
  const [first, last] = [chain[0], chain.at(-1)] as [EmitterCall, EmitterCall];
  const { receiver } = first;
  const file = statement.getSourceFile();
  const style = styleOf(file);
  const isAlone = "statements" in statement.parent;
  const isOnItsLine = isAlone && startsLine(statement);
  const named =
    subject === "receiver" ? receiverOf(first) : subject === "new variable" ? variableFor(draft, first) : subject.text;
  const heads = chain.map((link) => headOf(link, named));
  const endBefore = (next: string): string => (/^[([<]/.test(next) ? ";" : style.semicolon);
  if (!isAlone) draft.add(insertBefore(statement, "{ "), insertAfter(statement, " }"));

  const lead = file.text.slice(statement.getStart(), receiver.getStart());
  if (subject === "new variable" || hasTail) {
    const text = subject === "new variable" ? `const ${named} = ` : "";
    draft.add({ file, start: statement.getStart(), end: receiver.getStart(), text });
  }
  if (hasTail) {
    const tail = lead + named;
    draft.add(insertAfter(last.call, isOnItsLine ? joinLines(statement, [endBefore(tail), tail]) : `; ${tail}`));
  }
  chain.forEach((link, index) => {
    const head = heads[index];
    // What ends the statement before this link's: the link before, or the receiver that has been given a name.
    const previous = chain[index - 1]?.call ?? (subject === "receiver" ? undefined : receiver);
    const staysChained = !head && index + 1 < chain.length && !heads[index + 1];
    if (!head && (index > 0 ? !heads[index - 1] : staysChained && !previous)) return;
    const name = methodNameOf(link);
    const gapStart = (previous ?? receiver).end;
    const isBroken = file.text.slice(gapStart, name.getStart()).includes("\n");
    const lineBreak = staysChained && isBroken ? style.newline + indentationOf(name) : "";
    const target = head ?? named + lineBreak + dotOf(receiver.parent) + name.getText();
    const comments = commentsBetween(file, gapStart, name.getStart());
    const trails = previous && comments.length > 0 && /^[ \t]*\/[/*]/.test(file.text.slice(gapStart));
    const end = endBefore(target);
    const text = isOnItsLine
      ? joinLines(statement, [
          ...(previous ? [trails ? `${end} ${comments.shift() ?? ""}` : end] : []),
          ...comments,
          target,
        ])
      : [...(previous ? [";"] : []), ...comments.map(asBlockComment), target].join(" ");
    draft.add({ file, start: previous?.end ?? receiver.getStart(), end: name.end, text });
    if (isBroken && !lineBreak && !link.call.arguments.some(hasMultilineText)) {
      const columns = /^[ \t]*/.exec(file.text.slice(lineStartIn(file.text, name.getStart())))?.[0].length ?? 0;
      const span = { start: name.end, end: link.call.end };
      draft.dedent(file, span, Math.max(0, columns - indentationOf(statement).length));
    }
  });
}

function variableFor({ names }: Draft, { membership, call }: EmitterCall): string {
  const stem = identifierFor(membership ? classNameOf(membership.class) : "source");
  return names.variable(call.getSourceFile(), [stem, `${stem}Source`]);
}

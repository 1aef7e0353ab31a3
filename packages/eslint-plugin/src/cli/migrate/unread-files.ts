import fs from "node:fs";
import type ts from "typescript";
import type { Migration } from "../../migration/migration.js";
import type { EventPlan } from "../../migration/plan.js";
import { bindingNameOf } from "../../program/bindings.js";
import { ANY_EMITTER } from "../../model/emitters/calls.js";
import { filesIn } from "../projects/source-files.js";
import type { Refusal } from "./refusals.js";

const EMBEDS_SCRIPT = /\.(vue|svelte|astro|html?|mdx)$/;
const EMITTER_CALL = new RegExp(`\\.(${Object.keys(ANY_EMITTER.methods).join("|")})\\s*\\(`);

/** Code that the compiler does not read, or cannot parse. All that is known of it is which words it contains. */
export class UnreadFiles {
  readonly #files: { readonly name: string; readonly text: string; readonly why: string }[];

  constructor(root: string, broken: readonly ts.SourceFile[]) {
    const templates = filesIn(root, (file) => EMBEDS_SCRIPT.test(file)).filter((name) => fs.existsSync(name));
    this.#files = [
      ...templates.map((name) => ({ name, text: fs.readFileSync(name, "utf8"), why: "which the codemod cannot edit" })),
      ...broken.map(({ fileName, text }) => ({ name: fileName, text, why: "which has a syntax error" })),
    ];
  }

  refusalOf(migration: Migration, event: EventPlan, isEmitter: boolean): Refusal | undefined {
    const holder = bindingNameOf(migration.declaration);
    const words = isEmitter ? [event.name, event.owner, holder, ...spellingsOf(event)] : [event.name];
    for (const { name, text, why } of this.#files) {
      if (isEmitter && !EMITTER_CALL.test(text)) continue;
      const word = words.find((candidate) => candidate && positionOf(text, candidate) >= 0);
      if (word === undefined) continue;
      const line = text.slice(0, positionOf(text, word)).split("\n").length;
      return { file: name, line, title: "used in an unread file", reason: `\`${word}\` appears in this file, ${why}` };
    }
    return undefined;
  }
}

/** `Closed`, for an event that is dispatched as `RoomEvent.Closed`. */
function spellingsOf({ node }: EventPlan): string[] {
  const written = (node as Partial<ts.CallExpression>).arguments?.[0]?.getText() ?? "";
  return /[\w$]+$/.exec(written) ?? [];
}

function positionOf(text: string, word: string): number {
  let position = text.indexOf(word);
  const isInsideWord = (): boolean => /[\w$]/.test(text.charAt(position - 1) + text.charAt(position + word.length));
  while (position >= 0 && isInsideWord()) position = text.indexOf(word, position + 1);
  return position;
}

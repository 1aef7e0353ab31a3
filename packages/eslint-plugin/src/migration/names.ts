import ts from "typescript";
import { indexOf } from "../program/file-index.js";
import { withSubclasses } from "../model/hierarchy.js";
import { mayBeUntypedMember } from "../model/untyped-members.js";
import type { Reach } from "../program/reach.js";
import { hasModifier } from "../program/syntax.js";
import { freeName, takenMemberNames } from "./members.js";
import { styleOf } from "./style.js";

export type Access = "private" | "protected";

/** An event's name as an identifier: `user:login` is `userLogin`, and `TRACK_ENDED` is `trackEnded`. */
export function identifierFor(text: string): string {
  const words = text.match(/[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}]+/gu) ?? [];
  const cased = words.map((word, index) => {
    const [first = "", ...rest] = Array.from(word === word.toUpperCase() ? word.toLowerCase() : word);
    return (index === 0 ? first.toLowerCase() : first.toUpperCase()) + rest.join("");
  });
  // The compiler's table of identifier characters is older than the engine's.
  const isPart = (character: string): boolean =>
    ts.isIdentifierPart(character.codePointAt(0) ?? 0, ts.ScriptTarget.Latest);
  const name = Array.from(cased.join("")).filter(isPart).join("");
  return ts.isIdentifierStart(name.codePointAt(0) ?? 0, ts.ScriptTarget.Latest) ? name : `event${name}`;
}

/** Hands out names that clash with nothing in the code, and with no other new name. */
export class Names {
  readonly #reach: Reach;
  readonly #taken = new Map<ts.Node, Set<string>>();

  constructor(reach: Reach) {
    this.#reach = reach;
  }

  /** For the subscribe-only field. */
  view(holder: ts.Node, stem: string): string {
    return this.#claim(holder, [stem, `${stem}Event`]);
  }

  /** One name for a member of each of these. */
  member(holders: readonly ts.Node[], candidates: readonly string[], isFree?: (name: string) => boolean): string {
    const isTaken = (name: string): boolean =>
      isFree?.(name) === false ||
      holders.some(
        (holder) => mayBeUntypedMember(this.#reach, holder, name) || this.#setsOf(holder).some((set) => set.has(name)),
      );
    const name = freeName(candidates, isTaken);
    for (const set of holders.flatMap((holder) => this.#setsOf(holder))) set.add(name);
    return name;
  }

  /** For the Dispatcher, as its file marks things private. */
  dispatcher(owner: ts.ClassLikeDeclaration, stem: string, access: Access, suffix = "Dispatcher"): string {
    const { privacy, isTypeScript } = styleOf(owner.getSourceFile());
    // A `#field` cannot be read through a Proxy, such as Vue's. A class that has one is known not to be behind any.
    const hasHash = owner.members.some(
      (member) => member.name && ts.isPrivateIdentifier(member.name) && !hasModifier(member, ts.ModifierFlags.Static),
    );
    if (privacy === "hash" && hasHash && access === "private")
      return this.#claim(owner, [`#${stem}`, `#${stem}${suffix}`]);
    return this.#claim(owner, [`${privacy === "underscore" || !isTypeScript ? "_" : ""}${stem}${suffix}`]);
  }

  variable(file: ts.SourceFile, candidates: readonly string[]): string {
    const isKeyword = (name: string): boolean =>
      ts.identifierToKeywordKind(ts.factory.createIdentifier(name)) !== undefined ||
      ["eval", "arguments"].includes(name);
    const isWritten = (name: string): boolean => (indexOf(file).names.get(name) ?? []).some(ts.isIdentifier);
    return this.#claim(
      file,
      candidates.filter((name) => !isKeyword(name)),
      isWritten,
    );
  }

  #claim(
    holder: ts.Node,
    candidates: readonly string[],
    isAlsoTaken = (name: string): boolean => mayBeUntypedMember(this.#reach, holder, name),
  ): string {
    const sets = this.#setsOf(holder);
    const name = freeName(candidates, (candidate) => sets.some((set) => set.has(candidate)) || isAlsoTaken(candidate));
    for (const set of sets) set.add(name);
    return name;
  }

  /** A member is seen by subclasses, whose own sets hold what they inherit. */
  #setsOf(holder: ts.Node): Set<string>[] {
    return (ts.isClassLike(holder) ? withSubclasses(this.#reach, holder) : [holder]).map((one) => this.#takenIn(one));
  }

  #takenIn(holder: ts.Node): Set<string> {
    let taken = this.#taken.get(holder);
    if (!taken) this.#taken.set(holder, (taken = this.#membersOf(holder)));
    return taken;
  }

  #membersOf(holder: ts.Node): Set<string> {
    const { project } = this.#reach;
    if (ts.isSourceFile(holder)) return new Set();
    const type = project.checker.getTypeAtLocation(holder);
    if (!ts.isClassLike(holder))
      return new Set([
        ...Object.getOwnPropertyNames(Object.prototype),
        "then",
        ...type.getProperties().map(({ name }) => name),
      ]);
    return new Set(takenMemberNames(project, holder));
  }
}

// A fix edits the file of its report, and an emitter is often made in a file that never emits on it.
import ts from "typescript";
import { indexOf } from "../../program/file-index.js";
import type { Project } from "../../program/project.js";
import { programReach } from "../../program/reach.js";
import { declaredName, extendsClauseOf } from "../../program/syntax.js";
import { isTestFile } from "../../program/test-files.js";
import { constructorOf } from "./constructors.js";
import { originsOfConstructor, originsOfEmit, rawEmitsIn, type DropInSite, type RawOrigin } from "./isolation.js";

/** The raw emitters that are made in this file, where no `emit` call leads to a fix. */
export function silentOriginsIn(project: Project, file: ts.SourceFile): RawOrigin[] {
  const isEmittedIn = (other: ts.SourceFile, site: DropInSite): boolean =>
    rawEmitsIn(project, other).some(({ origins }) => origins.some(({ sites }) => sites.includes(site)));
  const isFixedAtAnEmit = ({ sites }: RawOrigin): boolean =>
    sites.some((site) => isEmittedIn(site.getSourceFile(), site));
  const isNeeded = (site: DropInSite): boolean =>
    programReach(project).files.some((other) => {
      if (!other.text.includes(".emit(") || isTestFile(project, other)) return false;
      const origins = rawEmitsIn(project, other).flatMap((emit) => emit.origins);
      return origins.some((origin) => origin.sites[0] === site && !isFixedAtAnEmit(origin));
    });
  const bases = file.text.includes("Emitter") ? baseOriginsIn(project, file) : [];
  return [
    ...loopOriginsIn(project, file).filter((origin) => origin.loop && !isFixedAtAnEmit(origin)),
    ...bases.filter((origin) => !isFixedAtAnEmit(origin) && origin.sites.some(isNeeded)),
  ];
}

/** The home-made emitters of a file that are raw. */
export function loopOriginsIn(project: Project, file: ts.SourceFile): RawOrigin[] {
  return (indexOf(file).names.get("emit") ?? []).flatMap(({ parent }) => {
    if (!ts.isClassElement(parent) || !ts.isClassLike(parent.parent)) return [];
    const isEmitter = parent.parent.members.some((member) => /^(on|addListener)$/.test(declaredName(member) ?? ""));
    return isEmitter ? originsOfEmit(project, parent) : [];
  });
}

function baseOriginsIn(project: Project, file: ts.SourceFile): RawOrigin[] {
  const { classes, constructions } = indexOf(file);
  return [...classes.flatMap((declaration) => extendsClauseOf(declaration) ?? []), ...constructions]
    .filter(({ expression }) => expression.getText().includes("Emitter"))
    .flatMap((site) => {
      const base = constructorOf(project, site.expression);
      return base.ownClass ? [] : originsOfConstructor(project, base, [site]).filter(({ isOwn }) => isOwn);
    });
}

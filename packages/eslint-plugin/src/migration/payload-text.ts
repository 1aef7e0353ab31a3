import ts from "typescript";
import type { Project } from "../program/project.js";
import { freeName } from "./members.js";
import type { Argument, Payload } from "./payloads.js";
import { copiedType, isSelfContained, printedType, type TypeText } from "./type-text.js";

/** The payload as a tuple type. */
export function tupleText(project: Project, payload: Payload, destination: ts.Node): TypeText {
  const labels = new Set<string>();
  const elements = payload.map((argument): TypeText => {
    const label = freeName([argument.label?.replace(/^_+(?=\D)/, "") ?? "value"], (name) => labels.has(name));
    labels.add(label);
    const prefix = argument.arity === "rest" ? `...${label}` : argument.arity === "optional" ? `${label}?` : label;
    return [`${prefix}: `, ...typeTextOf(project, argument, destination)];
  });
  return ["[", ...joined(elements, ", "), "]"];
}

function typeTextOf(project: Project, { written, types, arity }: Argument, destination: ts.Node): TypeText {
  const copied = written && copiedType(project, written, destination);
  if (copied) return copied;
  const printed = types.map((type): TypeText => {
    const text = printedType(project, type, destination);
    return types.length > 1 && type.getCallSignatures().length > 0 ? ["(", ...text, ")"] : text;
  });
  const union = printed.length > 0 ? joined(printed, " | ") : ["unknown"];
  const [only] = types;
  return arity === "rest" && only && !project.checker.isArrayLikeType(only) ? ["Array<", ...union, ">"] : union;
}

function joined(texts: readonly TypeText[], separator: string): TypeText {
  return texts.flatMap((text, index) => (index > 0 ? [separator, ...text] : text));
}

export function isWritable(project: Project, payload: Payload, destination: ts.Node): boolean {
  return isSelfContained(project, tupleText(project, payload, destination), destination);
}

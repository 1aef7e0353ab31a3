import ts from "typescript";
import type { EmitterEvent } from "../../model/emitters/types.js";
import { isOwnSource } from "../../program/packages.js";
import type { Project } from "../../program/project.js";
import { declarationOf } from "../../program/symbols.js";
import { unwrap } from "../../program/syntax.js";
import { callSignaturesOf, isAny } from "../../program/types.js";
import { declaredPayload, inferredPayload, isVague, type Payload } from "../payloads.js";

/** Finds the payloads of events, of which one may pass on what another's listener gets. */
export class EventPayloads {
  readonly #project: Project;
  readonly #byListener = new Map<ts.Node, EmitterEvent>();
  readonly #known = new Map<EmitterEvent, Payload | undefined>();

  constructor(project: Project, events: readonly EmitterEvent[]) {
    this.#project = project;
    for (const event of events) {
      for (const { listener, names } of event.calls)
        if (listener && !names) this.#byListener.set(unwrap(listener), event);
    }
  }

  of(event: EmitterEvent): Payload | undefined {
    if (!this.#known.has(event)) {
      // An event that comes round to itself learns nothing from that.
      this.#known.set(event, undefined);
      this.#known.set(event, declaredPayloadOf(this.#project, event) ?? this.#inferred(event));
    }
    return this.#known.get(event);
  }

  #inferred({ calls }: EmitterEvent): Payload | undefined {
    const dispatches = calls.filter(({ method }) => method.action === "dispatch");
    const values = dispatches.map(({ call }) => call.arguments.slice(1));
    const [[spread, other] = [], second] = values;
    if (spread && ts.isSpreadElement(spread) && !other && !second) {
      const heard = this.#heardAs(spread.expression);
      return heard?.parameter.dotDotDotToken && heard.payload;
    }
    const listeners = calls.flatMap(({ listener }) => listener ?? []);
    return inferredPayload(this.#project, values, listeners, (value) => {
      const heard = this.#heardAs(value);
      const [argument] = heard && !heard.parameter.dotDotDotToken ? heard.payload : [];
      return argument?.arity === "required" && argument.types.length > 0 ? argument.types : undefined;
    });
  }

  /** For an untyped parameter of a listener, its event's payload from that parameter on. */
  #heardAs(value: ts.Expression): { parameter: ts.ParameterDeclaration; payload: Payload } | undefined {
    const parameter = ts.isIdentifier(value) ? declarationOf(this.#project, value) : undefined;
    if (!parameter || !ts.isParameter(parameter) || parameter.type) return undefined;
    const source = this.#byListener.get(parameter.parent);
    const before = parameter.parent.parameters.filter(
      ({ pos, name }) => pos < parameter.pos && name.getText() !== "this",
    );
    const payload = source && this.of(source)?.slice(before.length);
    return payload && { parameter, payload };
  }
}

/** From the event map, by way of the signature that a call resolves to, or from the user's overloads. */
export function declaredPayloadOf(project: Project, event: EmitterEvent): Payload | undefined {
  const { checker } = project;
  const calls = event.calls.filter(({ names, waitsWith }) => !names && !waitsWith);
  const dispatches = calls.filter(({ method }) => method.action === "dispatch").map(({ call }) => call);
  const [fullest] = dispatches.toSorted((a, b) => b.arguments.length - a.arguments.length);
  const emitted = fullest && declaredPayload(project, checker.getResolvedSignature(fullest), 1);
  const fewest = Math.min(
    ...dispatches.map((call) => (call.arguments.some(ts.isSpreadElement) ? Infinity : call.arguments.length - 1)),
  );
  if (emitted && !isVague(emitted)) {
    return emitted.map((argument, index) =>
      index >= fewest && argument.arity === "required" ? { ...argument, arity: "optional" } : argument,
    );
  }
  for (const { call, method } of calls) {
    const signature = method.action === "subscribe" ? checker.getResolvedSignature(call) : undefined;
    const isOwn = !!signature?.declaration && isOwnSource(signature.declaration.getSourceFile());
    const parameter = (isOwn || !fullest) && signature?.parameters[1];
    const heard =
      parameter && declaredPayload(project, callSignaturesOf(project, checker.getTypeOfSymbol(parameter))[0]);
    if (heard && !isVague(heard) && !heard.some(({ types }) => types.some(isAny))) return heard;
  }
  return undefined;
}

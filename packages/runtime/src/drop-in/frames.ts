// The emits under way, of all drop-in emitters. Keeping them here leaves an instance exactly as its base made it.
import { fail, throwAll, type ErrorSource } from "../core/errors.js";
import { haltIfOutOfStack, mayNest } from "../core/runaway.js";
import type { AnyListener, ErrorOptions } from "../core/types.js";
import { OPTIONS, type Emitter, type EventName, type SafeEmitterOptions } from "./emitter.js";

export interface Frame {
  /** `undefined` while the frame is free. */
  emitter: Emitter | undefined;
  type: EventName;
  /** Those of the class whose `emit` is running. */
  options: ErrorOptions;
  /** The event's items as each removal since the last call left them. */
  remains: unknown[][] | undefined;
  /** To be thrown when the emit ends. */
  errors: unknown[] | undefined;
  /** The frame for an emit within this one. Frames are reused. */
  inner: Frame | undefined;
}

const newFrame = (): Frame => ({
  emitter: undefined,
  type: "",
  options: {},
  remains: undefined,
  errors: undefined,
  inner: undefined,
});

const bottom = newFrame();

/** Outermost first. */
export function framesUnderWay(): Frame[] {
  const frames: Frame[] = [];
  for (let frame: Frame | undefined = bottom; frame?.emitter; frame = frame.inner) frames.push(frame);
  return frames;
}

export const isEmitting = (): boolean => bottom.emitter !== undefined;

export const sourceOf = ({ emitter, type, options }: Pick<Frame, "emitter" | "type" | "options">): ErrorSource => ({
  name: String(type),
  _eventSettings: emitter?.[OPTIONS] ?? options,
});

/** The first free frame, unless this emit is part of a runaway chain. */
function nestedFrame(emitter: Emitter, type: EventName, options: ErrorOptions): Frame | undefined {
  let depth = 0;
  let outermost: Frame | undefined;
  let frame = bottom;
  for (; frame.emitter !== undefined; frame = frame.inner ??= newFrame()) {
    if (frame.emitter !== emitter || frame.type !== type) continue;
    depth++;
    outermost ??= frame;
  }
  return !outermost || mayNest(sourceOf({ emitter, type, options }), depth, outermost) ? frame : undefined;
}

/**
 * Begins an emit, unless it is part of a runaway chain. The caller must free the frame in a `finally`, by assignments
 * alone, because near the end of the stack any call can throw: it clears `emitter`, and `shared.runaway` if that is
 * the frame. Then it calls `leave`.
 */
export const enter = (emitter: Emitter, type: EventName, options: ErrorOptions): Frame | undefined => {
  const frame = bottom.emitter === undefined ? bottom : nestedFrame(emitter, type, options);
  if (frame === undefined) return undefined;
  frame.emitter = emitter;
  frame.type = type;
  frame.options = options;
  // The stack may have had no room for its last user to leave.
  frame.remains = frame.errors = undefined;
  return frame;
};

/** Throws what an emit has to, and lets go of the rest. */
export const leave = (frame: Frame): void => {
  frame.remains = undefined;
  if (frame.errors !== undefined) throwErrors(frame);
};

export function throwErrors(frame: Frame): void {
  const { errors = [] } = frame;
  frame.errors = undefined;
  throwAll(errors, String(frame.type));
}

/** Takes the error with which the policy or `onError` has stopped an emit. */
export function abandon(frame: Frame, error: unknown): void {
  (frame.errors ??= []).push(error);
}

/** Throws if the policy stops the emit. */
export function listenerFailed(frame: Frame, error: unknown, listener: AnyListener): void {
  const outermost = framesUnderWay().find((other) => other.emitter === frame.emitter && other.type === frame.type);
  if (outermost && outermost !== frame) haltIfOutOfStack(error, outermost);
  const source = sourceOf(frame);
  if ((source._eventSettings as SafeEmitterOptions).stopOn?.includes(frame.type)) throw error;
  frame.errors = fail(source, error, listener, frame.errors);
}

// The emits under way, of all drop-in emitters. Keeping them here leaves an instance exactly as its base made it.
import { fail, type ErrorSource } from "../core/errors.js";
import { haltIfOutOfStack, mayNest, unwound } from "../core/runaway.js";
import type { AnyListener, ErrorOptions } from "../core/types.js";

export type EventName = string | symbol;

/** On a drop-in's prototype: its options, and its brand. */
export const OPTIONS: unique symbol = Symbol.for("event-safety.emitter");

/** Each supported base keeps an event's listeners in `_events`: one item, or an array of them. */
export interface Emitter<Item = unknown> {
  _events: Record<EventName, Item | Item[] | undefined> | undefined;
  readonly [OPTIONS]: ErrorOptions;
  emit(type: EventName, ...args: unknown[]): boolean;
  removeListener(type: EventName, ...args: unknown[]): unknown;
}

export interface Frame {
  emitter: Emitter | undefined;
  type: EventName;
  /** What the emit set out to call, if more than one item, with `undefined` for those removed since. */
  items: unknown[] | undefined;
}

const newFrame = (): Frame => ({ emitter: undefined, type: "", items: undefined });

// Frames are reused, so that an emit allocates none.
const bottom = newFrame();
const stack = { height: 0 };
const frames = [bottom];

export const sourceOf = (emitter: Emitter, type: EventName): ErrorSource => ({
  name: String(type),
  _options: emitter[OPTIONS],
});

const framesOf = (emitter: Emitter, type: EventName): Frame[] =>
  frames.slice(0, stack.height).filter((frame) => frame.emitter === emitter && frame.type === type);

/** Begins an emit, unless it is part of a runaway chain. */
export function enter(emitter: Emitter, type: EventName): Frame | undefined {
  const frame = stack.height === 0 ? bottom : nestedFrame(emitter, type);
  if (frame === undefined) return undefined;
  frame.emitter = emitter;
  frame.type = type;
  stack.height++;
  return frame;
}

function nestedFrame(emitter: Emitter, type: EventName): Frame | undefined {
  // Its listeners run in the middle of a removal, and could add the same listener back before we saw it go.
  if (type === "removeListener") forgetRemoved(emitter);
  let depth = 0;
  let outermost: Frame | undefined;
  for (let level = stack.height; level-- > 0;) {
    const frame = frames[level] as Frame;
    if (frame.emitter !== emitter || frame.type !== type) continue;
    depth++;
    outermost = frame;
  }
  if (outermost && !mayNest(sourceOf(emitter, type), depth, outermost)) return undefined;
  return (frames[stack.height] ??= newFrame());
}

export function leave(frame: Frame): void {
  stack.height--;
  unwound(frame);
  frame.emitter = frame.items = undefined;
}

export function listenerFailed(
  frame: Frame,
  error: unknown,
  listener: AnyListener,
  errors?: unknown[],
): unknown[] | undefined {
  const emitter = frame.emitter as Emitter;
  const [outermost = frame] = framesOf(emitter, frame.type);
  if (outermost !== frame) haltIfOutOfStack(error, outermost);
  return fail(sourceOf(emitter, frame.type), error, listener, errors);
}

export function itemsOf<Item>(emitter: Emitter<Item>, type: EventName): Item[] {
  const stored = emitter._events?.[type];
  return Array.isArray(stored) ? stored : stored ? [stored] : [];
}

/** After a removal, strikes what has gone from the emits under way. What is left keeps its order in the live list. */
export function forgetRemoved(emitter: Emitter): void {
  for (let level = 0; level < stack.height; level++) {
    const frame = frames[level] as Frame;
    if (frame.emitter !== emitter || !frame.items) continue;
    const live = itemsOf(emitter, frame.type);
    let from = 0;
    frame.items = frame.items.map((item) => {
      const at = item === undefined ? -1 : live[from] === item ? from : live.indexOf(item, from);
      if (at < 0) return undefined;
      from = at + 1;
      return item;
    });
  }
}

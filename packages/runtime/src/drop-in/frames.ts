// The emits under way, of all drop-in emitters. Keeping them here leaves an instance exactly as its base made it.
import { fail, throwAll } from "../core/errors.js";
import { haltIfOutOfStack, mayNest, unwound } from "../core/runaway.js";
import type { AnyListener } from "../core/types.js";
import { itemsOf, sourceOf, type Emitter, type EventName } from "./emitter.js";

export interface Frame {
  emitter: Emitter | undefined;
  type: EventName;
  readonly level: number;
  /** 1 if there is more to do at the end than to forget the emitter. The engine tests a number faster than a boolean. */
  eventful: 0 | 1;
  /** The event's items as each removal since the last call left them. */
  remains: unknown[][] | undefined;
  /** To be thrown when the emit ends. */
  errors: unknown[] | undefined;
}

const newFrame = (level: number): Frame => ({
  emitter: undefined,
  type: "",
  level,
  eventful: 0,
  remains: undefined,
  errors: undefined,
});

// Frames are reused. The bottom one counts towards the height even while it is free.
const bottom = newFrame(0);
const frames = [bottom];
let height = 1;

/** Begins an emit, unless it is part of a runaway chain. */
export function enter(emitter: Emitter, type: EventName): Frame | undefined {
  if (bottom.emitter !== undefined) return enterNested(emitter, type);
  bottom.emitter = emitter;
  bottom.type = type;
  return bottom;
}

function enterNested(emitter: Emitter, type: EventName): Frame | undefined {
  // Its listeners run in the middle of a removal, and could add the same listener back before we saw it go.
  if (type === "removeListener") noteRemoval(emitter);
  bottom.eventful = 1;
  let depth = 0;
  let outermost: Frame | undefined;
  for (let level = height; level-- > 0;) {
    const frame = frames[level] as Frame;
    if (frame.emitter !== emitter || frame.type !== type) continue;
    depth++;
    outermost = frame;
  }
  if (outermost && !mayNest(sourceOf(emitter, type), depth, outermost)) return undefined;
  const frame = (frames[height] ??= newFrame(height));
  height++;
  frame.emitter = emitter;
  frame.type = type;
  frame.eventful = 1;
  // A stack overflow may have kept its last user from leaving.
  frame.remains = frame.errors = undefined;
  return frame;
}

/** Ends an emit, and throws what it has to. */
export function leave(frame: Frame): void {
  frame.emitter = undefined;
  if (frame.eventful !== 0) finish(frame);
}

function finish(frame: Frame): void {
  const { errors } = frame;
  height = frame.level || 1;
  frame.eventful = 0;
  frame.remains = frame.errors = undefined;
  unwound(frame);
  if (errors) throwAll(errors, String(frame.type));
}

/** Throws if the policy stops the emit. */
export function listenerFailed(frame: Frame, error: unknown, listener: AnyListener): void {
  const { emitter, type } = frame;
  const outermost = frames.find((other) => other.emitter === emitter && other.type === type) ?? frame;
  if (outermost !== frame) haltIfOutOfStack(error, outermost);
  frame.eventful = 1;
  frame.errors = fail(sourceOf(emitter as Emitter, type), error, listener, frame.errors);
}

/** Takes the error that stopped an emit. */
export function abandon(frame: Frame, error: unknown): void {
  frame.eventful = 1;
  (frame.errors ??= []).push(error);
}

/**
 * Notes a removal for the emits under way. Looking at the list only before each call would miss a listener that was
 * removed and added again. The emit's own copy of the list stays out of its frame: storing it there is slow.
 */
export function noteRemoval(emitter: Emitter): void {
  for (let level = 0; level < height; level++) {
    const frame = frames[level] as Frame;
    if (frame.emitter !== emitter) continue;
    const live = itemsOf(emitter, frame.type);
    frame.eventful = 1;
    const remains = (frame.remains ??= []);
    // A run of removals needs only its last note.
    const earlier = remains.at(-1);
    if (earlier && isSubsequence(live, earlier)) remains.pop();
    remains.push(live.slice());
  }
}

function isSubsequence(part: unknown[], whole: unknown[]): boolean {
  let matched = 0;
  for (const item of whole) if (item === part[matched]) matched++;
  return matched === part.length;
}

/** A copy of `items` with `undefined` for those that were removed. What is left keeps its order in each note. */
export function withoutRemoved<Item>(frame: Frame, items: readonly (Item | undefined)[]): (Item | undefined)[] {
  const left = items.slice();
  for (const live of frame.remains ?? []) {
    for (let index = 0, from = 0; index < left.length; index++) {
      const item = left[index];
      if (item === undefined) continue;
      const at = live[from] === item ? from : live.indexOf(item, from);
      if (at < 0) left[index] = undefined;
      else from = at + 1;
    }
  }
  frame.remains = undefined;
  return left;
}

import type { Obstacle, ObstacleKind } from "../model/obstacle.js";
import { excerpt } from "../program/syntax.js";

interface Reason {
  /** Groups events in a summary. */
  readonly title: string;
  /** Says what is in the way, given its code. */
  readonly explain: (code: string) => string;
}

export const REASONS: Readonly<Record<ObstacleKind, Reason>> = {
  public: { title: "public API", explain: (code) => `${code} is exported, so code elsewhere may use it` },
  "dynamic-name": { title: "dynamic name", explain: (code) => `${code} is an event name known only at run time` },
  escape: { title: "emitter escapes", explain: (code) => `${code} hands the emitter to code that cannot be followed` },
  any: { title: "use through any", explain: (code) => `${code} uses it through \`any\`` },
  indirect: { title: "indirect use", explain: (code) => `${code} reaches it through another name or a wider type` },
  "foreign-dispatch": { title: "foreign emit", explain: (code) => `${code} emits it from outside its owner` },
  "foreign-clear": {
    title: "foreign removal",
    explain: (code) => `${code} removes everyone's listeners from outside its owner`,
  },
  "error-event": {
    title: "'error' event",
    explain: (code) => `${code} throws when nobody listens for 'error', and a Dispatcher does not`,
  },
  "meta-event": {
    title: "listens to all events",
    explain: (code) => `${code} is told about the emitter's other events`,
  },
  overridden: {
    title: "overridden member",
    explain: (code) => `${code} is overridden, and a Dispatcher would bypass that`,
  },
  "stand-in": {
    title: "mock or stand-in",
    explain: (code) => `${code} stands in for the class and would lack the new field`,
  },
  "bare-instance": {
    title: "mock or stand-in",
    explain: (code) => `${code} uses the class's methods without its constructor, and would lack the new field`,
  },
  spy: { title: "spy", explain: (code) => `${code} watches calls that the new code would not make` },
  "mocked-base": {
    title: "mocked base class",
    explain: (code) => `${code} replaces the base class, and \`safeEmitter\` throws on one that is no emitter`,
  },
  unsupported: { title: "no Dispatcher equivalent", explain: (code) => `${code} has no equivalent on a Dispatcher` },
  "unknown-emitter": {
    title: "unknown emitter",
    explain: (code) => `${code} makes this home-made emitter more than a plain one`,
  },
  "never-dispatched": {
    title: "never dispatched",
    explain: (code) => `${code} waits for an event that nothing here dispatches`,
  },
  "result-used": { title: "result is used", explain: (code) => `the result of ${code} is used` },
  "early-use": {
    title: "used during construction",
    explain: (code) => `${code} can run in a base class's constructor, before the new field exists`,
  },
  wait: {
    title: "wait ends differently",
    explain: (code) => `${code} also heeds the emitter's 'error' event, and outlasts a removal of all listeners`,
  },
  payload: { title: "unknown payload", explain: (code) => `the payload type of ${code} cannot be written down` },
  script: { title: "not a module", explain: (code) => `${code} is in a script, which cannot import the runtime` },
  "type-error": { title: "adds a type error", explain: (code) => `rewriting ${code} adds a type error` },
  duplicates: {
    title: "duplicate listeners",
    explain: (code) => `${code} can add the same listener twice, and a Dispatcher drops duplicates`,
  },
  this: { title: "listener uses this", explain: (code) => `${code} reads \`this\`, which a Dispatcher does not pass` },
  replaces: {
    title: "replaces a callback",
    explain: (code) => `${code} replaces the callback, while subscribing adds one`,
  },
  "removed-during-dispatch": {
    title: "removal during a dispatch",
    explain: (code) => `a listener reaches ${code}, and the listeners that it removes would miss that dispatch`,
  },
  "added-during-dispatch": {
    title: "addition during a dispatch",
    explain: (code) => `a listener reaches ${code}, and the listener that it adds would miss that dispatch`,
  },
  "other-files": { title: "used in other files", explain: (code) => `other files use the event of ${code}` },
  copied: {
    title: "object is copied",
    explain: (code) => `${code} saves, restores or copies the object's fields, and a Dispatcher would be one of them`,
  },
  "shared-arguments": {
    title: "arguments per listener",
    explain: (code) => `${code} evaluates its arguments for each listener, and a Dispatcher does so once`,
  },
};

/** A clause that says what is in the way, without a full stop. */
export function explain({ kind, node, detail }: Obstacle): string {
  const clause = REASONS[kind].explain(`\`${excerpt(node)}\``);
  return detail === undefined ? clause : `${clause}: ${detail}`;
}

import type ts from "typescript";
import { unitOf } from "../../program/calls.js";
import { addTo } from "../../program/groups.js";
import { keyOf } from "../../program/keys.js";
import { memoize, type Project } from "../../program/project.js";
import { eventsOfListenerCall } from "./events.js";
import type { ListenerCall } from "./listener-calls.js";
import { isVague } from "./listener-identity.js";
import { removalsIn, subscriptionsIn } from "./subscriptions.js";

const ANY_EVENT = "*";
const ALL = "all";
// Calls that name the same listener are all found. Of those that only might, this many are looked at.
const MAX_GUESSES = 64;

/** Calls grouped so that finding the partners of one does not look at all the others. */
class CallIndex<Call extends ListenerCall> {
  readonly #project: Project;
  readonly #groups = new Map<string, Call[]>();

  constructor(project: Project, calls: readonly Call[]) {
    this.#project = project;
    for (const entry of calls) {
      const unit = unitOf(entry.call).pos;
      const subjects = [this.#subjectOf(entry), `in ${unit}`, ...(this.#isLoose(entry) ? [`loose in ${unit}`] : [])];
      for (const subject of subjects) {
        for (const event of [this.#eventOf(entry), ALL]) addTo(this.#groups, `${subject} ${event}`, entry);
      }
    }
  }

  /** Those in the same class or function that may be about the same event. */
  near(entry: ListenerCall): Call[] {
    return this.#find(`in ${unitOf(entry.call).pos}`, entry, MAX_GUESSES);
  }

  withListener(listener: ts.Expression): Call[] {
    return this.#groups.get(`${keyOf(this.#project, listener)} ${ALL}`)?.slice(0, MAX_GUESSES) ?? [];
  }

  /** Those that may be about the same listener and event. */
  partners(entry: ListenerCall): Call[] {
    const subjects = [this.#subjectOf(entry), this.#subjectOf({ ...entry, listener: undefined })];
    const named = subjects.flatMap((subject) => this.#find(subject, entry, Infinity));
    const guessed = this.#isLoose(entry)
      ? this.near(entry)
      : this.#find(`loose in ${unitOf(entry.call).pos}`, entry, MAX_GUESSES);
    return [...new Set([...named, ...guessed])];
  }

  #find(subject: string, entry: ListenerCall, limit: number): Call[] {
    const event = this.#eventOf(entry);
    const events = event === ANY_EVENT ? [ALL] : [event, ANY_EVENT];
    return events.flatMap((name) => this.#groups.get(`${subject} ${name}`)?.slice(0, limit) ?? []);
  }

  #subjectOf({ listener, source }: ListenerCall): string {
    return listener ? keyOf(this.#project, listener) : `every listener of ${keyOf(this.#project, source)}`;
  }

  #eventOf(entry: ListenerCall): string {
    const [only, other] = eventsOfListenerCall(this.#project, entry) ?? [];
    return only && !other ? only.key : ANY_EVENT;
  }

  #isLoose({ listener }: ListenerCall): boolean {
    return !listener || isVague(this.#project, listener);
  }
}

export const removalIndexOf = memoize((project, file: ts.SourceFile) => {
  return new CallIndex(project, removalsIn(project, file));
});

export const subscriptionIndexOf = memoize((project, file: ts.SourceFile) => {
  return new CallIndex(project, subscriptionsIn(project, file));
});

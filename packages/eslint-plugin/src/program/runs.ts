// How often code runs: once, or once for each of what.
import ts from "typescript";
import { writesOf } from "./bindings.js";
import { callersOf, type Callable, type Invocation } from "./callers.js";
import { codeOf, isReachedFrom, stepAround } from "./calls.js";
import { argumentFor, callTaking, hasBody, type Implementation } from "./functions.js";
import { propertyOf, resolveValue } from "./holders.js";
import { latchBefore } from "./latches.js";
import { conditionsOf } from "./paths.js";
import { ITERATION_METHOD } from "./platform.js";
import type { Project } from "./project.js";
import {
  assignmentTo,
  calleeName,
  contains,
  descendantsOf,
  enclosingClass,
  hasModifier,
  isFunctionValue,
  isNullish,
  isThisOrSuper,
  methodCallOf,
} from "./syntax.js";
import { isTestFile } from "./test-files.js";

/** What runs a node: a function, a class as it is constructed, or a file as it is loaded. */
export type Runner = Callable | ts.SourceFile;

/** The object for which runs are counted. Runs for different objects are not repetitions. */
export type Subject = (
  | { readonly kind: "program" | "instance" | "unknown" }
  /** With a `member`, it is that member of the parameter. */
  | { readonly kind: "parameter"; readonly node: ts.ParameterDeclaration; readonly member?: string }
  | { readonly kind: "made"; readonly node: ts.Node }
) & {
  /** The variable or field that it is read from. Code that stores something there has another object each time. */
  readonly holder?: ts.Declaration;
};

/** One way in which a runner is entered, other than by a plain call. */
export type Entry<Trigger> = (
  | { readonly kind: "start" | "unknown" }
  /** Once for each instance of a class. */
  | { readonly kind: "instance"; readonly owner: ts.ClassLikeDeclaration }
  /** At most once for each run of `site`. */
  | { readonly kind: "with"; readonly site: ts.Node }
  | { readonly kind: "often"; readonly trigger: Trigger }
) & {
  /** It gets the same arguments each time, where a listener gets new ones. */
  readonly keepsArguments?: boolean;
};

/** What platforms and frameworks do with the program's code. */
export interface Schedule<Trigger> {
  /** Tests count as callers too. */
  readonly countsTests?: boolean;
  /** How a runner gets to `site`, if a framework and not its callers decide that. */
  entriesOf(project: Project, runner: Runner, site: ts.Node): readonly Entry<Trigger>[] | undefined;
  /** How the code that is handed a runner calls it. */
  entryAt(project: Project, handover: ts.Expression, runner: Callable): Entry<Trigger>;
  /** How callers that the program does not show call it. */
  openEntryOf(project: Project, runner: Callable): Entry<Trigger>;
  /** What a loop is, if it goes on for as long as the program does. */
  triggerOfLoop?(project: Project, loop: ts.Node): Trigger | undefined;
  subjectsOf(project: Project, value: ts.Expression): readonly Subject[];
}

export type Frequency<Trigger> =
  /** `few` is a number that the code fixes: several callers that each run once, or a loop among them. */
  | { readonly kind: "once" | "few" | "unknown" }
  | {
      readonly kind: "often";
      readonly trigger: Trigger;
      /** The code that the trigger runs, and then all through which it gets to the node. */
      readonly path: readonly [Runner, ...Runner[]];
    };

export const PROGRAM: Subject = { kind: "program" };

/** The callbacks of `forEach` and the like are a part of the code around them. */
export function runnerAround(node: ts.Node): Runner {
  const around = ts.findAncestor(node.parent, (outer) => {
    if (hasBody(outer)) return !isLoopBody(outer);
    return ts.isPropertyDeclaration(outer) && !hasModifier(outer, ts.ModifierFlags.Static);
  });
  if (!around) return node.getSourceFile();
  return ts.isPropertyDeclaration(around) || ts.isConstructorDeclaration(around)
    ? around.parent
    : (around as Implementation);
}

export function isInConstructorOf(owner: ts.ClassLikeDeclaration, node: ts.Node): boolean {
  return runnerAround(node) === owner && stepAround(node)?.parent === owner;
}

function isLoopBody(node: ts.Node): boolean {
  const call = isFunctionValue(node) ? callTaking(node) : undefined;
  return call !== undefined && ITERATION_METHOD.test(calleeName(call));
}

/** The innermost loop, or callback of `forEach` and the like, around a node within its runner. */
export function iterationAround(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node.parent, (outer) => {
    if (ts.isIterationStatement(outer, false) || isLoopBody(outer)) return true;
    return ts.isFunctionLike(outer) || ts.isClassLike(outer) ? "quit" : false;
  });
}

const MAX_DEPTH = 12;
const MAX_STEPS = 160;

/** How often a node runs for one subject. Tests do not count as callers of the code that they test. */
export function frequencyOf<Trigger>(
  project: Project,
  schedule: Schedule<Trigger>,
  node: ts.Node,
  subjects: readonly Subject[] = [PROGRAM],
): Frequency<Trigger> {
  return new Count(project, schedule, isTestFile(project, node.getSourceFile())).at(node, subjects, []);
}

/** How often a class is constructed, or a function entered, for one subject. */
export function frequencyOfRunner<Trigger>(
  project: Project,
  schedule: Schedule<Trigger>,
  runner: Runner,
  subject = PROGRAM,
): Frequency<Trigger> {
  return new Count(project, schedule, isTestFile(project, runner.getSourceFile())).entering(
    runner,
    runner,
    subject,
    [],
  );
}

const ONCE = { kind: "once" } as const;
const FEW = { kind: "few" } as const;
const UNKNOWN = { kind: "unknown" } as const;

class Count<Trigger> {
  readonly #project: Project;
  readonly #schedule: Schedule<Trigger>;
  readonly #countsTests: boolean;
  #steps = 0;

  constructor(project: Project, schedule: Schedule<Trigger>, countsTests: boolean) {
    this.#project = project;
    this.#schedule = schedule;
    this.#countsTests = countsTests || !!schedule.countsTests;
  }

  /** `below` is the way from the site down to the node that was asked about. */
  at(site: ts.Node, subjects: readonly Subject[], below: readonly Runner[]): Frequency<Trigger> {
    const found = highest(subjects, (subject) => this.#forSubject(site, subject, below), ONCE);
    const loop = found.kind === "once" ? iterationAround(site) : undefined;
    const varies = (subject: Subject): boolean => "node" in subject && !!loop && contains(loop, subject.node);
    if (!loop || subjects.every(varies)) return found;
    const trigger = this.#schedule.triggerOfLoop?.(this.#project, loop);
    if (!trigger) return FEW;
    const runner = runnerAround(site);
    const isAnother = (subject: Subject): boolean => varies(subject) || this.#renews(runner, subject);
    const isEachPass = !subjects.some(isAnother) && conditionsOf(this.#project, site, loop).length === 0;
    return isEachPass ? { kind: "often", trigger, path: [runner, ...below] } : FEW;
  }

  #forSubject(site: ts.Node, subject: Subject, below: readonly Runner[]): Frequency<Trigger> {
    const runner = runnerAround(site);
    if (subject.kind === "unknown") return UNKNOWN;
    if (subject.kind === "made" && runnerAround(subject.node) === runner) return ONCE;
    if (subject.kind === "parameter" && !contains(subject.node.parent, site)) {
      // A field keeps the parameter, so each run of its function starts another life.
      return this.entering(runnerAround(subject.node), site, subject, [runner, ...below]);
    }
    if (this.#renews(runner, subject)) return ONCE;
    const code = ts.isClassLike(runner) ? stepAround(site) : runner;
    const latch =
      code && contains(runner, code) ? latchBefore(this.#project, site, code, below.filter(hasBody)) : undefined;
    if (latch === "program") return ONCE;
    if (typeof latch === "object") return this.at(latch, [subject], [runner, ...below]);
    const owner = latch === "instance" ? enclosingClass(site) : undefined;
    const found = owner
      ? this.entering(owner, site, subject, [runner, ...below])
      : this.entering(runner, site, subject, below);
    return latch === "some" && found.kind === "often" ? UNKNOWN : found;
  }

  #renews(runner: Runner, { holder }: Subject): boolean {
    if (!holder || ts.isSourceFile(runner)) return false;
    return writesOf(this.#project, holder).some((write) => {
      const value = assignmentTo(write);
      if (!value || value.operatorToken.kind !== ts.SyntaxKind.EqualsToken || isNullish(value.right)) return false;
      const writer = runnerAround(write);
      if (writer === runner || ts.isClassLike(writer) || ts.isClassLike(runner)) return writer === runner;
      return runner.getSourceFile() === write.getSourceFile() && isReachedOnSuccess(this.#project, runner, write);
    });
  }

  entering(runner: Runner, site: ts.Node, subject: Subject, below: readonly Runner[]): Frequency<Trigger> {
    if (ts.isClassLike(runner) && subject.kind === "instance") return ONCE;
    if (below.length > MAX_DEPTH || this.#steps++ > MAX_STEPS) return UNKNOWN;
    // Recursion has an end that the code decides.
    if (below.slice(1).includes(runner)) return FEW;
    const path = [runner, ...below] as const;
    const through = (entry: Entry<Trigger>): Frequency<Trigger> => this.#through(entry, subject, path);
    const scheduled = this.#schedule.entriesOf(this.#project, runner, site);
    if (scheduled) return total(scheduled, through);
    if (ts.isSourceFile(runner)) return ONCE;
    const callers = callersOf(this.#project, runner);
    const counts = (use: ts.Node): boolean => this.#countsTests || !isTestFile(this.#project, use.getSourceFile());
    const [calls, handovers] = [callers.calls.filter(counts), callers.handovers.filter(counts)];
    const isOpen = callers.isOpen || calls.length + handovers.length === 0;
    const ways = [
      ...handovers.map((use) => () => through(this.#schedule.entryAt(this.#project, use, runner))),
      ...calls.map((call) => () => this.at(call, this.#subjectsAt(call, runner, subject), path)),
      ...(isOpen ? [() => through(this.#schedule.openEntryOf(this.#project, runner))] : []),
    ];
    return total(ways, (way) => way());
  }

  #through(entry: Entry<Trigger>, given: Subject, path: readonly [Runner, ...Runner[]]): Frequency<Trigger> {
    const [runner] = path;
    if (entry.kind === "start") return ONCE;
    if (entry.kind === "unknown") return UNKNOWN;
    const isArgument = given.kind === "parameter" && runnerAround(given.node) === runner;
    if (isArgument && !entry.keepsArguments) return ONCE;
    const subject = isArgument ? PROGRAM : given;
    if (entry.kind === "often") return { kind: "often", trigger: entry.trigger, path };
    if (entry.kind === "with") return this.at(entry.site, [subject], path);
    return "owner" in entry ? this.entering(entry.owner, entry.owner, subject, path) : UNKNOWN;
  }

  /** What a subject is to the caller. */
  #subjectsAt(call: Invocation, runner: Callable, subject: Subject): readonly Subject[] {
    if (subject.kind === "parameter" && runnerAround(subject.node) === runner) {
      const given = argumentFor(subject.node, call);
      // An object of options is new for each call, and what is in it need not be.
      const options = given && subject.member !== undefined ? resolveValue(this.#project, given) : undefined;
      const isLiteral = options && ts.isObjectLiteralExpression(options);
      const argument = (isLiteral ? propertyOf(options, subject.member ?? "") : undefined) ?? given;
      if (!argument || argument === subject.node.initializer) return [{ kind: "made", node: call }];
      return this.#schedule.subjectsOf(this.#project, argument);
    }
    const receiver = subject.kind === "instance" ? methodCallOf(call)?.receiver : undefined;
    return receiver && !isThisOrSuper(receiver) ? this.#schedule.subjectsOf(this.#project, receiver) : [subject];
  }
}

/** What only a `catch` gets to does not happen on every run. */
function isReachedOnSuccess(project: Project, runner: Implementation, node: ts.Node): boolean {
  if (!isReachedFrom(project, runner, node)) return false;
  if (contains(runner, node)) return true;
  const reaching = descendantsOf(runner, ts.isCallExpression).filter((call) => {
    const code = codeOf(project, call.expression);
    return code !== undefined && isReachedFrom(project, code, node);
  });
  const isRecovery = (call: ts.Node): boolean => {
    const clause = ts.findAncestor(call, ts.isCatchClause);
    return clause !== undefined && contains(runner, clause);
  };
  return reaching.length === 0 || !reaching.every(isRecovery);
}

const RANKS = { once: 0, few: 1, unknown: 2, often: 3 };

function highest<Item, Trigger>(
  items: readonly Item[],
  count: (item: Item) => Frequency<Trigger>,
  least: Frequency<Trigger>,
): Frequency<Trigger> {
  let found = least;
  for (const item of items) {
    if (found.kind === "often") break;
    const next = count(item);
    if (RANKS[next.kind] > RANKS[found.kind]) found = next;
  }
  return found;
}

function total<Item, Trigger>(ways: readonly Item[], count: (way: Item) => Frequency<Trigger>): Frequency<Trigger> {
  return highest(ways, count, ways.length > 1 ? FEW : ONCE);
}

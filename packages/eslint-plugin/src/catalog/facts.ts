// What a file of the catalog can say about its library or framework. It is asked only about code that has no body.
import type { Library } from "./library.js";

/** Whole names, or patterns for them. */
export type Names = readonly (string | RegExp)[];

/** Lists of names, by what the names stand for. */
export interface NamedFacts {
  // Functions, by what they do with the function that they are given.

  /** Run it as a life begins, and the function that it returns as that life ends. */
  readonly effects: Names;
  /** The same, for a constructor. */
  readonly effectClasses: Names;
  /** Run it again on each change, give it a way to register a cleanup, and stop with their component. */
  readonly watchers: Names;
  readonly mountHooks: Names;
  readonly unmountHooks: Names;
  /** Run it each time that a component which is kept comes back. They name methods too. */
  readonly resumeHooks: Names;
  /** Run it each time that such a component is put away. */
  readonly pauseHooks: Names;
  /** Give back a function, or a component, that runs it. */
  readonly wrappers: Names;
  /** Run it at most once for each call. */
  readonly runOnce: Names;
  /** Classes that run the `start` of the object that they are given, once for each instance. */
  readonly startingClasses: Names;
  /** Run it for each request or command. */
  readonly runOnRequest: Names;
  /** Mount the component that they are given as the root of an application. */
  readonly roots: Names;

  // Functions, by what a call of them says about the caller.

  /** The caller runs again on every render. */
  readonly renderHooks: Names;
  /** A function that is named `useSomething` and calls one of these is a part of a component's set-up. */
  readonly setUpCalls: Names;
  /** The caller becomes a part of what it is called on, for good. */
  readonly adopters: Names;

  // Functions, by what they return.

  /** An object that is the caller's own. */
  readonly creators: Names;
  /** A box that a component keeps for its whole life, often for one of its elements. */
  readonly refs: Names;
  /** What a framework or a container holds. */
  readonly injectors: Names;
  /** A function that gives, each time it is called, what their other facts say. */
  readonly getters: Names;
  /** A connection that goes back to the pool which they are called on, with its listeners. */
  readonly lenders: Names;
  /** A part of what they are called on, whatever their arguments. */
  readonly parts: Names;
  /** The same, but a new object for each call. */
  readonly newParts: Names;
  /** An element: of the document one that is there to stay, of an element often one that was just drawn. */
  readonly queries: Names;
  /** A view of their first argument. */
  readonly adapters: Names;
  /** An rxjs operator that leaves the end of its chain as it is. */
  readonly passingOperators: Names;

  // Methods and functions of the program, by when a framework calls them.

  /** Once, as an object's life begins. */
  readonly mountMethods: Names;
  /** Again on every change. */
  readonly updateMethods: Names;
  /** At the end, after which the object is not used again. */
  readonly teardownMethods: Names;
  /** For each request, query or change. It counts where the program shows no caller. */
  readonly requestMethods: Names;
  /** The same for an exported function. */
  readonly requestFunctions: Names;
  /** Once, as the program starts. */
  readonly entryFunctions: Names;

  /** The paths of the files that a framework mounts once, around all pages. */
  readonly rootFiles: Names;

  // Decorators.

  /** Of a class that a container makes once. */
  readonly singletonDecorators: Names;
  /** Of a class that ends the subscriptions which it finds in its fields. */
  readonly disposingDecorators: Names;
  /** Of a field that is filled with something which is not the object's own. */
  readonly inputDecorators: Names;
  /** Of a field that is filled with a part of the object's own view. */
  readonly viewDecorators: Names;
  /** Of a method that is called for each event or request. */
  readonly handlerDecorators: Names;
  /** Of one that is called for each message, with the same connection each time. */
  readonly messageDecorators: Names;

  // Members.

  /** Hold a component's own element. */
  readonly ownMembers: Names;
  /** Lead from any object to a global one. */
  readonly globalMembers: Names;
  /** Through these a framework passes things to a component. */
  readonly passedMembers: Names;

  // Types.

  /** One request, one connection or one job: whoever is handed one listens to it until it ends. */
  readonly shortLivedTypes: Names;
  /** Each component gets one of its own, whose observables complete with the component. */
  readonly managedTypes: Names;
  /** Each observable that their methods return is one request, and completes. */
  readonly requestTypes: Names;

  /** Its objects have more events than it declares: it is a base of other packages' types, or anyone emits on it. */
  readonly openTypes: Names;
  /** Packages whose types list every event of their objects, but for `undeclaredEvents`. */
  readonly fullyTypedPackages: Names;

  // Events.

  /** A library's objects emit these although its types do not say so. */
  readonly undeclaredEvents: Names;
  /** After one of these the source is finished, and its listeners go with it. */
  readonly terminalEvents: Names;
  /** A source fires these once, and goes on. */
  readonly oneTimeEvents: Names;
  /** Most runs never see these, so that `once` does not remove their listener. */
  readonly rareEvents: Names;
}

/** A kind of class whose instances a framework makes and discards while the application runs. */
export interface ComponentKind {
  /** The method that the framework calls at the end. */
  readonly teardown: string;
  readonly decorators?: readonly string[];
  /** Matches the last name in the `extends` clause. */
  readonly base?: RegExp;
  readonly methods?: readonly string[];
  /** The functions that make one from an object of options. */
  readonly makers?: readonly string[];
  /** The module that its base class is imported from. */
  readonly module?: string;
}

/** A kind of class whose set-up the framework runs again on the same instance. */
export interface RestartingKind {
  readonly base: RegExp;
  readonly methods: readonly string[];
  /** The calls by which an instance leaves, to be set up again later. */
  readonly restarts: readonly string[];
  /** The members whose listeners stay. The framework clears the others. */
  readonly lasting: readonly string[];
}

/** A call that keeps a listener although it is no method of an event source. Positions count arguments from 0. */
export interface Registration {
  readonly name: string;
  readonly packages: readonly string[];
  /** Without it, the source is what the method is called on. */
  readonly source?: number;
  /** A position, or the name of the one event that it hears. */
  readonly event?: number | string;
  readonly listener?: number;
  readonly options?: number;
  readonly once?: boolean;
  /** The method that ends it, given the same event. Without one, the call returns a handle. */
  readonly remover?: string;
}

/** Something that calls back until it is ended, and that the platform keeps alive until then. */
export interface ResourceKind {
  /** As a message names it. */
  readonly noun: string;
  /** The functions or classes that make one. */
  readonly makers: readonly string[];
  readonly packages: readonly string[];
  /**
   * What sets it going: being `made`, a call of `observe`, its first `listener`, or, for a timer that fires once, a
   * callback that is its own `renewal`.
   */
  readonly startsWith: "made" | "observe" | "listener" | "renewal";
  /** How it ends. With neither, it is itself the function to call. */
  readonly method?: string;
  readonly canceller?: string;
  /** Its methods that end it too. */
  readonly otherEnds?: readonly string[];
}

/** Events that a library's documentation tells its users to dispatch on its objects. */
export interface InvitedDispatch {
  readonly packages: readonly string[];
  readonly types: readonly string[];
  readonly events: readonly string[];
}

/** A Node emitter that is known to emit `error`. It is found by the import, so it needs no types. */
export interface FailingKind {
  /** As a message names it. */
  readonly noun: string;
  /** As they are imported, without `node:`. */
  readonly modules: readonly string[];
  /** The exports that make one, `default` for the module itself. */
  readonly makers: readonly string[];
  /** Ends the sentence "It emits an error when". Without it, only the program's own code makes it emit one. */
  readonly failsWhen?: string;
  /** It does one piece of work, where others stay open. A command that runs it is meant to end if it fails. */
  readonly isJob?: boolean;
  /** If the makers make a server, and it is its connections that fail. */
  readonly handedOut?: Handout;
  /** Any of these makes a failure unlikely. */
  readonly safeWith?: {
    /** A method that is never called. */
    readonly unused?: string;
    /** The method by which the code ends one that it keeps: its own helper, which it is installed with. */
    readonly stoppedBy?: string;
    /** An option that is `true`. */
    readonly option?: string;
    /** The text of the first argument. */
    readonly argument?: string;
    /** Functions that were called with the same first argument before. */
    readonly check?: readonly string[];
  };
}

/** How a server hands out a connection: to its listeners for `event`, as their argument at `position`. */
export interface Handout {
  readonly event: string;
  readonly position: number;
  /** The server's last argument is such a listener. */
  readonly takesListener?: boolean;
  /** A method whose callback gets the connection before the listeners do. */
  readonly acceptedBy?: string;
}

export interface Facts extends Partial<NamedFacts> {
  /** In order of precedence. */
  readonly libraries?: readonly Library[];
  readonly components?: readonly ComponentKind[];
  readonly restarting?: readonly RestartingKind[];
  readonly registrations?: readonly Registration[];
  readonly failing?: readonly FailingKind[];
  readonly invitedDispatches?: readonly InvitedDispatch[];
  readonly resources?: readonly ResourceKind[];
  /** Packages whose watchers stop with the component that made them. */
  readonly scopedPackages?: readonly string[];
}

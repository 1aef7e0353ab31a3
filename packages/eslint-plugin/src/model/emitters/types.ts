// The nouns of this folder: an emitter, a call on it, one of its events, and a use that stands in the way.
import type ts from "typescript";
import type { EmitterBehaviour } from "../../catalog/emitter-behaviours.js";
import type { Method } from "../../catalog/library.js";
import type { EventName } from "../event-names.js";
import type { Obstacle } from "../obstacle.js";

interface AnyEmitter {
  readonly name: string;
  readonly behaviour: EmitterBehaviour;
  /** What keeps all of its events as they are. */
  readonly obstacle: Obstacle | undefined;
}

/** The topmost of the user's classes that is an emitter. Its subclasses share its events. */
export interface ClassEmitter extends AnyEmitter {
  readonly kind: "class";
  readonly declaration: ts.ClassLikeDeclaration;
  /** Its own emitter methods and what they keep listeners in, if it extends no emitter. */
  readonly machinery: readonly ts.Node[];
  /** The field that those methods only forward to. */
  readonly store?: HeldEmitter;
}

/** A field or a variable that holds a plain emitter. */
export interface HeldEmitter extends AnyEmitter {
  readonly kind: "field" | "variable";
  readonly declaration: ts.Declaration;
  readonly creation: ts.NewExpression | ts.CallExpression;
  /** The whole value that is stored: the creation with its casts, or with fields assigned to it. */
  readonly value: ts.Expression;
}

export type Emitter = ClassEmitter | HeldEmitter;

/** Which of the user's emitter classes a value is an instance of. */
export interface Membership {
  readonly emitter: ClassEmitter;
  readonly class: ts.ClassLikeDeclaration;
  /** The interface that the value is seen through, if it is not seen as the class. */
  readonly view?: ts.InterfaceDeclaration;
}

/** A parameter that takes any emitter, of a function that only listens to it and whose callers are all known. */
export interface Helper {
  readonly parameter: ts.ParameterDeclaration;
  readonly given: readonly { readonly value: ts.Expression; readonly membership: Membership }[];
  /** The event map in the parameter's type, where each caller has its own. */
  readonly map: ts.TypeNode | undefined;
  /** Each of its calls can be written twice, for a hub and for an emitter, so that its callers can go one by one. */
  readonly canBranch: boolean;
}

/** A call of an emitter's method, or of a function that waits for its events. In a chain, each link is one. */
export interface EmitterCall {
  readonly call: ts.CallExpression;
  readonly callee: ts.Expression;
  readonly method: Method;
  /** What the chain starts from, as it is written. */
  readonly receiver: ts.Expression;
  readonly event: ts.Expression | undefined;
  readonly listener: ts.Expression | undefined;
  readonly context?: ts.Expression | undefined;
  /** An argument that says only whether to listen once. `method` has its answer. */
  readonly options?: ts.Expression | undefined;
  /** For `events.once` and `events.on`, the runtime's function that does the same. */
  readonly waitsWith?: string;
  /** For a call on an emitter class. */
  readonly membership?: Membership;
  /** Everything that the receiver can be, if that is more than one class. */
  readonly sharers?: readonly Membership[] | undefined;
  readonly helper?: Helper | undefined;
  /** The receiver is the field that holds the emitter, not that field's object. */
  readonly isOnField?: boolean;
  /** It calls the class's own `emit`, which dispatches for it. */
  readonly isRelayed?: boolean;
  /** The events that it can name, if its name is not fixed. */
  readonly names?: readonly EventName[];
}

/** A use of an emitter that cannot be rewritten. */
export interface Interference {
  readonly obstacle: Obstacle;
  /** The events that it can touch; all if missing. */
  readonly events?: readonly EventName[] | undefined;
  readonly listener?: ts.Expression | undefined;
  /** The calls that it can get in the way of; all if missing. */
  readonly affects?: ((call: ts.Node) => boolean) | undefined;
  /** The class that it was seen on. Other branches of the family are not concerned. */
  readonly class?: ts.ClassLikeDeclaration | undefined;
}

/** Where a test replaces an instance's `emit`, or reads what it was replaced with. */
export interface Spy {
  readonly node: ts.Node;
  readonly object: ts.Expression;
  readonly isRead?: boolean;
  /** The events that the test asks about, if it asks about no others and lets all calls through. */
  readonly events: readonly EventName[] | undefined;
  readonly class?: ts.ClassLikeDeclaration | undefined;
}

/** One event of an emitter, with every call that can name it. */
export interface EmitterEvent {
  readonly emitter: Emitter;
  readonly name: EventName;
  /** The class that would declare its Dispatcher: the topmost one that it is used on. */
  readonly owner: ts.ClassLikeDeclaration | undefined;
  /** Those with a fixed name come first. */
  readonly calls: readonly EmitterCall[];
  /** The `removeAllListeners()` calls that reach it. */
  readonly sweeps: readonly EmitterCall[];
  readonly interferences: readonly Interference[];
  /** The places that interfere with some calls, but with none of these. */
  readonly harmless: readonly ts.Node[];
}

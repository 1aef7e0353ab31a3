// What names and types say about how long a source lives.

/** After one of these events the source is finished, and its listeners go with it. */
export const TERMINAL_EVENT =
  /^(close|closed|end|finish|exit|destroy|destroyed|dispose|disposed|load|loadend|complete|success|response|DOMContentLoaded)$/i;
/** Those of them that end one request or job, which a bus reports for many. */
export const OUTCOME_EVENT = /^(load|loadend|complete|success|response)$/i;
export const FAILURE_EVENT = /^error$/;
export const ABORT_EVENT = /^abort$/;
/** Ends a server's connection. A client that reconnects fires it again. */
export const DISCONNECT_EVENT = /disconnect/i;
/** Whoever listens for this and for a terminal event reads a stream to its end. */
export const DATA_EVENT = /^data$/;
/** Events that most runs never see, so that `once` does not remove their listener. */
export const RARE_EVENT =
  /^(abort|error|exit|beforeExit|SIG[A-Z0-9]+|uncaughtException|unhandledRejection|(before)?unload|pagehide)$/;
/** Events that a source fires once, besides the terminal ones. */
export const ONE_TIME_EVENT =
  /^(ready|listening|spawn|socket|init|initialized|install|upgradeneeded|abort|(before)?unload|SIG[A-Z0-9]+|deviceready)$/i;
/** Events that the types below fire once; a reconnecting client fires them again. */
export const OPENING_EVENT = /^(open|connect|secureConnect|error)$/;

/** One request, one connection or one job: whoever is handed one listens to it until it ends. */
export const SHORT_LIVED_TYPE =
  /^(Stream|Readable|Writable|(Readable|Writable)Stream|ChildProcess|Http2Session|XMLHttpRequest(Upload)?|WebSocket|IDBRequest|IDBTransaction|FileReader|CancellationToken)$/;

export const SIGNAL_TYPE = /^AbortSignal$/;
export const CONTROLLER_TYPE = /^AbortController$/;

/** Its framework completes its observables along with the component that it was given to. */
export const MANAGED_TYPE = /^(ActivatedRoute|MatDialogRef|DialogRef|QueryList|DestroyRef)$/;

/** Methods of the global object, which can be called without naming it. */
export const GLOBAL_LISTENER_FUNCTION = /^(add|remove)EventListener$/;
/** Globals that stay, whatever is called on them. */
export const UNOWNABLE_GLOBAL = /^(window|document|process)\b/;
/** Members that hold a component's own element. */
export const OWN_MEMBER = /^(nativeElement|\$el|shadowRoot|renderRoot)$/;
/** Members that lead from any object to a global one. */
export const GLOBAL_MEMBER = /^(ownerDocument|defaultView)$/;
/** Members through which a framework passes things to a component. */
export const PASSED_MEMBER = /^(props|context|\$(root|store|bus|parent|router|socket|eventBus|emitter))$/;

/** Calls that give an object which is the caller's own. */
export const CREATING_CALL =
  /^[_#]*(create|make|new|build|open|spawn|fork|exec|connect|clone|request|init)|^(use(Ref|State|Memo|TemplateRef)|ref|shallowRef|reactive|signal|viewChild|mitt|group|control)$/;
/** Calls that give a part of what they are called on, whatever their arguments. */
export const PART_CALL = /^(closest|matchMedia|require|event)$/;
/** The same, if they have no argument: `http.get(url)` and `getUserMedia(constraints)` make something new. */
export const LOOKUP_CALL = /^(get([A-Z]\w*)?|instance|values|at|find)$/;
/** Calls that find an element: on the document one that is there to stay, on an element often one that was just drawn. */
export const QUERY_CALL = /^(querySelector(All)?|getElements?By\w+)$/;
/** Calls that give a view of their first argument. */
export const ADAPTER_CALL = /^fromEvent$/;
/** Calls that give what a framework or a container holds. */
export const INJECTING_CALL = /^(inject|use[A-Z]\w*|defineProps|getContext|input)$/;

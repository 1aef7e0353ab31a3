// What common practice means by a name. This is the last evidence, for what neither a body nor a library's facts tell.
import type { Facts } from "./facts.js";

/** A verb that begins something, and the verbs that end it. `startPolling` pairs with `stopPolling` and with `stop`. */
export const VERB_PAIRS: Readonly<Record<string, readonly string[]>> = {
  activate: ["deactivate"],
  add: ["remove"],
  attach: ["detach"],
  begin: ["end"],
  bind: ["unbind"],
  connect: ["disconnect", "close"],
  enable: ["disable"],
  enter: ["exit", "leave"],
  init: ["uninit"],
  initialise: ["uninitialise", "deinitialise"],
  initialize: ["uninitialize", "deinitialize"],
  install: ["uninstall"],
  join: ["leave"],
  listen: ["unlisten", "stop", "close"],
  mount: ["unmount"],
  observe: ["unobserve", "disconnect"],
  open: ["close"],
  ref: ["unref"],
  register: ["unregister", "deregister"],
  resume: ["pause", "suspend"],
  setup: ["teardown", "remove"],
  show: ["hide"],
  start: ["stop", "cancel"],
  subscribe: ["unsubscribe"],
  watch: ["unwatch", "stop"],
};

/** Verbs of a pair that end the whole object when the class has nothing that begins it again. */
export const CLOSING_METHOD = /^(close|stop|disconnect|detach|unmount|deactivate|uninstall|unsubscribe|terminate)$/;

/** Called on a source, these end it or all its listeners. */
export const ENDS_SOURCE =
  /^(dispose|destroy|close|end|terminate|kill|abort|disconnect|quit|stop|shutdown|complete|unsubscribe|remove|release|cancel|teardown|cleanup|leave|offAll|offAny|clearListeners|removeAll\w*|unbindAll|unbind)$/;

/** Those of them after which a source can be started again, with the listeners that it had. */
export const PAUSES_SOURCE = /^(stop|disconnect|cancel|leave|release|abort)$/;

/** A method after which its object is meant to be started again. */
export const RESUMABLE_END = /^(stop|disconnect|disable|pause|suspend|hide|leave|deactivate)/;

/** A function that is given a listener or a source in order to let go of it. */
export const RELEASING_FUNCTION =
  /^[_#$]*(off|un(?!shift)|remove|detach|dispose|destroy|close|release|clean|clear|stop|disconnect|deregister|teardown|drop|delete|leave|cancel|end)|^_?register$/i;

/** A function that is a part of ending something. */
export const ENDING_FUNCTION =
  /quit|exit|stop|shut|clos|dispos|destr|deactivat|clean|teardown|unmount|disconnect|remove|delete|abort/i;

/** A method that ties an object to its argument for the rest of its life. */
export const WIRING_METHOD =
  /^[_#]*(init|initiali[sz]e|set[uU]p|attach|bind|connect|start|mount|activate|install|listen|watch|observe|subscribe|onAdd)(To)?$/;

/** What a function that sets something up for good is called. It counts where the callers are unknown. */
export const WIRING_FUNCTION =
  /^[_#]*(main|boot|bootstrap|start|init|initiali[sz]e|set[uU]p|install|register|configure|wire|attach|bind|activate|enable|create|connect|listen|serve|mount|add|subscribe|watch|on)(?![a-z])|^(run|cli)$/;

/** A method that runs about once in an object's life. It counts where the callers are unknown. */
export const ONE_TIME_METHOD =
  /^[_#]*(constructor|init|set[uU]p|start|connect|listen|open|close|stop|dispose|destroy|shutdown)/;

/** Functions whose promise resolves once their work has begun, and whose signal stops that work. */
export const LASTING_WORK = /^(listen|serve|start|subscribe|watch|connect)/;

export const APPLICATION_CLASS =
  /^(App|App(Root)?Component|Application|Main|Program|Bootstrap\w*)$|[a-z]App(lication)?$/;
/** A component that shows its children for as long as it is shown itself. */
export const TRANSPARENT_COMPONENT = /(Provider|Boundary|Router|StrictMode|Fragment|Suspense)$/;
/** The parameters of a function that handles each request. */
export const REQUEST_PARAMETERS = /^_?req(uest)?,_?(res|response|reply)\b/;
/** What the first parameter of a route's handler is called. A client's `get` gives its callback data, or an error. */
export const REQUEST_PARAMETER = /^(_\w*|req|request|ctx|context|c)$/;
/** Given a path and such a handler, these run it for each request. */
export const ROUTE_METHOD = /^(get|post|put|patch|delete|all|use)$/;
/** A function that is given with one of these runs on that schedule. */
export const CRON_PATTERN = /^([\d*/,?-]+ ){4,5}[\w*/,?-]+$/;
/** What a DOM element is called. It counts where there is no type. */
export const ELEMENT_NAME = /^[_$]*(el|elem|element|node|container|canvas|button)$|[a-z](El|Elem|Element)$/;
/** A condition that asks whether a subscriber is still there. */
export const LIVENESS_CHECK = /abort|mount|cancel|dispos|destroy|isConnected|active|alive/i;
/** Code that waits for something which is not expected to fail. */
export const NEVER_REJECTS = /\.catch\(|allSettled|sleep|delay|Timeout|new Promise/i;

/** Without an argument, these give a part of their receiver: `http.get(url)` makes something new. */
export const LOOKUP_CALL = /^(get([A-Z]\w*)?|instance|shared)$/;
/** What a container of services is called. Its `get` takes the class, or a token, of one that it holds. */
export const SERVICE_CONTAINER = /(injector|container|accessor|moduleRef)$/i;
/** Methods that give a view of their receiver's state or events, where others usually make one request. */
export const STREAM_METHOD =
  /^(select\w*|stream|asObservable|watch\w*|observe\w*|listen\w*|on([A-Z]\w*)?|\w*([cC]hanges|Stream|Updates))\$?$/;

/** Functions that give such a view of their first argument. */
export const OBSERVING_FUNCTION = /^observe[A-Z]|Observ(er|able)$/;

/** Terminal events that end one request or job, which a bus reports for many. */
export const OUTCOME_EVENT = /^(load|loadend|complete|success|response)$/i;
/** Events that tell of the end of the whole program. */
export const PROGRAM_END_EVENT = /^(shutdown|(before-|will-)?quit)$/;
/** Events that a connection fires once. A client that reconnects fires them again. */
export const OPENING_EVENT = /^(open|connect|secureConnect|error)$/;

/** A method that dispatches the event which its first argument names. */
export const TRIGGERING_METHOD =
  /^[_#$]*(\w+Emit|emit|fire|trigger|dispatch|publish|notify|broadcast|raise)(Async|Event|All)?$/;

/** One that may take a payload instead, unless it is given the name of an event. */
export const TRIGGERING_PREFIX = /^[_#$]*(emit|fire|trigger|dispatch)[A-Z]/;

export const facts: Facts = {
  wrappers: ["debounce", "throttle"],
  creators: [/^[_#]*(create|make|new|build|open|connect|clone|request|init)/],
  mountMethods: ["constructor", "onload"],
  teardownMethods: [
    /^[_#]*(on|did|will|before)?(dispose|destroy|teardown|cleanup|shutdown|deinit|unload|finali[sz]e)(ed|d)?$/i,
    /^\[Symbol\.(dispose|asyncDispose)\]$/,
  ],
  entryFunctions: ["main", "boot", "bootstrap", /^(start|init|initiali[sz]e|run|bootstrap)(App|Application|Server)$/],
  singletonDecorators: ["injectable", "Service", "singleton", "Singleton"],
  inputDecorators: ["inject", "service"],
  terminalEvents: [/^(destroy|destroyed|dispose|disposed|close|closed|end|finish|exit|complete)$/i],
  oneTimeEvents: [
    /(^|[:._-])(ready|init|initiali[sz]ed?|mounted|booted|launched)$|^(started|loaded|setup|startup)$/i,
    /[a-z](Ready|Init|Initiali[sz]ed)$/,
  ],
};

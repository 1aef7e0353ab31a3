// How frameworks and common practice say when an object's life begins and ends.

/** Methods after which an object is not used again. */
export const FINAL_TEARDOWN =
  /^[_#]*((on|did|will|before)?(dispose|destroy|teardown|cleanup|shutdown|deinit|unload|finali[sz]e)(ed|d)?|(ng)?On(Module)?Destroy|onApplicationShutdown|componentWillUnmount|disconnectedCallback|hostDisconnected|beforeUnmount|unmounted|\[Symbol\.(async)?Dispose\])$/i;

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
  install: ["uninstall"],
  join: ["leave"],
  listen: ["unlisten", "stop", "close"],
  mount: ["unmount"],
  observe: ["unobserve", "disconnect"],
  open: ["close"],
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

/** A function that is given a listener or a source in order to let go of it. */
export const RELEASING_FUNCTION =
  /^[_#$]*(off|un(?!shift)|remove|detach|dispose|destroy|close|release|clean|clear|stop|disconnect|deregister|teardown|drop|delete|leave|cancel|end)|^_?register$/i;

/** Methods that a framework calls once, as an object's life begins. */
export const MOUNT_METHOD =
  /^(constructor|ngOnInit|ngAfter(View|Content)Init|component(Did|Will)Mount|connectedCallback|hostConnected|firstUpdated|onModuleInit|created|beforeMount|mounted|onload)$/;

/** Methods that a framework calls again on every change. */
export const UPDATE_METHOD =
  /^(ngOnChanges|ngDoCheck|ngAfter(View|Content)Checked|component(Did|Will)Update|componentWillReceiveProps|attributeChangedCallback|updated|beforeUpdate)$/;

/** A method that ties an object to its argument for the rest of its life. */
export const WIRING_METHOD =
  /^[_#]*(init|initiali[sz]e|set[uU]p|attach|bind|connect|start|mount|activate|install|listen|watch|observe|subscribe|onAdd)(To)?$/;

/** A method that runs about once in an object's life. */
export const ONE_TIME_METHOD =
  /^[_#]*(constructor|init|set[uU]p|start|connect|listen|open|close|stop|dispose|destroy|shutdown)/;

/** A kind of class whose instances a framework makes and discards while the application runs. */
export interface ComponentKind {
  /** The method that the framework calls at the end. */
  readonly teardown: string;
  readonly decorators?: readonly string[];
  /** Matches the last name in the `extends` clause. */
  readonly base?: RegExp;
  readonly methods?: readonly string[];
}

export const COMPONENT_KINDS: readonly ComponentKind[] = [
  { teardown: "componentWillUnmount", base: /^(Pure)?Component$/, methods: ["componentDidMount"] },
  { teardown: "disconnectedCallback", base: /^(HTML\w*|Lit)Element$/, methods: ["connectedCallback"] },
  { teardown: "ngOnDestroy", decorators: ["Component", "Directive", "Pipe"], methods: ["ngOnInit", "ngAfterViewInit"] },
  { teardown: "beforeUnmount", methods: ["mounted", "beforeMount"] },
];

/** Decorators of classes that a container makes once. */
export const SINGLETON_DECORATOR = /^([iI]njectable|Service|Controller|(Ng)?Module|WebSocketGateway|[sS]ingleton)$/;
export const SINGLETON_FIELD = /instance$|singleton/i;
export const APPLICATION_CLASS = /^(App|Application|Main|Program|Bootstrap\w*)$|[a-z]App(lication)?$/;
/** Decorators of fields that the framework fills with something that is not the object's own. */
export const INJECTING_DECORATOR = /^(Input|[iI]nject|Prop|property|consume|service)$/;
/** Decorators of classes that end the subscriptions which they find in fields. */
export const AUTO_DISPOSING_DECORATOR = /^(UntilDestroy|AutoUnsubscribe)$/;

/** Runs its callback as a life begins, and the function that the callback returns as it ends. */
export const EFFECT = /^(use\w*Effect(Once)?|useSyncExternalStore|onMount|\$effect)$/;
/** The same, for a class: `new Observable((subscriber) => teardown)`. */
export const EFFECT_CLASS = /^Observable$/;
/** Runs its callback again on each change, and gives it a function that takes the cleanup. Stops by itself. */
export const WATCHER = /^(watch|watch(Post|Sync)?Effect|effect|createEffect)$/;
export const WATCHER_PACKAGE = /^(vue|@vue\/.*|@vueuse\/.*|pinia|@angular\/core|solid-js)$/;
export const MOUNT_HOOK = /^(onMounted|onBeforeMount|onActivated|useMount)$/;
export const UNMOUNT_HOOK =
  /^((tryOn|on)(Unmounted|BeforeUnmount|Deactivated|ScopeDispose|Destroy|Cleanup|WatcherCleanup|Invalidate)|useUnmount)$/;
/** React's own hooks: a function that calls one runs again on every render. */
export const RENDER_HOOK = /^use(State|Reducer|Ref|Effect|LayoutEffect|Memo|Callback|Context)$/;
export const REF_HOOK = /^useRef$/;
/** Takes a component, or a function, and gives back one that gets the same arguments. */
export const FUNCTION_WRAPPER = /^(memo|forwardRef|observer|defineComponent|useCallback|debounce|throttle)$/;

/** A condition that asks whether a subscriber is still there. */
export const LIVENESS_CHECK = /abort|mount|cancel|dispos|destroy|isConnected|active|alive/i;

/** Where a program starts. */
export const ENTRY_FUNCTION =
  /^(main|bootstrap|boot|(start|init|initiali[sz]e|run|bootstrap)(App|Application|Server))$/;
/** Functions that wire things up for good. */
export const WIRING_FUNCTION =
  /^_*(main|boot|bootstrap|start|init|initiali[sz]e|set[uU]p|install|register|configure|wire|attach|bind|activate|enable|create|connect|listen|serve|mount|add|subscribe|watch|on)(?![a-z])|^(run|cli)$/;

/** Functions whose promise resolves once their work has begun, and whose signal stops that work. */
export const LASTING_WORK = /^(listen|serve|start|subscribe|watch|connect)/;

/** Calls its callback again and again. */
export const REPEATING_TIMER = /^setInterval$/;
export const TIMER_CANCELLATION = /^clearTimeout$/;
/** Code that replaces elements, so that a selector finds a new one each time. */
export const REDRAWING = /\b(innerHTML|outerHTML|replaceChildren|insertAdjacent\w+|append(Child)?|render\w*)\b/;
/** Code that waits for something which is not expected to fail. */
export const NEVER_REJECTS = /\.catch\(|allSettled|sleep|delay|Timeout|new Promise/i;
/** Takes a callback that handles each request, when its parameters are named like these. */
export const REQUEST_PARAMETERS = /^_?req(uest)?,_?(res|response|reply)\b/;
/** Calls its callback each time that a user or another process asks. */
export const COMMAND_REGISTRATION = /^(register(TextEditor)?Command|addCommand)$/;

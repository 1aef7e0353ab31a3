import type { Facts } from "./facts.js";

/** React's own hooks whose result stays the same for as long as the component is mounted. */
export const STABLE_VALUE = /^(set[A-Z]\w*|dispatch)$|[rR]ef$/;

/** What the usual hooks of routers and stores give is as stable. */
export const STABLE_SERVICE = /^(queryClient|store|history|router)$/;

export const facts: Facts = {
  components: [{ teardown: "componentWillUnmount", base: /^(Pure)?Component$/, methods: ["componentDidMount"] }],
  effects: [/^use\w*Effect(Once)?$/, "useSyncExternalStore"],
  mountHooks: ["useMount"],
  unmountHooks: ["useUnmount"],
  wrappers: ["memo", "forwardRef", "observer", "useCallback", "injectIntl", "withRouter", "createReactClass"],
  renderHooks: [/^use(State|Reducer|Ref|Effect|LayoutEffect|Memo|Callback|Context)$/],
  // Next.js, Remix and Expo Router.
  rootFiles: [/\/(pages\/_app|app\/(_?layout|root))\.[jt]sx?$/],
  creators: ["useState", "useMemo"],
  refs: ["useRef", "createRef"],
  injectors: [/^use[A-Z]/],
  mountMethods: ["componentDidMount", "componentWillMount"],
  updateMethods: ["componentDidUpdate", "componentWillUpdate", "componentWillReceiveProps"],
  teardownMethods: ["componentWillUnmount"],
  passedMembers: ["props", "context"],
};

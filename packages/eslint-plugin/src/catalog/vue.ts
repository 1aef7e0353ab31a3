import type { ComponentKind, Facts } from "./facts.js";

export const VUE_OPTIONS: ComponentKind = {
  teardown: "beforeUnmount",
  methods: ["mounted", "beforeMount"],
  makers: ["defineComponent"],
};

export const facts: Facts = {
  components: [VUE_OPTIONS],
  scopedPackages: ["vue", "@vue/runtime-core", "@vue/reactivity", "@vueuse/core", "@vueuse/shared", "pinia"],
  watchers: [/^watch((Post|Sync)?Effect)?$/],
  mountHooks: ["onMounted", "onBeforeMount", "onActivated", "tryOnMounted"],
  unmountHooks: [/^(tryOn|on)(Unmounted|BeforeUnmount|Deactivated|ScopeDispose|WatcherCleanup|Invalidate)$/],
  resumeHooks: ["onActivated", "activated"],
  pauseHooks: ["onDeactivated", "deactivated"],
  wrappers: ["defineComponent", "useDebounceFn", "useThrottleFn"],
  runOnce: ["defineNuxtPlugin", "defineStore", "createSharedComposable", "createGlobalState"],
  roots: ["createApp", "createSSRApp"],
  setUpCalls: ["ref", "shallowRef", "reactive", "computed", "watch", "watchEffect", "provide", "inject"],
  creators: ["reactive", "shallowReactive"],
  refs: ["ref", "shallowRef", "useTemplateRef"],
  injectors: ["inject", "defineProps"],
  mountMethods: ["created", "beforeMount", "mounted"],
  updateMethods: ["updated", "beforeUpdate"],
  teardownMethods: ["beforeUnmount", "unmounted", "beforeDestroy", "destroyed"],
  inputDecorators: ["Prop"],
  ownMembers: ["$el", "$refs"],
  passedMembers: [/^\$(root|store|bus|parent|router|socket|eventBus|emitter)$/],
};

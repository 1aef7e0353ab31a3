import { STANDARD_LIBRARY } from "../program/packages.js";
import type { Facts } from "./facts.js";
import type { Library } from "./library.js";

const PACKAGES = [STANDARD_LIBRARY, "@types/node", "@types/web"];

export const DOM: Library = {
  name: "DOM",
  family: "dom",
  dropsDuplicates: true,
  packages: PACKAGES,
  types: ["EventTarget"],
  methods: {
    addEventListener: { action: "subscribe", event: 0, listener: 1, options: 2 },
    removeEventListener: { action: "unsubscribe", event: 0, listener: 1, options: 2 },
    dispatchEvent: { action: "dispatch", payload: 0 },
  },
};

/** A media element fires these once for each file. */
export const MEDIA_READY_EVENT = /^(loadedmetadata|loadeddata|canplay(through)?)$/;

export const facts: Facts = {
  libraries: [DOM],
  components: [{ teardown: "disconnectedCallback", base: /^HTML\w*Element$/, methods: ["connectedCallback"] }],
  resources: [
    {
      noun: "interval",
      makers: ["setInterval"],
      packages: PACKAGES,
      startsWith: "made",
      canceller: "clearInterval",
      otherEnds: ["close"],
    },
    {
      noun: "timer loop",
      makers: ["setTimeout"],
      packages: PACKAGES,
      startsWith: "renewal",
      canceller: "clearTimeout",
    },
    {
      noun: "frame loop",
      makers: ["requestAnimationFrame"],
      packages: PACKAGES,
      startsWith: "renewal",
      canceller: "cancelAnimationFrame",
    },
    {
      noun: "observer",
      makers: ["ResizeObserver", "MutationObserver", "IntersectionObserver", "PerformanceObserver"],
      packages: PACKAGES,
      startsWith: "observe",
      method: "disconnect",
      otherEnds: ["unobserve"],
    },
    {
      noun: "connection",
      makers: ["EventSource", "WebSocket"],
      packages: [...PACKAGES, "@types/ws"],
      startsWith: "listener",
      method: "close",
      otherEnds: ["terminate"],
    },
    {
      noun: "position watch",
      makers: ["watchPosition"],
      packages: PACKAGES,
      startsWith: "made",
      canceller: "navigator.geolocation.clearWatch",
    },
    { noun: "channel", makers: ["BroadcastChannel"], packages: PACKAGES, startsWith: "listener", method: "close" },
    { noun: "worker", makers: ["Worker"], packages: PACKAGES, startsWith: "listener", method: "terminate" },
  ],
  startingClasses: ["ReadableStream", "TransformStream", "WritableStream"],
  parts: ["closest"],
  newParts: ["matchMedia"],
  queries: [/^(querySelector(All)?|getElements?By\w+)$/],
  mountMethods: ["connectedCallback"],
  updateMethods: ["attributeChangedCallback"],
  teardownMethods: ["disconnectedCallback"],
  ownMembers: ["shadowRoot"],
  globalMembers: ["ownerDocument", "defaultView"],
  shortLivedTypes: [/^XMLHttpRequest(Upload)?$/, "Request", "WebSocket", "IDBRequest", "IDBTransaction", "FileReader"],
  terminalEvents: ["load", "loadend", "complete", "success", "DOMContentLoaded"],
  oneTimeEvents: ["abort", "install", "upgradeneeded", "unload", "beforeunload", "deviceready", "readystatechange"],
  rareEvents: ["abort", "unload", "beforeunload", "pagehide"],
};

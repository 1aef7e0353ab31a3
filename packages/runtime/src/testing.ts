export { dispatchForTest } from "./testing/dispatch-for-test.js";
export { trackSubscriptions, type LiveSubscription, type SubscriptionTracker } from "./testing/tracker.js";

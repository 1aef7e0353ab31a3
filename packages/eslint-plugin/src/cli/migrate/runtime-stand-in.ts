/** The types of what the codemod writes, so that a dry run can be checked before the runtime is installed. */
export const RUNTIME_STAND_IN = `
declare module "event-safety" {
  export interface Options { name?: string; errors?: "report" | "rethrow" | "stop"; maxDepth?: number; duplicates?: "keep" }
  export interface Subscribable<Args extends unknown[] = []> {
    subscribe(listener: (...args: Args) => unknown, options?: { once?: boolean; thisArg?: unknown }): { dispose(): void };
    unsubscribe(listener: (...args: Args) => unknown, thisArg?: unknown): void;
    readonly hasListeners: boolean;
    readonly listenerCount: number;
  }
  export interface Dispatcher<Args extends unknown[] = []> extends Subscribable<Args> {}
  export class Dispatcher<Args extends unknown[] = []> {
    constructor(options?: Options);
    readonly event: Subscribable<Args>;
    dispatch(...args: Args): boolean;
    clear(): void;
  }
  export function dispatchSerial<Args extends unknown[]>(dispatcher: Dispatcher<Args>, ...args: Args): Promise<unknown[]>;
  export interface SubscribableHub<Events extends Record<keyof Events, unknown[]>> {
    event<Name extends keyof Events>(name: Name): Subscribable<Events[Name]>;
    subscribe<Name extends keyof Events>(
      name: Name,
      listener: (...args: Events[Name]) => unknown,
      options?: { once?: boolean; thisArg?: unknown },
    ): { dispose(): void };
    unsubscribe(name: keyof Events, listener: (...args: never) => unknown, thisArg?: unknown): void;
    listenerCount(name: keyof Events): number;
  }
  export interface EventHub<Events extends Record<keyof Events, unknown[]>> extends SubscribableHub<Events> {}
  export class EventHub<Events extends Record<keyof Events, unknown[]>> {
    constructor(options?: Options);
    readonly events: SubscribableHub<Events>;
    dispatch<Name extends keyof Events>(name: Name, ...args: Events[Name]): boolean;
    clear(name?: keyof Events): void;
  }
  export function nextEvent<Args extends unknown[]>(source: Subscribable<Args>): Promise<Args>;
  export function iterate<Args extends unknown[]>(source: Subscribable<Args>, options?: { limit?: number }): AsyncIterableIterator<Args>;
  export function callEach<Args extends unknown[]>(
    listeners: { forEach(callback: (...args: Args) => void): unknown },
    call: (...args: [Args][Args extends unknown ? 0 : never]) => unknown,
    options?: Options,
  ): void;
  export function safeEmitter<Base extends abstract new (...args: any[]) => object>(
    base: Base,
    options?: { errors?: "report" | "rethrow" | "stop"; maxDepth?: number; stopOn?: PropertyKey[] },
  ): Base;
}
declare module "event-safety/testing" {
  import type { Subscribable, SubscribableHub } from "event-safety";
  export function dispatchForTest<Args extends unknown[]>(event: Subscribable<Args>, ...payload: [Args][Args extends unknown ? 0 : never]): boolean;
  export function dispatchForTest<Events extends Record<keyof Events, unknown[]>, Name extends keyof Events>(
    hub: SubscribableHub<Events>,
    name: Name,
    ...payload: Events[Name]
  ): boolean;
  export function clearForTest(event: object, name?: PropertyKey): void;
  export function withEmit<Owner extends object>(owner: Owner): Owner & { emit(name: any, ...payload: any[]): boolean };
}
declare module "event-safety/node" {
  export { EventEmitter as SafeEventEmitter } from "node:events";
}
`;

/** The types of what the codemod writes, so that a dry run can be checked before the runtime is installed. */
export const RUNTIME_STAND_IN = `
declare module "event-safety" {
  export interface Subscribable<Args extends unknown[] = []> {
    subscribe(listener: (...args: Args) => unknown, options?: { once?: boolean; thisArg?: unknown }): { dispose(): void };
    unsubscribe(listener: (...args: Args) => unknown, thisArg?: unknown): void;
    readonly hasListeners: boolean;
    readonly listenerCount: number;
  }
  export interface Dispatcher<Args extends unknown[] = []> extends Subscribable<Args> {}
  export class Dispatcher<Args extends unknown[] = []> {
    constructor(options?: { name?: string; errors?: "report" | "rethrow" | "stop"; maxDepth?: number });
    readonly event: Subscribable<Args>;
    dispatch(...args: Args): boolean;
    clear(): void;
  }
  export function dispatchSerial<Args extends unknown[]>(dispatcher: Dispatcher<Args>, ...args: Args): Promise<unknown[]>;
  export function safeEmitter<Base extends abstract new (...args: any[]) => object>(
    base: Base,
    options?: { errors?: "report" | "rethrow" | "stop"; maxDepth?: number },
  ): Base;
}
declare module "event-safety/node" {
  export { EventEmitter as SafeEventEmitter } from "node:events";
}
`;

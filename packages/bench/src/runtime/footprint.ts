// Prints, as JSON, how many bytes things take. Needs --expose-gc, and a young generation that no measurement fills.
import { Dispatcher } from "event-safety";
import { CELLS } from "./cells.js";
import { LIBRARIES } from "./libraries.js";

export interface Footprint {
  readonly idle: number;
  readonly idleWithView: number;
  readonly perDispatch: number;
}

const OBJECTS = 200_000;
const ROUNDS = 2000;

function collectedHeap(): number {
  // Twice, because the first collection only finds some of the garbage.
  globalThis.gc?.();
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

function bytesKeptBy(create: () => object): number {
  const kept = new Array<object | undefined>(OBJECTS).fill(undefined);
  const before = collectedHeap();
  for (let index = 0; index < OBJECTS; index++) kept[index] = create();
  return (collectedHeap() - before) / kept.length;
}

async function bytesPerDispatch(): Promise<number> {
  const workload = CELLS["3 listeners"](await LIBRARIES.Dispatcher());
  const samples = Array.from({ length: 5 }, () => {
    const before = collectedHeap();
    for (let round = 0; round < ROUNDS; round++) workload.round();
    return (process.memoryUsage().heapUsed - before) / (ROUNDS * workload.operations);
  });
  // The first samples warm the code up.
  return Math.max(0, samples.at(-1) ?? NaN);
}

/** As a migrated class has it, after a subscriber has come and gone. */
function idleDispatcher(): Dispatcher {
  const dispatcher = new Dispatcher({ name: "Room.joined", errors: "rethrow" });
  dispatcher.subscribe(collectedHeap).dispose();
  return dispatcher;
}

const footprint: Footprint = {
  perDispatch: await bytesPerDispatch(),
  idle: bytesKeptBy(idleDispatcher),
  idleWithView: bytesKeptBy(() => idleDispatcher().event),
};
console.log(JSON.stringify(footprint));

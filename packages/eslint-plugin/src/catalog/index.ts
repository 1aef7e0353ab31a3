// The facts of all libraries together.
import type { Facts, NamedFacts } from "./facts.js";
import { facts as angular } from "./angular.js";
import { facts as chokidar } from "./chokidar.js";
import { facts as conventions } from "./conventions.js";
import { facts as databases } from "./databases.js";
import { facts as dom } from "./dom.js";
import { facts as electron } from "./electron.js";
import { facts as eventSafety } from "./event-safety.js";
import { facts as ember } from "./ember.js";
import { facts as eventemitter3 } from "./eventemitter3.js";
import { facts as grpc } from "./grpc.js";
import { facts as homeMade } from "./home-made.js";
import { facts as jquery } from "./jquery.js";
import { facts as lit } from "./lit.js";
import { facts as lumino } from "./lumino.js";
import { facts as mitt } from "./mitt.js";
import { facts as nanoevents } from "./nanoevents.js";
import { facts as nest } from "./nest.js";
import { facts as ngrx } from "./ngrx.js";
import { facts as node } from "./node.js";
import { facts as phaser } from "./phaser.js";
import { facts as react } from "./react.js";
import { facts as rxjs } from "./rxjs.js";
import { facts as signals } from "./signals.js";
import { facts as socketIo } from "./socket-io.js";
import { facts as solid } from "./solid.js";
import { facts as stimulus } from "./stimulus.js";
import { facts as svelte } from "./svelte.js";
import { facts as testRunners } from "./test-runners.js";
import { facts as vscode } from "./vscode.js";
import { facts as vue } from "./vue.js";
import { facts as ws } from "./ws.js";

/** Those with event sources come first, in order of precedence. */
const CATALOG: readonly Facts[] = [
  eventSafety,
  socketIo,
  eventemitter3,
  node,
  mitt,
  nanoevents,
  dom,
  rxjs,
  angular,
  vscode,
  lumino,
  homeMade,
  react,
  vue,
  svelte,
  solid,
  lit,
  ember,
  stimulus,
  electron,
  nest,
  ngrx,
  phaser,
  jquery,
  signals,
  chokidar,
  ws,
  grpc,
  databases,
  testRunners,
  conventions,
];

export const BUILT_IN_LIBRARIES = CATALOG.flatMap(({ libraries = [] }) => libraries);
export const COMPONENT_KINDS = CATALOG.flatMap(({ components = [] }) => components);
export const RESTARTING_KINDS = CATALOG.flatMap(({ restarting = [] }) => restarting);
export const REGISTRATIONS = CATALOG.flatMap(({ registrations = [] }) => registrations);
export const FAILING_KINDS = CATALOG.flatMap(({ failing = [] }) => failing);
export const INVITED_DISPATCHES = CATALOG.flatMap(({ invitedDispatches = [] }) => invitedDispatches);
export const RESOURCE_KINDS = CATALOG.flatMap(({ resources = [] }) => resources);
export const SCOPED_PACKAGES = CATALOG.flatMap(({ scopedPackages = [] }) => scopedPackages);

const tests = new Map<keyof NamedFacts, (name: string) => boolean>();

/** Whether any library lists a name under a fact. */
export function isListed(fact: keyof NamedFacts, name: string): boolean {
  let test = tests.get(fact);
  if (!test) {
    const names = CATALOG.flatMap((facts) => facts[fact] ?? []);
    const whole = new Set(names);
    const patterns = names.filter((entry) => entry instanceof RegExp);
    test = (candidate) => whole.has(candidate) || patterns.some((pattern) => pattern.test(candidate));
    tests.set(fact, test);
  }
  return test(name);
}

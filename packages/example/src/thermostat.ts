import { Dispatcher, Scope } from "event-safety";
import type { Sensor } from "./sensor.js";

/** Switches the heating on below a target temperature. */
export class Thermostat {
  readonly switched = new Dispatcher<[isHeating: boolean]>({ name: "Thermostat.switched" });
  readonly #scope = new Scope();
  readonly #target: number;
  #isHeating = false;

  constructor(sensor: Sensor, target: number) {
    this.#target = target;
    this.#scope.listen(sensor, "reading", (celsius: number) => this.#regulate(celsius));
  }

  dispose(): void {
    this.#scope.dispose();
  }

  #regulate(celsius: number): void {
    if (this.#isHeating === celsius < this.#target) return;
    this.#isHeating = !this.#isHeating;
    this.switched.dispatch(this.#isHeating);
  }
}

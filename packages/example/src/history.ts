import type { Sensor } from "./sensor.js";

/** Records one temperature for each reading. */
export class History {
  readonly readings: number[] = [];
  readonly #sensor: Sensor;

  constructor(sensor: Sensor) {
    this.#sensor = sensor;
    sensor.on("reconnected", this.#resume);
  }

  dispose(): void {
    this.#sensor.off("reconnected", this.#resume);
    this.#sensor.off("reading", this.#record);
  }

  readonly #resume = (): void => {
    this.#sensor.on("reading", this.#record);
  };

  readonly #record = (celsius: number): void => {
    this.readings.push(celsius);
  };
}

import { describe, expect, it } from "vitest";
import { parseSettings } from "../src/model/settings.js";
import { PRESETS } from "../src/presets.js";
import { expectedReports, lintSamples, placesOf } from "./support/samples.js";

const BUS = {
  types: ["Bus"],
  methods: {
    hear: { action: "subscribe", event: 0, listener: 1 },
    ignore: { action: "unsubscribe", event: 0, listener: 1 },
    follow: { action: "subscribe", listener: 0, returns: "handle" },
    shout: { action: "dispatch", event: 0, payload: 1 },
  },
};

const CODE = `interface Bus {
  hear(name: string, run: () => void): void;
  ignore(name: string, run: () => void): void;
  follow(run: () => void): { recycle(): void };
  shout(name: string): void;
}
export class Row {
  private readonly draw = () => {};
  private readonly kept;
  constructor(private readonly bus: Bus) {
    bus.hear("open", this.draw);
    bus.hear("move", this.draw); // expect: leak
    bus.hear("size", () => this.draw());
    bus.follow(this.draw); // expect: leak
    this.kept = bus.follow(() => {});
    bus.shout("made"); // expect: foreign-dispatch
  }
  recycle() {
    this.kept.recycle();
    this.bus.ignore("open", this.draw);
    this.bus.ignore("size", () => this.draw()); // expect: dead-unsubscribe
  }
}`;

function lint(settings, code = CODE) {
  const config = { rules: PRESETS.recommended, settings: { "event-safety": settings } };
  return placesOf(lintSamples({ "sample.ts": code }, config)["sample.ts"]);
}

describe("shared settings", () => {
  it("teach every rule a library and a teardown", () => {
    expect(lint(undefined)).toEqual([]);
    expect(lint({ libraries: [BUS], teardownNames: ["recycle"] })).toEqual(expectedReports(CODE));
  });

  it("tie a library to its package", () => {
    const code = `import type { Emitter } from "mitt";
      export function trace(bus: Emitter<{ a: void }>) {
        bus.on("a", () => {}); // expect: leak
      }`;
    const library = { types: ["Emitter"], methods: { on: { action: "subscribe", listener: 1, returns: "handle" } } };
    expect(lint({ libraries: [{ ...library, package: "mitt" }] }, code)).toEqual(expectedReports(code));
    expect(lint({ libraries: [{ ...library, package: "other" }] }, code)).toEqual([]);
  });

  it("stop the run when they are wrong", () => {
    expect(() => lint({ teardownNames: "recycle" })).toThrow(`teardownNames must be an array, but it is 'recycle'.`);
  });

  const method = (value) => ({ libraries: [{ types: ["Bus"], methods: { hear: value } }] });
  it.each([
    [[], `settings["event-safety"] must be an object, but it is [].`],
    [{ teardown: [] }, `has no setting "teardown". It takes: libraries, teardownNames.`],
    [{ teardownNames: [/stop/] }, "teardownNames[0] must be a name, but it is /stop/."],
    [{ libraries: [{ methods: BUS.methods }] }, "libraries[0].types must be an array, but it is missing."],
    [{ libraries: [{ ...BUS, types: [] }] }, "types must be a list of at least one type name"],
    [{ libraries: [{ ...BUS, methods: {} }] }, "methods must be an object with at least one method"],
    [
      method({ action: "listen" }),
      `methods.hear.action must be one of "subscribe", "unsubscribe", "dispatch", "clear"`,
    ],
    [
      method({ action: "subscribe" }),
      "hear.listener must be the position of an argument, counted from 0, but it is missing.",
    ],
    [method({ action: "subscribe", listener: -1 }), "but it is -1."],
    [method({ action: "subscribe", listener: 0, once: "yes" }), "hear.once must be true or false"],
    [method({ action: "subscribe", listener: 0, returns: "void" }), `hear.returns must be one of "handle", "source"`],
  ])("name what is wrong in %j", (settings, message) => {
    expect(() => parseSettings(settings)).toThrow(message);
  });
});

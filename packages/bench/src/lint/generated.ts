// Projects that grow in one direction, and give every rule work, faults included.

type Files = Record<string, string>;

const HEADER = `import { EventEmitter } from "node:events";
import { Dispatcher, type Subscribable, type Subscription } from "event-safety";
`;

function fields(id: number): string {
  return `
  private readonly changed${id} = new Dispatcher<[number]>();
  private readonly handles${id}: Subscription[] = [];
  private readonly handle${id} = (): void => this.update${id}();
  onDone${id}?: () => void;`;
}

function methods(id: number): string {
  return `
  update${id}(): void {
    this.changed${id}.dispatch(${id});
    this.emit("updated${id}");
    this.onDone${id}?.();
  }
  wait${id}(signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal.addEventListener("abort", reject);
      this.bus.once("done${id}", resolve);
    });
  }`;
}

function setUp(id: number): string {
  const forgotten = id % 10 === 0 ? `\n    bus.on("forgotten${id}", this.handle${id});` : "";
  return `
    bus.on("event${id}", this.handle${id});
    window.addEventListener("resize", this.handle${id});
    this.handles${id}.push(clock.subscribe(this.handle${id}));${forgotten}`;
}

function tearDown(id: number): string {
  return `
    this.bus.off("event${id}", this.handle${id});
    window.removeEventListener("resize", this.handle${id});
    for (const handle of this.handles${id}) handle.dispose();`;
}

function widget(name: string, ids: readonly number[]): string {
  const each = (part: (id: number) => string): string => ids.map(part).join("");
  return `
export class ${name} extends EventEmitter {${each(fields)}
  constructor(private readonly bus: EventEmitter, clock: Subscribable) {
    super();${each(setUp)}
  }${each(methods)}
  dispose(): void {${each(tearDown)}
  }
}
`;
}

function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Each makes the sources of a project with `size` units. */
export const SHAPES: Readonly<Record<string, (size: number) => Files>> = {
  "file size": (size) => ({
    "widgets.ts":
      HEADER +
      range(size)
        .map((id) => widget(`Widget${id}`, [id % 10]))
        .join(""),
  }),
  "class size": (size) => ({ "widget.ts": HEADER + widget("Widget", range(size)) }),
  "file count": (size) =>
    Object.fromEntries(range(size).map((id) => [`widget${id}.ts`, HEADER + widget("Widget", [id % 10])])),
};

function widget(index: number): string {
  return `
export class Widget${index} extends EventEmitter {
  onClosed?: () => void;
  private width = 0;
  private readonly source: EventEmitter;

  constructor(source: EventEmitter) {
    super();
    this.source = source;
    source.on('data', this.receive);
    window.addEventListener('resize', () => this.resize(window.innerWidth));
  }

  private readonly receive = (width: number): void => {
    if (width > 0) this.resize(width);
  };

  resize(width: number): void {
    if (width === this.width) return;
    this.width = width;
    this.emit('resized', width);
  }

  describe(): string {
    return ['widget', ${index}, this.width].join(' ');
  }

  dispose(): void {
    this.source.off('data', this.receive);
    this.onClosed!();
  }
}
`;
}

/** A file of about that many lines, in which every class subscribes, emits, leaks and calls a callback unguarded. */
export function eventHeavyFile(lines: number): string {
  const count = Math.round(lines / (widget(0).split("\n").length - 1));
  return `import { EventEmitter } from 'events';\n${Array.from({ length: count }, (_, index) => widget(index)).join("")}`;
}

export type EventSource =
  | { addEventListener(...args: never): unknown; removeEventListener(...args: never): unknown }
  | { on(...args: never): unknown; off(...args: never): unknown }
  | { addListener(...args: never): unknown; removeListener(...args: never): unknown };

export type EventNameOf<Source> = Source extends { addEventListener: unknown } ? string : string | symbol;

export type ArgsOf<Source, Name> =
  Source extends Partial<Record<`on${Name & string}`, ((event: infer Event) => unknown) | null>>
    ? [event: Event]
    : any[];

export type ListenerOf<Source, Name> = (this: Source, ...args: ArgsOf<Source, Name>) => unknown;

import fs from "node:fs";
import path from "node:path";

/** An npm package that ships its TypeScript source in `src/`. */
export interface CorpusPackage {
  readonly name: string;
  readonly version: string;
  /** What its source imports but an install of it does not bring, as `{ name: version }`. */
  readonly needs?: Readonly<Record<string, string>>;
  /** Folders that belong to its program besides `src/`. */
  readonly extraFolders?: readonly string[];
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
  /** A file in packages/bench that lists the tests which need no network, and how many of them pass. */
  readonly offlineTests?: { readonly list: string; readonly passing: number };
  /** Set if no raw emitter may be left in it: how many of its events the codemod must turn into Dispatchers. */
  readonly migrationGoal?: { readonly dispatchers: number };
}

/** Any project on disk, with its dependencies installed. */
export interface LocalFolder extends Pick<CorpusPackage, "name" | "offlineTests" | "migrationGoal"> {
  readonly folder: string;
}

export type Codebase = CorpusPackage | LocalFolder;

export const CORPUS: readonly CorpusPackage[] = [
  {
    name: "livekit-client",
    version: "2.25.0",
    needs: {
      "@types/dom-mediacapture-record": "1.0.22",
      "@types/events": "3.0.3",
      "happy-dom": "21.0.4",
      vitest: "4.1.12",
    },
    offlineTests: { list: "livekit-offline-tests.txt", passing: 660 },
    migrationGoal: { dispatchers: 126 },
  },
  { name: "@grpc/grpc-js", version: "1.14.7" },
  {
    name: "hls.js",
    version: "1.7.5",
    needs: {
      "@svta/cml-cmcd": "2.4.0",
      "@svta/cml-id3": "1.0.6",
      "@svta/cml-structured-field-values": "1.1.3",
      "@svta/cml-utils": "1.5.0",
      eventemitter3: "5.0.4",
      "url-toolkit": "2.2.5",
    },
    compilerOptions: { noImplicitAny: false },
  },
  {
    name: "@xterm/xterm",
    version: "6.0.0",
    extraFolders: ["typings"],
    compilerOptions: {
      experimentalDecorators: true,
      paths: { "browser/*": ["./src/browser/*"], "common/*": ["./src/common/*"], "vs/*": ["./src/vs/*"] },
    },
  },
  { name: "@hocuspocus/provider", version: "4.8.0", needs: { "y-protocols": "1.0.7", yjs: "13.6.33" } },
  { name: "@tanstack/query-core", version: "5.108.7" },
  { name: "@livekit/components-core", version: "0.12.17" },
  {
    name: "@livekit/components-react",
    version: "2.9.26",
    needs: { "@types/react": "18.3.33", react: "18.3.1" },
  },
];

export const SHARED_NEEDS = { "@types/node": "20.19.43" };

export const SHARED_COMPILER_OPTIONS = {
  target: "ES2022",
  module: "ESNext",
  moduleResolution: "Bundler",
  lib: ["ESNext", "DOM"],
  types: ["node"],
  jsx: "react-jsx",
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  useDefineForClassFields: false,
  useUnknownInCatchVariables: false,
};

export const TEST_FILES = ["**/*.test.ts", "**/*.test.tsx", "**/__tests__", "src/test"];

export function localFolder(name: string): LocalFolder {
  // npm runs a script in the package's folder, and tells where it was called from.
  const folder = path.resolve(process.env.INIT_CWD ?? "", name);
  if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return { name, folder };
  throw new Error(`There is no folder ${folder}.`);
}

export function corpusPackage(name: string): CorpusPackage {
  const found = CORPUS.find((candidate) => candidate.name === name);
  if (found) return found;
  throw new Error(`The corpus has no package "${name}". It has: ${CORPUS.map((known) => known.name).join(", ")}.`);
}

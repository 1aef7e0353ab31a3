import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { messageOf } from "./exit.js";

const MEBIBYTE = 1024 * 1024;
export const MAX_SOURCE_BYTES = 2 * MEBIBYTE;
const BYTE_ORDER_MARK = "\uFEFF";
/** A byte that is not UTF-8 is read as this plus its value: half of a surrogate pair, which no valid text holds. */
const STRAY_BYTE_BASE = 0xdc00;
const STRAY_BYTE = /([\udc80-\udcff])/u;
const NOT_ASCII = /[^\0-\x7f]/gu;

/** A file's content. `encode(source, source.text)` gives back its exact bytes. */
export interface SourceText {
  readonly bom: "" | typeof BYTE_ORDER_MARK;
  /** Without the byte order mark, as the compiler and ESLint count offsets. */
  readonly text: string;
  /** Missing for UTF-8. `legacy` is any code page that extends ASCII, or UTF-8 with stray bytes. */
  readonly encoding?: "utf16le" | "utf16be" | "legacy";
}

/** Why a file must be left alone, in words that can follow its name. */
export interface Unreadable {
  readonly problem: string;
}

/** Reads a file in any encoding that the compiler or Node accepts. */
export function readEncodedSource(file: string): SourceText | Unreadable {
  try {
    return decode(fs.readFileSync(file));
  } catch (error) {
    return { problem: `cannot be read (${messageOf(error)})` };
  }
}

/** Reads a file of ordinary size, which is what a diff can show. */
export function readSource(file: string): SourceText | Unreadable {
  const size = sizeOf(file);
  if (size > MAX_SOURCE_BYTES) {
    return { problem: `is larger than the limit of ${MAX_SOURCE_BYTES / MEBIBYTE} MiB (${size} bytes)` };
  }
  return readEncodedSource(file);
}

/** Zero for a file that cannot be reached: reading it will say why. */
export function sizeOf(file: string): number {
  try {
    return fs.statSync(file).size;
  } catch {
    return 0;
  }
}

/** A file's new text in the encoding that it had. */
export function encode({ bom, encoding }: SourceText, text: string): Buffer {
  if (encoding === "utf16le") return Buffer.from(bom + text, "utf16le");
  if (encoding === "utf16be") return Buffer.from(bom + text, "utf16le").swap16();
  if (encoding === undefined) return Buffer.from(bom + text);
  const parts = (bom + text).split(STRAY_BYTE);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE) : Buffer.from(part))),
  );
}

/** A code page has no name in the file, so only the characters that it already has are known to exist in it. */
export function canEncode(source: SourceText, text: string): boolean {
  if (source.encoding !== "legacy") return true;
  const known = new Set(source.text.match(NOT_ASCII));
  return (text.match(NOT_ASCII) ?? []).every((character) => known.has(character));
}

function decode(bytes: Buffer): SourceText | Unreadable {
  const mark = bytes.subarray(0, 2).toString("hex");
  if (mark === "fffe" || mark === "feff") {
    if (bytes.length % 2 === 1) return { problem: "is UTF-16 that ends in the middle of a character" };
    const text = (mark === "feff" ? bytes.swap16() : bytes).toString("utf16le", 2);
    return { bom: BYTE_ORDER_MARK, text, encoding: mark === "feff" ? "utf16be" : "utf16le" };
  }
  // Source code opens with ASCII, which in UTF-16 has a zero byte. Without its mark, no compiler reads that.
  if (bytes.subarray(0, 2).includes(0)) return { problem: "is not UTF-8 (it looks like UTF-16); save it as UTF-8" };
  const isValid = isUtf8(bytes);
  const text = isValid ? bytes.toString("utf8") : withStrayBytes(bytes);
  const bom = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return { bom, text: text.slice(bom.length), ...(!isValid && { encoding: "legacy" }) };
}

function withStrayBytes(bytes: Buffer): string {
  const sequences = /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf7][\x80-\xbf]{3}|[\x80-\xff]/g;
  return bytes.toString("latin1").replace(sequences, (sequence) => {
    const part = Buffer.from(sequence, "latin1");
    return isUtf8(part)
      ? part.toString("utf8")
      : String.fromCharCode(...[...part].map((byte) => STRAY_BYTE_BASE + byte));
  });
}

import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { messageOf } from "./exit.js";

const MEBIBYTE = 1024 * 1024;
const MAX_SOURCE_BYTES = 2 * MEBIBYTE;
const BYTE_ORDER_MARK = "\uFEFF";
const NEWLINE = 0x0a;

/** A file's content. `bom + text`, written as UTF-8, gives back its exact bytes. */
export interface SourceText {
  readonly bom: "" | typeof BYTE_ORDER_MARK;
  /** Without the byte order mark, as the compiler and ESLint count offsets. */
  readonly text: string;
}

/** Reads a source file, or says why it must be left alone, in words that can follow the file's name. */
export function readSource(file: string): SourceText | { readonly problem: string } {
  try {
    const { size } = fs.statSync(file);
    if (size <= MAX_SOURCE_BYTES) return decode(fs.readFileSync(file));
    return { problem: `is larger than the limit of ${MAX_SOURCE_BYTES / MEBIBYTE} MiB (${size} bytes)` };
  } catch (error) {
    return { problem: `cannot be read (${messageOf(error)})` };
  }
}

function decode(bytes: Buffer): SourceText | { readonly problem: string } {
  if (looksLikeUtf16(bytes)) return { problem: "is not UTF-8 (it looks like UTF-16); save it as UTF-8" };
  if (!isUtf8(bytes)) return { problem: `is not UTF-8 (see line ${firstInvalidLine(bytes)}); save it as UTF-8` };
  const text = bytes.toString("utf8");
  return text.startsWith(BYTE_ORDER_MARK) ? { bom: BYTE_ORDER_MARK, text: text.slice(1) } : { bom: "", text };
}

/** Without its mark, UTF-16 is often valid UTF-8, but source code opens with ASCII, which gives it a zero byte. */
function looksLikeUtf16(bytes: Buffer): boolean {
  const opening = bytes.subarray(0, 2);
  return opening.includes(0) || ["fffe", "feff"].includes(opening.toString("hex"));
}

function firstInvalidLine(bytes: Buffer): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(NEWLINE, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

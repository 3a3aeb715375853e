import type { WideEncoding } from "../../engine/base/wide-encoding";

/** What a file's bytes are. Only "utf-8" can be opened as it is. */
export type Sniffed =
  | { kind: "utf-8"; text: string }
  | { kind: "binary"; what: string }
  | { kind: "cr-only" }
  | ({ kind: "wide" } & WideEncoding)
  | { kind: "legacy" | "stray"; byte: number; line: number };

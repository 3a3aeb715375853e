import type { OutlineNode } from "../../../engine/internal";
import type { ParsedText } from "../../text/parsed-text";
import { wordsIn } from "./words";

/** `1.2` or `1.2.3`. With four parts it is more likely an address, such as `10.0.0.7`. */
const VERSION_NUMBERS = /(?<![\d.])\d+\.\d+(?:\.\d+)?(?!\.?\d)/g;

function* textsUnder(node: OutlineNode): Generator<string> {
  for (const child of node.children()) {
    if (typeof child.key === "string") yield child.key;
    if (child.type === "string") yield* String(child.value()).match(VERSION_NUMBERS) ?? [];
    yield* textsUnder(child);
  }
}

/** The words of a file's name, headers, keys and version numbers. A real tool often refuses a file without them. */
export function structureWords(fileName: string, documents: readonly ParsedText[]): Set<string> {
  const texts = new Set(documents.flatMap(({ exploration }) => [...textsUnder(exploration.root)]));
  return new Set([fileName.replace(/\.toml$/i, ""), ...texts].flatMap(wordsIn));
}

import { BLANK, type Snapshot } from "../repro/snapshot";
import { bufferOf, type TextBuffer } from "./buffer";

/** What a link or a draft holds, as the page keeps it. */
export interface Content extends Omit<Snapshot, "source" | "edits" | "expected" | "engine"> {
  source: TextBuffer;
  edits: TextBuffer;
  expected: TextBuffer | null;
}

export function contentOf({ source, edits, expected, engine: _, ...rest }: Snapshot): Content {
  return {
    ...rest,
    source: bufferOf(source),
    edits: bufferOf(edits),
    expected: expected === null ? null : bufferOf(expected),
  };
}

export const CONTENT_FIELDS = Object.keys(contentOf(BLANK)) as (keyof Content)[];

export function pick<From, Field extends keyof From>(from: From, fields: readonly Field[]): Pick<From, Field> {
  return Object.fromEntries(fields.map((field) => [field, from[field]])) as Pick<From, Field>;
}

export function snapshotOf(content: Content): Snapshot {
  return {
    ...pick(content, CONTENT_FIELDS),
    source: content.source.text.toString(),
    edits: content.edits.text.toString(),
    expected: content.expected?.text.toString() ?? null,
    engine: BLANK.engine,
  };
}

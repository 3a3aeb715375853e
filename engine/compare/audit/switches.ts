// Settings that were switched on or off. Their lines are still there, with or without `#`, so nothing is damaged.
import { lineEnd, lineStart } from "../../base/characters.js";
import { type Item, spellingsOf } from "../../model/items.js";
import type { Entry } from "../../syntax/nodes.js";
import type { AuditedText, CommentLine } from "./audited-text.js";

/** What a line keeps when it is commented out or back in: all but its leading marks, its spaces and its commas. */
const codeOf = (line: string): string => line.replace(/^[#,\s\uFEFF]*/, "").replace(/[\s,]/g, "");

/** The key of a pair with its `=`, which stays when a default is switched on with another value. Else all of the code. */
const startOf = (code: string): string => /^[\w."'-]+=/.exec(code)?.[0] ?? code;

/** The items that one text has as TOML and the other as comment lines. */
export class Switched {
  readonly items = new Set<Item>();
  /** The comments that are their lines. */
  private readonly comments = new Set<CommentLine>();

  /** `candidates` are the items that only `live` has, and `comments` those that only the other text has. */
  constructor(live: AuditedText, candidates: readonly Item[], comments: readonly CommentLine[]) {
    if (!comments.length) return;
    const starts = new Set(comments.map(({ text }) => startOf(codeOf(text))));
    const { text } = live;
    const { source } = live.structure;
    const lines = new Set<string>();
    // Entries that share a line are switched together, so the first speaks for the rest.
    let line = "";
    const lineAt = (entry: Entry): string => {
      if (source.gapBefore(entry).opensLine) line = text.slice(entry.from, lineEnd(text, entry.from));
      else if (!this.items.has(live.itemOf(entry.previous) as Item)) line = "";
      return line;
    };
    for (const item of candidates) {
      for (const entry of spellingsOf(item)) {
        if (!lineAt(entry) || !starts.has(startOf(codeOf(line)))) continue;
        const { from, to, isHeader, section } = entry;
        const end = isHeader ? (section?.last?.to ?? to) : to;
        this.items.add(item);
        for (const each of text.slice(lineStart(text, from), lineEnd(text, end)).split("\n"))
          lines.add(startOf(codeOf(each)));
      }
    }
    // A line of marks alone could be any ruled line, so it counts only between two that have words.
    let wordless: CommentLine[] | undefined;
    for (const comment of comments) {
      const start = startOf(codeOf(comment.text));
      if (!start) wordless?.push(comment);
      else if (!lines.has(start)) wordless = undefined;
      else {
        for (const each of [...(wordless ?? []), comment]) this.comments.add(each);
        wordless = [];
      }
    }
  }

  has(comment: CommentLine): boolean {
    return this.comments.has(comment);
  }
}

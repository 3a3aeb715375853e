// A title with no blank line above it parts two groups only for as long as it reads as a title.
import { byPosition, type Change, mapCharacters } from "../../base/changes.js";
import { Ownership } from "../../decor/ownership.js";
import { GROUP_RULES } from "../../decor/policy.js";
import type { Entry } from "../../syntax/nodes.js";
import type { Editor } from "../editor.js";
import { hasBlankLine } from "../survey/lines.js";
import { Writer } from "./writer.js";

/** Follows some titles through a sort, so that a later run finds the same groups and has nothing left to sort. */
export class Titles {
  private offsets: number[] = [];

  constructor(private readonly editor: Editor) {}

  /** Watches the title that parts two entries, unless a blank line does so too. */
  watch(earlier: Entry, later: Entry): void {
    const { source, ownership } = this.editor;
    let title: number | undefined;
    for (let entry: Entry | undefined = earlier; entry && entry !== later; entry = entry.next) {
      const gap = source.gapAfter(entry);
      if (hasBlankLine(gap)) return;
      title ??= ownership.in(gap).find(({ rule }) => GROUP_RULES.includes(rule))?.from;
    }
    if (title !== undefined) this.offsets.push(title);
  }

  /** Applies changes that leave the titles alone. */
  apply(changes: Change[]): void {
    changes.sort(byPosition);
    this.offsets = mapCharacters(
      [...new Set(this.offsets)].sort((a, b) => a - b),
      changes,
    );
    this.editor.apply(changes);
  }

  /** Puts a blank line above each that the text alone no longer shows to be a title. That can do the same to others. */
  setOffUnclear(): void {
    const { source, settings } = this.editor;
    const laterRun = new Ownership(source, settings.policy);
    for (;;) {
      const unclear = new Set(this.offsets.filter((offset) => !laterRun.startsGroup(source.gapAt(offset))));
      if (!unclear.size) return;
      const writer = new Writer(this.editor);
      for (const offset of unclear) writer.insert(source.text.lineStart(offset), "\n");
      this.offsets = this.offsets.filter((offset) => !unclear.has(offset));
      this.apply(writer.changes);
    }
  }
}

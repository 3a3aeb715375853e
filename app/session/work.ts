import type { Snapshot } from "../repro/snapshot";
import { CONTENT_FIELDS, type Content, contentOf, pick } from "./content";
import { FirstText } from "./first-text";
import { Draft } from "./storage/drafts";
import { UndoHistory } from "./undo-history";

/**
 * Where a piece of work came from.
 * - "user": a file, a link or a draft.
 * - "example": one of ours. It is worth keeping as a draft only once it is edited.
 * - "derived": made from the work before it, as by Shrink. Ctrl+Z leads back to that work.
 */
export type Origin = "user" | "example" | "derived";

/**
 *     shelved ─ show → opening ─ its first analysis → open
 *        ↑                └──── other work is shown ────┤
 *        └──────────────────────────────────────────────┘
 *
 * While work is opening, the store's `result` and `analysis` are still those of the work before it.
 */
export type WorkPhase = "shelved" | "opening" | "open";

/** A file with its edits, as one tab holds it. It comes back as it was left, with its undo history. */
export class Work {
  phase: WorkPhase = "shelved";
  /** As it was when last shelved. While the work is on the page, the store has its content. */
  content: Content;
  readonly undoHistory = new UndoHistory();
  /** What features keep with it; see `featureStore`. */
  features: ReadonlyMap<object, object> = new Map();
  /** How much of the file that it started with is left in the source. */
  readonly firstText: FirstText;
  /** An example as it opened. */
  readonly example: Snapshot | undefined;
  /** The load that brought it: what it took the place of, and the words for that. */
  load: { replaced: Work; message: string } | undefined;
  /** The work whose load was undone to bring this one back. */
  undone: Work | undefined;
  /** The save that is waiting for a pause in typing. */
  saveTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    snapshot: Snapshot,
    public origin: Origin,
    readonly draft = new Draft(),
  ) {
    this.content = contentOf(snapshot);
    this.firstText = new FirstText(this.content.source.text.length);
    this.example = origin === "example" ? snapshot : undefined;
  }

  /** Takes it off the page. */
  shelve(content: Content, features: Work["features"]): void {
    const { source, edits, expected } = content;
    this.phase = "shelved";
    this.features = features;
    this.content = {
      ...pick(content, CONTENT_FIELDS),
      // Without their last steps: a text that comes back is not one that was just typed in.
      source: { text: source.text },
      edits: { text: edits.text },
      expected: expected && { text: expected.text },
    };
    if (this.example && !this.draft.isEdited) this.draft.discard();
  }
}

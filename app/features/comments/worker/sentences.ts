import { formatPath, type Rule } from "../../../../engine/index";
import type { OwnedComment } from "./comment-owners";

/** Why each rule gives a comment the owner that it does. */
const REASONS: Record<Rule, string> = {
  directive: "it is a #! or #: line before the first entry, which is meant for tools",
  "same-line": "it ends that item's line",
  pinned: "it follows a # @next line, which gives it to the next item whatever it says",
  continued: "it is indented further than the next item, so it continues what stands above it",
  preamble: "it opens the file and speaks of the licence or of the file as a whole",
  banner: "it is ruled like a banner, which stands over more than one item",
  marker: "it is one of two markers that enclose a block, and they stay when an item in it goes",
  several: "it speaks of several items, and not of the next one alone",
  title: "it is a few words over several entries, so it is the title of their group",
  series: "it is above a series of similar entries, so it is about all of them",
  heading: "it opens a group of entries and the next has no comment above it, so it describes the whole group",
  above: "it stands directly above that item",
  inside: "it is inside that item, and is not attached to any one entry",
  "commented-out": "it is a setting that is switched off, or explains one, and is not about the next item",
  document: "it is not attached to any item",
  next: "that is the next item after it",
};

/** The same for a row of the list, where it follows the owner's name. */
const SHORT_REASONS: Record<Rule, string> = {
  directive: "meant for tools",
  "same-line": "on its line",
  pinned: "after # @next",
  continued: "continues the line above",
  preamble: "about the whole file",
  banner: "a banner",
  marker: "marks a block",
  several: "about several items",
  title: "the title of a group",
  series: "over a series",
  heading: "heads a group",
  above: "directly above it",
  inside: "inside it",
  "commented-out": "a commented-out setting",
  document: "attached to no item",
  next: "the next item",
};

export const shortReason = ({ rule, isCorrected }: OwnedComment): string =>
  isCorrected ? "as Edits says" : SHORT_REASONS[rule];

export function ruleSentence({ rule, owner, isCorrected }: OwnedComment): string {
  const name = owner.length ? `\`${formatPath(owner)}\`` : "the document";
  if (isCorrected) return `The comment belongs to ${name}, because a line of Edits says so.`;
  const reason =
    owner.length || rule !== "inside"
      ? REASONS[rule]
      : "it comes before the first header, and is not attached to any one entry";
  return `The comment belongs to ${name} by the rule “${rule}”: ${reason}.`;
}

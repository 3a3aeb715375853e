import { type Attribution, formatPath, type Rule } from "../../../engine/index";

/** Why each rule gives a comment the owner that it does. */
const REASONS: Record<Rule, string> = {
  directive: "it is a #! or #: line before the first entry, which is meant for tools",
  "same-line": "it ends that item's line",
  heading: "it opens a group of entries and the next has no comment above it, so it describes the whole group",
  above: "it stands directly above that item",
  inside: "it stands within that item, and no entry has a claim on it",
  "commented-out": "it follows that table's entries and reads as a key = value that is switched off",
  document: "no item has a claim on it",
  next: "that is the next item after it",
};

export function ruleSentence({ rule, owner }: Attribution): string {
  const name = owner.length ? `\`${formatPath(owner)}\`` : "the document";
  const reason =
    owner.length || rule !== "inside"
      ? REASONS[rule]
      : "it stands before the first header, and no entry has a claim on it";
  return `The comment belongs to ${name} by the rule “${rule}”: ${reason}.`;
}

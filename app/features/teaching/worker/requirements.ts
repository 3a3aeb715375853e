import { type OutlineNode, radixOf, stringStyle } from "../../../../engine/internal";
import type { Notation, Requirement } from "../../../repro/snapshot";
import type { ParsedText } from "../../../text/parsed-text";
import { findPath, pathOf, spellingOf } from "../../../worker/outline";
import { NOTATION_WORDS } from "../notations";
import type { Hint } from "../types";
import { NOTATION_RULES } from "./rules";

/** An author chooses among these in a dialog. An exercise with more items is better served by a smaller goal. */
const MOST_CHOICES = 200;

const NOTATION_OF_FORM: Partial<Record<OutlineNode["form"], Notation>> = {
  section: "section",
  dotted: "dotted",
  inline: "inline",
  sections: "array-of-tables",
};

/** Nothing for a value that has one spelling only, and for a table that only longer headers name. */
export function notationOf(parsed: ParsedText, node: OutlineNode): Notation | undefined {
  if (node.type === "string") return stringStyle(spellingOf(parsed, node));
  return node.type === "integer" ? radixOf(spellingOf(parsed, node)) : NOTATION_OF_FORM[node.form];
}

/** An array of plain values has one form, and a table in an array has the form of the array. */
function hasOtherNotations(node: OutlineNode): boolean {
  if (node.type !== "table" && node.type !== "array") return true;
  if (typeof node.key === "number") return false;
  return node.type === "table" || (node.size > 0 && node.children().every(({ type }) => type === "table"));
}

/** How each item of a goal is written there, where it could be written otherwise. */
export function possibleRequirements(goal: ParsedText): Requirement[] {
  const found: Requirement[] = [];
  const visit = (node: OutlineNode): void => {
    for (const child of node.children()) {
      if (found.length >= MOST_CHOICES) return;
      const writtenAs = hasOtherNotations(child) && notationOf(goal, child);
      if (writtenAs) found.push({ path: pathOf(child), writtenAs });
      visit(child);
    }
  };
  visit(goal.exploration.root);
  return found;
}

/** An item that is missing, or of another type, has a hint about its data instead. */
export function requirementHint(goal: ParsedText, result: ParsedText, { path, writtenAs }: Requirement): Hint | [] {
  const node = findPath(result, path);
  if (!node || node.type !== findPath(goal, path)?.type) return [];
  const actual = notationOf(result, node);
  if (actual === writtenAs) return [];
  const isNow = actual ? `is written ${NOTATION_WORDS[actual]}` : "has no line of its own";
  return {
    wrong: `\`${path}\` ${isNow}, and should be written ${NOTATION_WORDS[writtenAs]}.`,
    rule: NOTATION_RULES[writtenAs],
  };
}

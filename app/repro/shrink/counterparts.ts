import { Exploration, listIn, type OutlineNode } from "../../../engine/internal";
import type { Span } from "../../shared/spans";

/** A pair, element, header, value or comment of the source, and the same thing in another text. */
export interface Counterpart {
  source: Span;
  other: Span;
  /** A value cannot be deleted by itself, only blanked. */
  isValue: boolean;
}

/** The pair or element that holds an item, or its header. */
function ownSpan({ item }: OutlineNode): Span | undefined {
  return item.entry ?? ("section" in item ? item.section?.header : undefined);
}

function itemCounterparts(source: Exploration, other: Exploration): Counterpart[] {
  const matching = source.match(other);
  const found: Counterpart[] = [];
  const add = (from: Span | undefined, to: Span | undefined, isValue: boolean) =>
    from && to && found.push({ source: from, other: to, isValue });
  const visit = (node: OutlineNode) => {
    const counterpart = matching.newOf(node);
    if (counterpart && node.parent) {
      add(ownSpan(node), ownSpan(counterpart), false);
      if (!node.size) add(node.valueRange, counterpart.valueRange, true);
    }
    for (const child of node.children()) visit(child);
  };
  visit(source.root);
  return found;
}

export interface Version {
  text: string;
  /** Whether a span is on lines that the two texts do not share. */
  differsAt(span: Span): boolean;
}

/** What is the same thing in two texts, on the lines where they differ. Equal comments go by their order. */
export function counterpartsOf(source: Version, other: Version): Counterpart[] {
  const [before, after] = [new Exploration(source.text), new Exploration(other.text)];
  const wordsOf = ({ text }: Version, { from, to }: Span) => text.slice(from, to).trimEnd();
  const waiting = new Map<string, Span[]>();
  for (const comment of after.comments("prefix").reverse()) {
    if (other.differsAt(comment)) listIn(waiting, wordsOf(other, comment)).push(comment);
  }
  const comments = before.comments("prefix").flatMap((comment) => {
    const counterpart = source.differsAt(comment) && waiting.get(wordsOf(source, comment))?.pop();
    return counterpart ? { source: comment, other: counterpart, isValue: false } : [];
  });
  return [...itemCounterparts(before, after).filter((each) => source.differsAt(each.source)), ...comments];
}

import { lineEnd, lineStart, type OutlineNode } from "../../../../engine/internal";
import type { Span } from "../../../shared/spans";
import type { ParsedText } from "../../../text/parsed-text";
import { findPath, pathOf, spansOf } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import type { Duplicate, Highlight, Target } from "../types";
import { duplicatesIn } from "./duplicates";
import {
  blankSentence,
  boxSentence,
  COMMENT_SENTENCE,
  elementSentence,
  headerSentence,
  pairSentence,
} from "./sentences";

const NOTHING = { path: [], named: [], spans: [] };

/** The boxes around a node that pass the test, from the outermost in, and the first box around them that does not. */
function climb(node: OutlineNode, passes: (outer: OutlineNode) => boolean): [OutlineNode[], OutlineNode] {
  const passed: OutlineNode[] = [];
  let outer = node.parent as OutlineNode;
  for (; outer.parent && passes(outer); outer = outer.parent) passed.unshift(outer);
  return [passed, outer];
}

/** The item that a line is about. Beside the one element of an array's line, that is the element. */
function itemOn({ exploration }: ParsedText, offset: number, words: Span): OutlineNode {
  const atOffset = exploration.nodeAt(offset);
  return atOffset.from >= words.from ? atOffset : exploration.nodeAt(words.from);
}

function ofLine(parsed: ParsedText, offset: number): Highlight {
  const line = { from: lineStart(parsed.text, offset), to: lineEnd(parsed.text, offset) };
  const text = parsed.slice(line).trimStart();
  const words = { from: line.to - text.length, to: line.to };
  const node = itemOn(parsed, offset, words);
  const isInValue = !!node.valueRange && node.from < words.from;
  const isInScalar = isInValue && node.type !== "table" && node.type !== "array";
  if (text.startsWith("#") && !isInScalar) return { ...NOTHING, sentence: COMMENT_SENTENCE };
  if (!node.parent || (!text.trim() && !isInValue)) {
    return { ...NOTHING, path: node.path, container: pathOf(node), sentence: blankSentence(node) };
  }
  const lit = (passed: OutlineNode[], container: OutlineNode, sentence: string): Highlight => ({
    path: node.path,
    named: [...passed, node].map(pathOf),
    container: pathOf(container),
    spans: [node.valueRange ? { from: node.from, to: node.to } : words],
    sentence,
  });
  if (!node.valueRange) {
    const [passed, root] = climb(node, () => true);
    return lit(passed, root, headerSentence(node, passed));
  }
  if (typeof node.key === "number") return lit([], node.parent, elementSentence(node));
  const [dotted, container] = climb(node, ({ form }) => form === "dotted");
  return lit(dotted, container, pairSentence(parsed, node, dotted, container));
}

function ofBox(parsed: ParsedText, id: string): Highlight {
  const node = id === "." ? parsed.exploration.root : findPath(parsed, id);
  if (!node) return { ...NOTHING, named: [id], sentence: "The text as it stands has no line for this box." };
  const spans = spansOf(node);
  return { path: node.path, named: [id], spans, sentence: boxSentence(parsed, node, spans) };
}

function ofDuplicate(parsed: ParsedText, { id, first, second }: Duplicate): Highlight {
  return {
    path: findPath(parsed, id)?.path ?? [],
    named: [id],
    spans: [first, second].map(({ from, to }) => ({ from, to })),
    sentence: `\`${id}\` is defined on line ${first.line}, and again on line ${second.line}. TOML allows it only once.`,
  };
}

/** What is wrong at a target in the source, if anything is. */
function ofError(workspace: Workspace, target: Target): Highlight | undefined {
  const { source, problems } = workspace;
  const line = "offset" in target ? source.lineOf(target.offset) : undefined;
  const duplicate = duplicatesIn(workspace).find(({ id, first, second }) =>
    "id" in target ? id === target.id : first.line === line || second.line === line,
  );
  if (duplicate) return ofDuplicate(source, duplicate);
  const hasError = problems.some(
    (problem) => problem.in !== "script" && problem.severity === "error" && source.lineOf(problem.from) === line,
  );
  return hasError ? { ...NOTHING, sentence: `Line ${line} has an error, so it cannot be drawn yet.` } : undefined;
}

/** What lights up when a line or a box is pointed at. */
export function structureHighlight(workspace: Workspace, target: Target): Highlight {
  const parsed = workspace.parsed(target.side);
  const error = workspace.isStale && target.side === "source" ? ofError(workspace, target) : undefined;
  if (error) return error;
  return "id" in target ? ofBox(parsed, target.id) : ofLine(parsed, Math.min(target.offset, parsed.text.length));
}

import { lineEnd } from "../base/characters.js";
import { ARRAY, INLINE_TABLE, INVALID, PAIR, type Tape } from "./tape.js";

/** A node of the lossless tree. The leaves, in order, cover every character of the text once. */
export interface SyntaxNode {
  kind: string;
  from: number;
  to: number;
  children?: readonly SyntaxNode[];
}

/** By the tape's kinds. */
const KIND_NAMES =
  "key key string string integer float boolean date-time error array inline-table pair table-header array-header".split(
    " ",
  );

const PUNCTUATION: Record<string, string> = {
  "[": "open-bracket",
  "]": "close-bracket",
  "{": "open-brace",
  "}": "close-brace",
  ",": "comma",
  ".": "dot",
  "=": "equals",
};

const TOKEN = /(\r?\n)|([ \t]+)|(\[\[?|\]\]?|[{},.=])|[^\r\n#=[\]]+|./sy;

/** Adds the leaves for text that the tape does not store. `marks` is the punctuation that belongs there. */
function addLeaves(text: string, from: number, to: number, marks: string, leaves: SyntaxNode[]): void {
  for (let at = from; at < to; ) {
    TOKEN.lastIndex = at;
    const [token = "", newline, spaces, mark = ""] = TOKEN.exec(text) ?? [];
    let kind = newline ? "newline" : spaces ? "whitespace" : "error";
    let end = at + token.length;
    if (mark && marks.includes(mark.charAt(0))) kind = PUNCTUATION[mark.charAt(0)] ?? kind;
    else if (token === "#") [kind, end] = ["comment", lineEnd(text, at)];
    else if (at === 0 && token[0] === "\uFEFF") [kind, end] = ["bom", 1];
    end = Math.min(end, to);
    leaves.push({ kind, from: at, to: end });
    at = end;
  }
}

function childrenOf(tape: Tape, first: number, end: number, from: number, to: number, marks: string): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  let position = from;
  for (let node = first; node < end; node = tape.end(node)) {
    addLeaves(tape.text, position, tape.from(node), marks, children);
    position = tape.to(node);
    if (position > tape.from(node)) children.push(syntaxNode(tape, node));
  }
  addLeaves(tape.text, position, to, marks, children);
  return children;
}

function syntaxNode(tape: Tape, node: number): SyntaxNode {
  const kind = tape.kind(node);
  const result: SyntaxNode = { kind: KIND_NAMES[kind] ?? "", from: tape.from(node), to: tape.to(node) };
  if (kind > INVALID) {
    const marks = kind === ARRAY ? "[,]" : kind === INLINE_TABLE ? "{,}" : kind === PAIR ? ".=" : "[.]";
    result.children = childrenOf(tape, node + 1, tape.end(node), result.from, result.to, marks);
  }
  return result;
}

export function syntaxTree(tape: Tape): SyntaxNode {
  const to = tape.text.length;
  return { kind: "document", from: 0, to, children: childrenOf(tape, 0, tape.size, 0, to, "") };
}

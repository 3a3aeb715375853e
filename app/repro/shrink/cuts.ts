import { type Change, inspect, type SyntaxNode } from "../../../engine/index";
import { nextLineStart } from "../../../engine/internal";
import { rawLineStart } from "../../shared/text-lines";

/** Lists ways to make a text smaller: sorted and disjoint, so that any of them can be tried together. */
export type Pass = (text: string) => Change[];

const cut = (from: number, to: number): Change => ({ from, to, insert: "" });
const statementsOf = (text: string) => inspect(text).tree.children ?? [];
const between = (starts: number[], end: number) =>
  starts.map((from, index) => cut(from, starts[index + 1] ?? end)).filter(({ from, to }) => from < to);

const sections: Pass = (text) => {
  const headers = statementsOf(text).filter(({ kind }) => kind.endsWith("header"));
  return between([0, ...headers.map(({ from }) => rawLineStart(text, from))], text.length);
};

const statements: Pass = (text) => {
  const breaks = statementsOf(text).filter(({ kind }) => kind === "newline");
  return between([0, ...breaks.map(({ to }) => to)], text.length);
};

export const lines: Pass = (text) => {
  const starts: number[] = [];
  for (let at = 0; at < text.length; at = nextLineStart(text, at)) starts.push(at);
  return between(starts, text.length);
};

/** The outermost changes that `pick` finds in the tree. */
function collect(text: string, pick: (node: SyntaxNode, depth: number) => Change[] | undefined): Change[] {
  const visit = (node: SyntaxNode, depth: number): Change[] => {
    const inner = depth + Number(node.kind === "array" || node.kind === "inline-table");
    return pick(node, inner) ?? node.children?.flatMap((child) => visit(child, inner)) ?? [];
  };
  return visit(inspect(text).tree, 0);
}

/** Where the contents of some brackets end. A closing bracket on a line of its own keeps that line. */
function contentsEnd({ children = [], to }: SyntaxNode): number {
  if (!children.at(-1)?.kind.startsWith("close-")) return to;
  const last = children.slice(0, -1).findLast(({ kind }) => kind !== "whitespace");
  return last?.kind === "newline" ? last.from : to - 1;
}

/** Each element of the brackets at one depth, with the comma after it. */
const elements =
  (wanted: number): Pass =>
  (text) =>
    collect(text, (node, depth) => {
      if (depth !== wanted) return undefined;
      const marks = (node.children ?? []).filter(({ kind }) => kind === "comma" || kind.startsWith("open-"));
      return between(
        marks.map((mark) => mark.to),
        contentsEnd(node),
      );
    });

const comments: Pass = (text) =>
  collect(text, ({ children }) => {
    if (!children?.some(({ kind }) => kind === "comment")) return undefined;
    return children.flatMap(({ kind, from, to }, index) => {
      const before = children[index - 1];
      return kind === "comment" ? cut(before?.kind === "whitespace" ? before.from : from, to) : [];
    });
  });

const BLANKS: Record<string, string> = {
  string: '""',
  integer: "0",
  float: "0.0",
  "date-time": "1979-05-27",
  comment: "#",
};

/** What must stay need not say anything: values and comments may be private. */
const contents: Pass = (text) =>
  collect(text, ({ kind, from, to }) => {
    const insert = BLANKS[kind];
    return insert && insert !== text.slice(from, to) ? [{ from, to, insert }] : undefined;
  });

/** Coarse to fine. */
export const PASSES: readonly Pass[] = [
  sections,
  statements,
  lines,
  elements(1),
  elements(2),
  elements(3),
  comments,
  contents,
];

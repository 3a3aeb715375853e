// Indents headers, pairs and the lines within brackets. What no option is about keeps its distance from its parent.
import type { Gap, GapLine } from "../../syntax/gap.js";
import type { Entry, Value } from "../../syntax/nodes.js";
import type { Editor } from "../editor.js";
import { Writer } from "../splice/writer.js";
import { continuedLines, indentOf, leastContinuedIndent } from "./continued.js";

/** The text of one step of each kind of indentation, where it is to be set. */
export type Steps = Record<"arrays" | "tables" | "keys", string | undefined>;

/** A line's indentation as it is, and as it will be. */
interface Indentation {
  old: string;
  next: string;
}

const MARGIN: Indentation = { old: "", next: "" };

/** A line under another: a step further in if there is one, and otherwise as far in from it as it was. */
function under(parent: Indentation, old: string, step: string | undefined): Indentation {
  if (step !== undefined) return { old, next: parent.next + step };
  return { old, next: parent.old === parent.next ? old : parent.next + old.slice(parent.old.length) };
}

const holds = (outer: Entry, inner: Entry): boolean =>
  outer.keys.length < inner.keys.length && outer.keys.every(({ name }, i) => name === inner.keys[i]?.name);

class Indenter extends Writer {
  /** The latest line on which an entry or a closing bracket came first. */
  private line = MARGIN;

  constructor(
    editor: Editor,
    private readonly steps: Steps,
  ) {
    super(editor);
  }

  statements(): void {
    const { source } = this.editor;
    const { tables, keys } = this.steps;
    const open: Entry[] = [];
    let header: Indentation | undefined;
    const inSection = (old: string): Indentation => under(header ?? MARGIN, old, header ? keys : keys && "");
    let gap = source.gap(undefined, source.statements.first);
    for (let entry = source.statements.first; entry; entry = entry.next) {
      if (entry.isHeader) {
        while (open.length && !holds(open.at(-1) as Entry, entry)) open.pop();
        const own = { old: gap.lead, next: tables?.repeat(open.length) ?? gap.lead };
        this.beforeHeader(gap, own, inSection);
        open.push(entry);
        header = own;
      } else {
        this.gap(gap, inSection(gap.lead), inSection);
        this.brackets(entry.value);
      }
      gap = source.gapAfter(entry);
    }
    this.beforeHeader(gap, MARGIN, inSection);
  }

  /** The comments before a header go with it, but for those that belong to the section above. */
  private beforeHeader(gap: Gap, own: Indentation, inSection: (old: string) => Indentation): void {
    const above = gap.before?.section?.header;
    const owners = new Map(this.editor.ownership.in(gap).map(({ line, owner }) => [line.from, owner]));
    this.gap(gap, own, (old, line) => {
      const isOfSection = above && owners.get(line.from) === above;
      return isOfSection ? inSection(old) : under(own, old, this.steps.tables && "");
    });
  }

  private brackets(value: Value): void {
    if (!value.isList || !value.text.includes("\n")) return;
    const { source } = this.editor;
    const { arrays } = this.steps;
    const opening = this.line;
    const inside = (old: string): Indentation => under(opening, old, arrays);
    for (let i = 0; i <= value.entries.length; i++) {
      const gap = source.gapIn(value, i);
      if (gap.hasBreak) {
        const old = indentOf(gap, gap.lastLine);
        this.gap(gap, gap.after ? inside(old) : under(opening, old, arrays && ""), inside);
      }
      if (gap.after) this.brackets(gap.after.value);
    }
  }

  /** Indents the lines that start in a gap: the last as `own`, and those of comments and commas by `other`. */
  private gap(gap: Gap, own: Indentation, other: (old: string, line: GapLine) => Indentation): void {
    const continued = new Set(continuedLines(gap));
    // The next item may have a comma before it.
    const leastContinued = leastContinuedIndent(own.next + gap.lead.trimStart());
    for (const line of gap.lines.slice(gap.isFileStart ? 0 : 1)) {
      const old = indentOf(gap, line);
      let next = own.next;
      if (continued.has(line)) next = under(this.line, old, undefined).next.padEnd(leastContinued);
      else if (line !== gap.lastLine) next = line.isBlank ? old : other(old, line).next;
      if (next !== old) this.replace({ from: line.from, to: line.from + old.length }, next);
    }
    this.line = own;
  }
}

export function indent(editor: Editor, steps: Steps): void {
  const indenter = new Indenter(editor, steps);
  indenter.statements();
  indenter.applyWithoutAligning();
}

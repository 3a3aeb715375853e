import { fail } from "../../base/errors.js";
import { listIn } from "../../base/lists.js";
import { attachedComments, type CommentPlace, commentsAbove, commentsAt, unpinned } from "../../decor/attached.js";
import { isDirective, type OwnedComment, PIN, textsOf } from "../../decor/policy.js";
import { carrierOf, type Item } from "../../model/items.js";
import { reached, refuse } from "../../model/resolve.js";
import { Gap } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import { fitsComment, readComment, spellComment } from "../../values/strings.js";
import type { Editor } from "../editor.js";
import { commentPadding } from "../habits/alignment.js";
import { commentLines } from "../pieces.js";
import type { Writer } from "../splice/writer.js";
import { endsLineAlone, indentAfter } from "../survey/lines.js";
import { planFor, type Segments } from "../targets.js";

/** The document's comment is a run of its own at the top, after any directives. */
function writeAtTop(writer: Writer, old: readonly OwnedComment[], lines: readonly string[]): void {
  const { source } = writer.editor;
  const gap = source.gap(undefined, source.statements.first);
  const next = old.at(-1)?.line.end ?? gap.lines.find((line) => !isDirective(gap, line))?.from ?? gap.to;
  const blank = gap.lines.find((line) => line.from === next && line.isBlank);
  if (!lines.length && blank && old[0]?.line.from === gap.from) writer.delete(blank.from, blank.end);
  const needsBlank = lines.length && !blank && next < source.text.length;
  writer.insert(next, commentLines(needsBlank ? [...lines, ""] : lines, ""));
}

/** Writes whole comment lines in place of an item's `old` ones. Tells whether its place can hold them. */
export function writeComments(
  writer: Writer,
  item: Item,
  place: CommentPlace,
  lines: readonly string[],
  old = attachedComments(writer.editor, item, place),
): boolean {
  const { source } = writer.editor;
  if (textsOf(old).join("\n") === lines.join("\n")) return true;
  const entry = carrierOf(item);
  const [line] = lines;
  if (place === "beside" && line) {
    const last = old.pop();
    const end = entry && endsLineAlone(source, entry) ? source.gapAfter(entry).firstLine : undefined;
    if (last) writer.replace(last, line);
    else if (!end || end.comment) return false;
    else {
      const from = end.from + source.text.slice(end.from, end.to).trimEnd().length;
      writer.replace({ from, to: end.to }, commentPadding(source.text, from) + line);
    }
  } else if (!entry) writeAtTop(writer, old, lines);
  else if (lines.length) {
    const gap = source.gapBefore(entry);
    if (!gap.opensLine) return false;
    // They may be there already as a heading, which the entry does not own.
    const present = gap.lines.slice(-1 - lines.length, -1).map((each) => each.isOwn && each.comment?.text);
    if (!old.length && present.join("\n") === lines.join("\n")) return true;
    writer.insert(gap.lastLine.from, commentLines(lines, indentAfter(gap)));
  }
  writer.erase(old);
  return true;
}

/** A line that is there already keeps its spelling, such as `## title` or `#tight`. */
function spellLike(old: readonly OwnedComment[], lines: readonly string[]): string[] {
  const spellings = new Map<string, string[]>();
  for (const spelling of textsOf(old).reverse()) listIn(spellings, readComment(spelling)).push(spelling);
  return lines.map((line) => spellings.get(line)?.pop() ?? spellComment(line));
}

/**
 * The lines to write above an entry in place of `old`, so that just these read back as its comment.
 * A blank line parts them from a licence; a pin keeps `b = 1` from reading as a commented-out setting.
 */
function setOff(editor: Editor, entry: Entry, old: readonly OwnedComment[], lines: string[]): string[] {
  const gap = editor.source.gapBefore(entry);
  const replaced = new Set(old.map(({ line }) => line.from));
  const kept = gap.lines.slice(0, -1).map(({ from, end }) => (replaced.has(from) ? "" : gap.slice(from, end)));
  const readsBack = (written: string[]): boolean => {
    const text = kept.join("") + commentLines(written, indentAfter(gap)) + gap.lead;
    const found = commentsAbove(editor, new Gap(text, gap.from, gap.before, entry, gap.list));
    return unpinned(textsOf(found)).join("\n") === lines.join("\n");
  };
  return [lines, ["", ...lines]].find(readsBack) ?? [PIN, ...lines];
}

export function comment(editor: Editor, path: Segments, place: CommentPlace, text: string): void {
  const lines = text ? (place === "above" ? text.replace(/\r?\n$/, "").split(/\r?\n/) : [text]) : [];
  if (!lines.every(fitsComment)) {
    fail(
      "cannot-represent",
      "A comment cannot hold a control character, nor a line break if it stands beside an entry.",
    );
  }
  planFor(editor, path, (plan, match) => {
    const item = reached(match);
    const old = commentsAt(editor, item, place);
    const spelled = spellLike(old, lines);
    const entry = place === "above" && text && carrierOf(item);
    if (writeComments(plan, item, place, entry ? setOff(editor, entry, old, spelled) : spelled, old)) return;
    refuse("cannot-represent", item, `has no line to itself, so it cannot have a comment ${place} it.`);
  }).applyWithoutAligning();
}

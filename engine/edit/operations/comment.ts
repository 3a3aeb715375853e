import { byPosition } from "../../base/changes.js";
import { excerpt, fail } from "../../base/errors.js";
import { listIn } from "../../base/lists.js";
import { attachedComments, type CommentPlace, commentsAbove, commentsAt, unpinned } from "../../decor/attached.js";
import { Ownership } from "../../decor/ownership.js";
import {
  GROUP_RULES,
  isBeside,
  isDirective,
  type OwnedComment,
  PIN,
  textsOf,
  type Verdict,
} from "../../decor/policy.js";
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
 * The lines to write above an entry in place of `old`, so that its comment ends with them in a later run too.
 * A blank line parts them from a licence; a pin keeps `b = 1` from reading as a commented-out setting.
 */
function setOff(editor: Editor, entry: Entry, old: readonly OwnedComment[], lines: string[], joins: boolean): string[] {
  const { source, settings } = editor;
  const gap = source.gapBefore(entry);
  const replaced = new Set(old.map(({ line }) => line.from));
  const kept = gap.lines.slice(0, -1).map(({ from, end }) => (replaced.has(from) ? "" : gap.slice(from, end)));
  const laterRun = { source, ownership: new Ownership(source, settings.policy) };
  const readsBack = (written: string[]): boolean => {
    const text = kept.join("") + commentLines(written, indentAfter(gap)) + gap.lead;
    const found = unpinned(textsOf(commentsAbove(laterRun, new Gap(text, gap.from, gap.before, entry, gap.list))));
    return found.slice(joins ? -lines.length : 0).join("\n") === lines.join("\n");
  };
  return [lines, ["", ...lines]].find(readsBack) ?? [PIN, ...lines];
}

/** A heading is about more than the item, so its writer may not have meant to lose it. */
function warnOfHeading(editor: Editor, old: readonly OwnedComment[], lines: readonly string[]): void {
  const lost = old.filter(({ rule, text }) => GROUP_RULES.includes(rule) && !lines.includes(text));
  if (!lost.length) return;
  const quoted = textsOf(lost).map(excerpt).join(" ");
  const advice = lines.length ? " To write under it instead, add `keep-existing`." : "";
  const message = `This ${lines.length ? "replaces" : "removes"} ${quoted}, which reads as the heading of a group.${advice}`;
  editor.warnings.push({ code: "ambiguous", message });
}

/** What `comment` writes above an item is that item's, even where the text alone would make a heading of it. */
function ownerOfLine(written: OwnedComment): Verdict {
  const { after } = written.gap;
  return isBeside(written.line) || written.owner === after ? written : { owner: after, rule: "above" };
}

export interface CommentOptions {
  /** For a comment above an item: writes it under the lines that are there, and replaces none. */
  keepExisting?: boolean | undefined;
}

export function comment(
  editor: Editor,
  path: Segments,
  place: CommentPlace,
  text: string,
  { keepExisting = false }: CommentOptions = {},
): void {
  if (keepExisting && place !== "above") fail("bad-option", "`keepExisting` is only for a comment above an item.");
  const lines = text ? (place === "above" ? text.replace(/\r?\n$/, "").split(/\r?\n/) : [text]) : [];
  if (!lines.every(fitsComment)) {
    fail(
      "cannot-represent",
      "A comment cannot hold a control character, nor a line break if it stands beside an entry.",
    );
  }
  const { changes } = planFor(editor, path, (plan, match) => {
    const item = reached(match);
    const present = commentsAt(editor, item, place);
    const old = keepExisting ? [] : present;
    const spelled = spellLike(present, lines);
    const last = keepExisting && present.at(-1);
    if (last && (!text || textsOf(present).slice(-lines.length).join("\n") === spelled.join("\n"))) return;
    if (last && !item.parent) return plan.insert(last.line.end, commentLines(spelled, ""));
    const entry = place === "above" && text && carrierOf(item);
    if (!writeComments(plan, item, place, entry ? setOff(editor, entry, old, spelled, keepExisting) : spelled, old)) {
      refuse("cannot-represent", item, `has no line to itself, so it cannot have a comment ${place} it.`);
    }
    warnOfHeading(editor, old, spelled);
  });
  editor.apply(changes.sort(byPosition), path.length ? ownerOfLine : (written) => written);
}

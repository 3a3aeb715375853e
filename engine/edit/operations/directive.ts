import { excerpt, fail } from "../../base/errors.js";
import { directivesIn, topGap } from "../../decor/directives.js";
import { isDirective } from "../../decor/policy.js";
import { fitsComment } from "../../values/strings.js";
import type { Editor } from "../editor.js";
import { commentLines } from "../pieces.js";
import { Writer } from "../splice/writer.js";

/** Writes `#:NAME TEXT` for each line of a text, in place of the directives of that name. "" removes them. */
export function directive(editor: Editor, name: string, text: string): void {
  if (!/^[\w-]+$/.test(name))
    fail("bad-option", `The name of a directive is one word, such as \`schema\`, not ${excerpt(name)}.`);
  const texts = text ? text.replace(/\r?\n$/, "").split(/\r?\n/) : [];
  if (!texts.every(fitsComment)) fail("cannot-represent", "A directive cannot hold a control character.");
  const gap = topGap(editor.source);
  const old = directivesIn(gap, name);
  if (editor.skipsMissing && !old.length) return;

  const writer = new Writer(editor);
  const spell = (each: string): string => `#:${name} ${each}`.trimEnd();
  for (const [i, { line, comment, text: oldText }] of old.entries()) {
    const replacement = texts[i];
    if (replacement === undefined) writer.delete(line.from, line.end);
    else if (replacement.trim() !== oldText) writer.replace(comment, spell(replacement));
  }
  const all = gap.lines.filter((line) => isDirective(gap, line));
  const end = (old.at(-1)?.line ?? all.at(-1))?.end ?? gap.from;
  const blank = gap.lines.find((line) => line.from === end && line.isBlank);
  const added = texts.slice(old.length).map(spell);
  // A blank line comes with the first directive and goes with the last. Some tools read a directive only above one.
  if (added.length && !all.length && !blank && end < editor.source.text.length) added.push("");
  if (!texts.length && old[0]?.line.from === gap.from && all.length === old.length && blank)
    writer.delete(blank.from, blank.end);
  writer.insert(end, commentLines(added, ""));
  writer.applyWithoutAligning();
}

// Only whitespace is ever replaced here, and indentation is kept.
import type { Gap } from "../../syntax/gap.js";
import type { Entry } from "../../syntax/nodes.js";
import { ARRAY } from "../../syntax/tape.js";
import type { Editor } from "../editor.js";
import { Writer } from "../splice/writer.js";
import { leadingSpaces } from "../survey/lines.js";

export function tidySpacing(editor: Editor): void {
  const { source } = editor;
  const writer = new Writer(editor);
  const space = (from: number, to: number, text: string): void => {
    if (source.text.slice(from, to) !== text) writer.replace({ from, to }, text);
  };

  function formatGap(gap: Gap): void {
    const { before, after, list, lines, lastLine } = gap;
    const padding = list?.kind === ARRAY || !(before || after) ? "" : " ";
    const lastContent = lines.findLastIndex((line) => line.comment || !line.isOwn);
    lines.forEach((line, i) => {
      const { from, to, comment } = line;
      const comma = line.comma === undefined ? "" : ",";
      const indent = i || gap.isFileStart ? leadingSpaces(gap.slice(from, to)) : "";
      if (line.isBlank) {
        const isNeedless = !i || lines[i - 1]?.isBlank || i > lastContent;
        writer.delete(from, isNeedless ? line.end : to);
      } else if (comment) {
        space(from, comment.from, indent + comma + (comma || !line.isOwn ? " " : ""));
        writer.delete(comment.from + comment.text.replace(/(?<![ \t])[ \t]+$/, "").length, to);
      } else if (line !== lastLine) space(from, to, comma && indent + comma);
      else if (!i && list) space(from, to, comma + (before && after ? " " : padding));
      else space(from, to, indent + comma + (comma && after ? " " : ""));
    });
  }

  function formatEntry(entry: Entry): void {
    const { keys, value } = entry;
    const brackets = entry.isArrayHeader ? 2 : +entry.isHeader;
    let from = entry.from + brackets;
    keys.forEach((key, i) => {
      space(from, key.from, i ? "." : "");
      from = key.to;
    });
    if (brackets) space(from, entry.to - brackets, "");
    else if (keys.length) space(from, value.from, " = ");
    if (value.isList) formatAll(value.entries[0], source.gapIn(value, 0));
  }

  function formatAll(first: Entry | undefined, opening: Gap): void {
    formatGap(opening);
    for (let entry = first; entry; entry = entry.next) {
      formatEntry(entry);
      formatGap(source.gapAfter(entry));
    }
  }

  formatAll(source.statements.first, source.gap(undefined, source.statements.first));
  writer.applyWithoutAligning();
}

import { lineEnd } from "../../base/characters.js";
import { type Item, ownEntry } from "../../model/items.js";
import { type AuditedText, entryOf } from "./audited-text.js";
import { type Finding, finding } from "./findings.js";

const ENDINGS = { LF: /(?<!\r)\n/, CRLF: /\r\n/ };
const at = (offset: number) => ({ from: offset, to: offset });

/** One finding stands for all the lines: a kind of ending that is new to the file, else the first that changed. */
function changedEnding(before: AuditedText, after: AuditedText, newOf: Map<Item, Item>): Finding | undefined {
  for (const [name, ending] of Object.entries(ENDINGS)) {
    const offset = after.text.search(ending);
    if (offset >= 0 && before.text.includes("\n") && !ending.test(before.text)) {
      return finding(
        "line-endings",
        `Some lines now end in ${name}, and none did before.`,
        undefined,
        undefined,
        at(offset),
      );
    }
  }
  // Among mixed endings, a line that moves takes its neighbours'. They are spoilt only if one kind is gone.
  if (Object.values(ENDINGS).every((ending) => ending.test(after.text))) return undefined;
  for (const item of before.written) {
    const now = newOf.get(item);
    const [old, entry] = [entryOf(item), now && ownEntry(now)];
    if (!entry || entry.list || old.list) continue;
    const endings = before.text.charAt(lineEnd(before.text, old.to)) + after.text.charAt(lineEnd(after.text, entry.to));
    if (endings === "\r\n" || endings === "\n\r")
      return finding("line-endings", "A line's ending was changed.", item, old, entry);
  }
  return undefined;
}

/** What no editor shows: line endings, the final newline and the byte-order mark. */
export function auditEncoding(before: AuditedText, after: AuditedText, newOf: Map<Item, Item>): Finding[] {
  const findings = [changedEnding(before, after, newOf) ?? []].flat();
  const [old, text] = [before.text, after.text];
  const verb = (isThere: boolean): string => (isThere ? "added" : "dropped");
  if (old.trim() && text.trim() && old.endsWith("\n") !== text.endsWith("\n")) {
    const message = `The final newline was ${verb(text.endsWith("\n"))}.`;
    findings.push(finding("line-endings", message, undefined, at(old.length - 1), at(text.length - 1)));
  }
  const hasMark = text[0] === "\uFEFF";
  if (hasMark !== (old[0] === "\uFEFF")) {
    findings.push(finding("byte-order-mark", `The byte-order mark was ${verb(hasMark)}.`, undefined, at(0), at(0)));
  }
  return findings;
}

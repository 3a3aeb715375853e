import { splitLines } from "../shared/text-lines";
import type { LineHunk } from "./line-diff";

const CONTEXT = 3;

/** As git writes a name: quoted where it has odd characters, and ended by a tab where it has a space. */
function spellName(name: string): string {
  if (!/["\\\p{Cc}]/u.test(name)) return name.includes(" ") ? `${name}\t` : name;
  const octal = (character: string) =>
    [...new TextEncoder().encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  return `"${name.replace(/["\\\p{Cc}]/gu, octal)}"`;
}

const signed = (sign: string, lines: readonly string[]) =>
  lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("");

/** An empty range is named by the line before it. */
const range = (start: number, size: number) => `${size ? start + 1 : start},${size}`;

/** A diff that `git apply` takes, or "" where nothing differs. */
export function writeUnified(name: string, before: string, hunks: readonly LineHunk[]): string {
  const lines = splitLines(before);
  let [line, offset] = [0, 0];
  const groups: (LineHunk & { start: number; end: number })[][] = [];
  for (const hunk of hunks) {
    while (offset < hunk.before) offset += lines[line++]?.length ?? Infinity;
    const last = groups.at(-1);
    const placed = { ...hunk, start: line, end: line + hunk.removed.length };
    if (last && line - (last.at(-1)?.end ?? 0) <= 2 * CONTEXT) last.push(placed);
    else groups.push([placed]);
  }

  let growth = 0;
  const blocks = groups.map((group) => {
    const first = Math.max(0, (group[0]?.start ?? 0) - CONTEXT);
    const grownBefore = growth;
    let at = first;
    let body = "";
    for (const { start, end, removed, added } of group) {
      body += signed(" ", lines.slice(at, start)) + signed("-", removed) + signed("+", added);
      growth += added.length - removed.length;
      at = end;
    }
    const trailing = lines.slice(at, at + CONTEXT);
    const size = at + trailing.length - first;
    return `@@ -${range(first, size)} +${range(first + grownBefore, size + growth - grownBefore)} @@\n${body}${signed(" ", trailing)}`;
  });
  return blocks.length ? `--- ${spellName(`a/${name}`)}\n+++ ${spellName(`b/${name}`)}\n${blocks.join("")}` : "";
}

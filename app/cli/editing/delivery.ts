// What becomes of edited files: they are printed, written, shown as a diff, or listed.
import { isAbsolute, parse, relative, sep } from "node:path";
import type { Change } from "../../../engine/index.js";
import { labelOf, realPathOf, STDIN } from "../io/input.js";
import { print, printable } from "../io/output.js";
import type { Replacement } from "../io/staged.js";
import { STATUS } from "../status.js";

export type Mode = "print" | "write" | "diff" | "check";

export interface Edited extends Replacement {
  /** Known where a single script made them all. */
  changes: Change[] | undefined;
}

/** As `head` does, several files each get a heading. */
function results(all: readonly Edited[]): string {
  const headed = ({ file, after }: Edited) =>
    `==> ${printable(labelOf(file))} <==\n${after}${/[^\n]$/.test(after) ? "\n" : ""}`;
  return all.map(all.length > 1 ? headed : ({ after }) => after).join("\n");
}

/** Neither `git apply` nor `patch` follows `..` or a symbolic link. A file outside this folder is named from the root. */
function nameInDiff(file: string): string {
  if (file === STDIN) return "stdin";
  const path = realPathOf(file);
  const fromHere = relative(realPathOf("."), path);
  const isOutside = fromHere.startsWith(`..${sep}`) || isAbsolute(fromHere);
  return (isOutside ? relative(parse(path).root, path) : fromHere).replaceAll(sep, "/");
}

async function diffs(changed: readonly Edited[]): Promise<string> {
  const { changesBetween, lineHunks } = await import("../../text/line-diff.js");
  const { writeUnified } = await import("../../text/unified-diff.js");
  return changed
    .map(({ file, before, after, changes }) => {
      const old = before ?? "";
      const diff = writeUnified(nameInDiff(file), old, lineHunks(old, after, changes ?? changesBetween(old, after)));
      return before === undefined ? diff.replace(/^--- .*/, "--- /dev/null") : diff;
    })
    .join("");
}

/** Gives the exit status. */
export async function deliver(all: readonly Edited[], mode: Mode): Promise<number> {
  const changed = all.filter(({ before, after }) => before !== after);
  if (mode === "print") await print(results(all));
  if (mode === "diff") await print(await diffs(changed));
  if (mode === "write") await (await import("../io/replace.js")).replaceAll(changed);
  if (mode === "check") await print(changed.map(({ file }) => `${printable(labelOf(file))}\n`).join(""));
  return mode === "check" && changed.length ? STATUS.no : STATUS.done;
}

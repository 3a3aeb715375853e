import { isAbsolute, parse, relative, sep } from "node:path";
import { type Change, type Diagnostic, type Options, runScript } from "../../../engine/index.js";
import { Arguments } from "../arguments.js";
import { describe, isError, type NamedText, readText } from "../diagnostics.js";
import { distinct, labelOf, realPathOf, STDIN } from "../io/input.js";
import { complain, print, printAside, printable } from "../io/output.js";
import type { Replacement } from "../io/replace.js";
import { STATUS } from "../status.js";
import { type EditRequest, editRequestIn, FLAGS, HELP } from "./edit-request.js";

interface Edited extends Replacement {
  changes: Change[];
}

/** The text, or nothing once it has been said why. */
async function readOrComplain(file: string): Promise<NamedText | undefined> {
  const read = await readText(file).catch((error: Error) => complain(error.message));
  if (read && "text" in read) return read;
  printAside(read?.badBytes ?? "");
  return undefined;
}

/** Runs one script on many files, and says once what it has to say of several. */
class Batch {
  private readonly filesByRemark = new Map<string, string[]>();

  constructor(
    private readonly script: NamedText,
    private readonly options: Options,
  ) {}

  /** Nothing where the file cannot be read or a command fails. */
  async edit(file: string): Promise<Edited | undefined> {
    const source = await readOrComplain(file);
    if (!source) return undefined;
    const { text, changes, diagnostics, steps } = runScript(source.text, this.script.text, this.options);
    for (const diagnostic of diagnostics) {
      if (diagnostic.in === "source") printAside(describe(source, diagnostic));
      else this.note(source, diagnostic);
    }
    // The list of diagnostics has a limit, so the steps have the last word.
    const failed = steps.length ? steps.some(({ outcome }) => outcome === "failed") : diagnostics.some(isError);
    return failed ? undefined : { file, before: source.text, after: text, changes };
  }

  get remarks(): string {
    return Array.from(this.filesByRemark, ([remark, files]) => `${remark}in ${printable(files.join(", "))}\n`).join("");
  }

  private note(source: NamedText, diagnostic: Diagnostic): void {
    const remark = describe(this.script, diagnostic);
    const files = this.filesByRemark.get(remark) ?? [];
    this.filesByRemark.set(remark, files);
    files.push(source.label);
  }
}

/** As `head` does, several files each get a heading. */
function results(all: readonly Edited[]): string {
  const headed = ({ file, after }: Edited) => `==> ${labelOf(file)} <==\n${after}${/[^\n]$/.test(after) ? "\n" : ""}`;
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
  const { lineHunks } = await import("../../text/line-diff.js");
  const { writeUnified } = await import("../../text/unified-diff.js");
  return changed
    .map(({ file, before, after, changes }) =>
      writeUnified(nameInDiff(file), before, lineHunks(before, after, changes)),
    )
    .join("");
}

async function deliver(all: readonly Edited[], mode: EditRequest["mode"]): Promise<number> {
  const changed = all.filter(({ before, after }) => before !== after);
  if (mode === "print") await print(results(all));
  if (mode === "diff") await print(await diffs(changed));
  if (mode === "write") (await import("../io/replace.js")).replaceAll(changed);
  if (mode === "check") await print(changed.map(({ file }) => `${printable(labelOf(file))}\n`).join(""));
  return mode === "check" && changed.length ? STATUS.no : STATUS.done;
}

export async function run(args: string[]): Promise<number> {
  const given = new Arguments("tomlens edit", args, FLAGS);
  if (given.has("help")) return print(HELP).then(() => STATUS.done);
  const { files, script, mode, options } = editRequestIn(given);
  const lines =
    typeof script === "string" ? await readOrComplain(script) : { label: "<edits>", text: script.join("\n") };
  if (!lines) return STATUS.trouble;

  const batch = new Batch(lines, options);
  const all: (Edited | undefined)[] = [];
  for (const file of distinct(files)) all.push(await batch.edit(file));
  printAside(batch.remarks);
  if (all.every((edited) => edited !== undefined)) return deliver(all, mode);
  if (mode === "write") complain("nothing was written.");
  return STATUS.trouble;
}

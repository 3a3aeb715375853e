// Runs scripts on many files, and delivers all of the results or none.
import { type Diagnostic, runScript, type ScriptOptions } from "../../../engine/index.js";
import { describe, isError, type NamedText, readOrComplain } from "../diagnostics.js";
import { findFiles } from "../find/files.js";
import { kindOf, STDIN } from "../io/input.js";
import { complain, printAside, printable } from "../io/output.js";
import { STATUS } from "../status.js";
import { deliver, type Edited } from "./delivery.js";
import type { EditRequest } from "./request.js";

export type Script = NamedText & Pick<ScriptOptions, "args">;

/** The scripts to run on a file, in turn. Nothing, once it has been said why, where there can be none. */
export type ScriptsFor = (source: NamedText) => readonly Script[] | undefined;

class Batch {
  /** What a script has to say of several files is said once. */
  private readonly filesByRemark = new Map<string, string[]>();

  constructor(
    private readonly request: EditRequest,
    private readonly scriptsFor: ScriptsFor,
  ) {}

  /** Nothing where the file cannot be read or a command fails. */
  async edit(file: string): Promise<Edited | undefined> {
    const isNew = this.request.mayCreate && file !== STDIN && kindOf(file) === "missing";
    const source = isNew ? { label: file, text: "" } : await readOrComplain(file);
    const scripts = source && this.scriptsFor(source);
    if (!scripts) return undefined;
    const edited: Edited = { file, before: isNew ? undefined : source.text, after: source.text, changes: undefined };
    for (const script of scripts) {
      const options = { ...this.request.options, args: script.args };
      const { text, changes, diagnostics, steps } = runScript(edited.after, script.text, options);
      for (const diagnostic of diagnostics) {
        if (diagnostic.in === "script") this.note(source, script, diagnostic);
        else if (script === scripts[0]) printAside(describe(source, diagnostic));
      }
      // The list of diagnostics has a limit, so the steps have the last word.
      if (steps.length ? steps.some(({ outcome }) => outcome === "failed") : diagnostics.some(isError))
        return undefined;
      edited.after = text;
      if (scripts.length === 1) edited.changes = changes;
    }
    return edited;
  }

  get remarks(): string {
    return Array.from(this.filesByRemark, ([remark, files]) => `${remark}in ${printable(files.join(", "))}\n`).join("");
  }

  private note(source: NamedText, script: Script, diagnostic: Diagnostic): void {
    const remark = describe(script, diagnostic);
    const files = this.filesByRemark.get(remark) ?? [];
    this.filesByRemark.set(remark, files);
    files.push(source.label);
  }
}

/** Gives the exit status. */
export async function editFiles(request: EditRequest, scriptsFor: ScriptsFor): Promise<number> {
  const { files, isComplete } = await findFiles(request.names);
  const batch = new Batch(request, scriptsFor);
  const all: (Edited | undefined)[] = [];
  for (const file of files) all.push(await batch.edit(file));
  printAside(batch.remarks);
  if (isComplete && all.every((edited) => edited !== undefined)) return deliver(all, request.mode);
  if (request.mode === "write") complain("nothing was written.");
  return STATUS.trouble;
}

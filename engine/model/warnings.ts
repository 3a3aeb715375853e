// What is valid, but may not do what its author expects. `parse` never looks for these.
import { byPosition } from "../base/changes.js";
import { type Diagnostic, excerpt } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { escapesInPaths } from "../syntax/windows-paths.js";
import type { Checked } from "./read.js";

function reopenedTables({ tape, reopenings }: Checked): Diagnostic[] {
  return reopenings.slice(0, LIMITS.diagnostics).map(({ entry, key, earlier }) => {
    const from = tape.from(entry);
    const to = tape.to(key);
    const name = excerpt(tape.text.slice(from, to));
    const message = `Dotted keys add to ${name}, which a longer header has already made. Some parsers, such as toml_edit and smol-toml, refuse that. Give ${name} a header of its own.`;
    const related = [{ from: tape.from(earlier), to: tape.to(earlier), message: "Made here." }];
    return { severity: "warning", code: "not-portable", message, from, to, related };
  });
}

const CHECKS = [reopenedTables, ({ tape }: Checked) => escapesInPaths(tape.text)];

/** The warnings for a document, in source order. One with errors gets none, as they may follow from those. */
export function warningsOf(checked: Checked): Diagnostic[] {
  if (checked.diagnostics.length) return [];
  return CHECKS.flatMap((check) => check(checked))
    .sort(byPosition)
    .slice(0, LIMITS.diagnostics);
}

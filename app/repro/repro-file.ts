import { FormatError, fieldsOf, parseJson, readSnapshot, type Snapshot } from "./snapshot";

/** A link's content as a file, for state that is too large for a link. */
export function writeRepro(snapshot: Snapshot): string {
  return `${JSON.stringify({ tomlens: 1, ...snapshot }, null, 2)}\n`;
}

/** Nothing where the text is no repro file; throws `FormatError` where it is one that cannot be opened. */
export function readRepro(text: string): Snapshot | undefined {
  if (!/^\uFEFF?\s*\{\s*"tomlens"\s*:\s*\d+\s*,/.test(text)) return undefined;
  const saved = fieldsOf(parseJson(text.trim()));
  if (Number(saved.tomlens) > 1) {
    throw new FormatError(`This repro file was made by a newer tomlens (format ${saved.tomlens}).`);
  }
  const snapshot = readSnapshot(saved);
  if (!snapshot) throw new FormatError("This repro file is cut off or corrupt.");
  return snapshot;
}

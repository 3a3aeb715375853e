import { LIMITS, SIZE_LIMIT } from "../../../engine/base/limits";
import { readRepro } from "../../repro/repro-file";
import { BLANK, FormatError } from "../../repro/snapshot";
import { load } from "../../session/loading";
import { warn } from "../../session/notices";
import { store } from "../../session/store";
import { carried, noteCarried } from "../edits/carried-edits";
import { isExampleScript } from "../teaching/catalog";
import { sniff } from "./sniff";

/** Opens a text as the source. Edits that the user wrote stay, to be tried on it; an example's do not. */
export function openText(name: string, source: string, message = `Opened ${name}.`): void {
  const before = store.getState();
  const { options, tab, edits, example } = before;
  const script = edits.text.toString();
  const kept = example === null && !isExampleScript(script) ? script : "";
  const { from } = carried.getState();
  load({ ...BLANK, options, tab, name, source, edits: kept }, "user", message);
  noteCarried({ name: before.name, source: before.source.text }, from);
}

/** Nothing where it was cancelled. */
function read(file: File): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    const label = `Reading ${file.name}`;
    const cancel = () => reader.abort();
    reader.onprogress = ({ loaded, total }) => store.setState({ job: { label, fraction: loaded / total, cancel } });
    reader.onload = () => resolve(new Uint8Array(reader.result as ArrayBuffer));
    reader.onabort = () => resolve(undefined);
    reader.onerror = () => reject(reader.error);
    reader.onloadend = () => store.setState({ job: null });
    reader.readAsArrayBuffer(file);
  });
}

function openBytes(name: string, bytes: Uint8Array): void {
  const sniffed = sniff(bytes);
  if (sniffed.kind === "binary") throw new FormatError(`It is a binary file (${sniffed.what}), not TOML.`);
  const repro = sniffed.kind === "utf-8" && readRepro(sniffed.text);
  if (repro) load(repro, "user", `Opened the repro file ${name}.`);
  else if (sniffed.kind === "utf-8") openText(name, sniffed.text);
  else store.setState({ dialog: { kind: "convert", name, bytes, sniffed } });
}

/** Gives what `use` makes of a file's bytes. Where that fails, it says why and gives nothing. */
async function withBytes<T>(file: File, use: (bytes: Uint8Array) => T): Promise<T | undefined> {
  try {
    if (file.size > LIMITS.sourceBytes) {
      throw new FormatError(
        `It is too large: ${(file.size / 2 ** 20).toFixed(1)} MiB, and the limit is ${SIZE_LIMIT}.`,
      );
    }
    const bytes = await read(file);
    return bytes && use(bytes);
  } catch (error) {
    const cause = error instanceof FormatError ? error.message : "It is a folder, or it could not be read.";
    warn("file", `${file.name} was not opened. ${cause}`);
    return undefined;
  }
}

export const openFile = (file: File): Promise<void> => withBytes(file, (bytes) => openBytes(file.name, bytes));

/** A file's text exactly as it is, with no offer to convert it. */
export const readText = (file: File): Promise<string | undefined> =>
  withBytes(file, (bytes) => {
    const sniffed = sniff(bytes);
    if (sniffed.kind !== "utf-8")
      throw new FormatError("It is not UTF-8 text with LF or CRLF line endings, so it is not TOML.");
    return sniffed.text;
  });

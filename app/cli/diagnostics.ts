import { type Diagnostic, inspect, type PathSegment, parsePath, type Range, TomlError } from "../../engine/index.js";
import { decodeUtf8, type Version } from "../../engine/internal.js";
import { labelOf, readBytes } from "./io/input.js";
import { complain, printAside, printable } from "./io/output.js";

/** A file, a script or an argument, and what to call it in a message. */
export interface NamedText {
  label: string;
  text: string;
}

export const isError = ({ severity }: Diagnostic): boolean => severity === "error";

const framed = (label: string, { line, column, frame }: TomlError, words: string): string =>
  printable(`${label}:${line}:${column}: ${words}\n${frame}\n`);

const describeError = (label: string, error: TomlError): string =>
  framed(label, error, `error: ${error.reason} [${error.code}]`);

/** `file:line:column: severity: message [code]` over its frame, then the related places and the fixes. */
export function describe({ label, text }: NamedText, diagnostic: Diagnostic): string {
  const { severity, code, message, related = [], fixes = [] } = diagnostic;
  const at = (range: Range, words: string) => framed(label, new TomlError(code, words, range, text), words);
  return [
    at(diagnostic, `${severity}: ${message} [${code}]`),
    ...related.map((place) => at(place, `note: ${place.message}`)),
    ...fixes.map(({ title }) => printable(`fix: ${title}\n`)),
  ].join("");
}

export const describeAll = (named: NamedText, diagnostics: readonly Diagnostic[]): string =>
  diagnostics.map((diagnostic) => describe(named, diagnostic)).join("");

/** A file's text, or else what is wrong with its bytes. Throws if it cannot be read at all. */
export async function readText(file: string): Promise<NamedText | { badBytes: string }> {
  const [label, bytes] = [labelOf(file), await readBytes(file)];
  try {
    return { label, text: decodeUtf8(bytes) };
  } catch (error) {
    return { badBytes: describeError(label, error as TomlError) };
  }
}

/** A file's text, or nothing once it has been said why. */
export async function readOrComplain(file: string): Promise<NamedText | undefined> {
  const read = await readText(file).catch((error: Error) => complain(error.message));
  if (read && "text" in read) return read;
  printAside(read?.badBytes ?? "");
  return undefined;
}

/** A TOML file's text, or nothing once its errors have been listed. */
export async function readValidOrComplain(file: string, version: Version | undefined): Promise<NamedText | undefined> {
  const source = await readOrComplain(file);
  const errors = source ? inspect(source.text, { version }).diagnostics.filter(isError) : [];
  if (source) printAside(describeAll(source, errors));
  return errors.length ? undefined : source;
}

/** A PATH argument's segments, or nothing once it has been said why. */
export function pathOrComplain(text: string): PathSegment[] | undefined {
  try {
    return parsePath(text);
  } catch (error) {
    printAside(describeError("<path>", error as TomlError));
    return undefined;
  }
}

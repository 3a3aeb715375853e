import { type WideEncoding, wideEncodingOf } from "../../../engine/base/wide-encoding";
import type { Sniffed } from "../../shared/sniffed";

const SIGNATURES: [start: string, what: string][] = [
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["GIF87a", "a GIF image"],
  ["GIF89a", "a GIF image"],
  ["%PDF-", "a PDF document"],
  ["PK\x03\x04", "a ZIP archive or an Office document"],
  ["\x1f\x8b", "a gzip archive"],
  ["\x7fELF", "a program"],
  ["MZ\x90\0", "a Windows program"],
  ["\0asm", "a WebAssembly module"],
  ["SQLite format 3\0", "an SQLite database"],
];

/** The length of the UTF-8 character at `at`, or 0 where the byte there starts none. */
export function characterLength(bytes: Uint8Array, at: number): number {
  const first = bytes[at] ?? 0;
  if (first < 0x80) return 1;
  if (first < 0xc2 || first > 0xf4) return 0;
  const length = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) if (((bytes[at + next] ?? 0) & 0xc0) !== 0x80) return 0;
  // Overlong forms, surrogates and what lies past U+10FFFF show in the second byte.
  const second = bytes[at + 1] ?? 0;
  const least = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  const most = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  return second >= least && second <= most ? length : 0;
}

function isBinary(sample: Uint8Array): boolean {
  const controls = sample.filter((byte) => byte < 0x20 && !"\t\n\r\f\x1b".includes(String.fromCharCode(byte))).length;
  return controls > 2 && controls > sample.length * 0.03;
}

/** Some binary files start as unmarked UTF-16 or UTF-32 would. TOML has ASCII on each line, and no control characters. */
function readsAsText(sample: Uint8Array, { encoding }: WideEncoding): boolean {
  const width = encoding.includes("32") ? 4 : 2;
  const view = new DataView(sample.buffer, sample.byteOffset, sample.length);
  const read = width === 4 ? view.getUint32 : view.getUint16;
  const units = Array.from({ length: sample.length / width }, (_, index) =>
    read.call(view, index * width, encoding.endsWith("le")),
  );
  const ascii = Uint8Array.from(units.filter((unit) => unit < 0x80));
  return ascii.length >= units.length * 0.02 && !isBinary(ascii) && units.every((unit) => unit <= 0x10ffff);
}

/** Text with more good multi-byte characters than bad bytes is UTF-8 with an accident in it. */
function describeBadBytes(bytes: Uint8Array): Sniffed {
  let [first, bad, good, line] = [-1, 0, 0, 1];
  for (let at = 0; at < bytes.length; ) {
    const length = characterLength(bytes, at);
    if (length > 1) good++;
    if (length === 0 && bad++ === 0) first = at;
    if (bad === 0 && bytes[at] === 0x0a) line++;
    at += length || 1;
  }
  return { kind: good >= bad ? "stray" : "legacy", byte: bytes[first] ?? 0, line };
}

export const isCrOnly = (text: string): boolean => !text.includes("\n") && text.includes("\r");

export function sniff(bytes: Uint8Array): Sniffed {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const signed = SIGNATURES.find(([start]) => head.startsWith(start));
  if (signed) return { kind: "binary", what: signed[1] };
  const sample = bytes.subarray(0, 4096);
  // Whole characters only, so that a file which is cut off is still named.
  const wide = wideEncodingOf(sample.subarray(0, sample.length & ~3 || sample.length));
  if (wide && (wide.hasMark || readsAsText(sample, wide))) return { kind: "wide", ...wide };
  if (isBinary(sample)) return { kind: "binary", what: "of an unknown kind" };
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return isCrOnly(text) ? { kind: "cr-only" } : { kind: "utf-8", text };
  } catch {
    return describeBadBytes(bytes);
  }
}

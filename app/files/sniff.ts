type WideEncoding = "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";

/** What a file's bytes are. Only "utf-8" can be opened as it is. */
export type Sniffed =
  | { kind: "utf-8"; text: string }
  | { kind: "binary"; what: string }
  | { kind: "cr-only" }
  | { kind: "wide"; encoding: WideEncoding; hasMark: boolean }
  | { kind: "legacy" | "stray"; byte: number; line: number };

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

const MARKS: [start: string, encoding: WideEncoding][] = [
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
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

/** Without a mark, a wide encoding shows as zero bytes at the same places around its ASCII characters. */
function unmarkedEncoding(sample: Uint8Array): WideEncoding | undefined {
  const zeroShare = (start: number, stride: number) => {
    const picked = sample.filter((_, at) => at % stride === start);
    return picked.filter((byte) => byte === 0).length / (picked.length || 1);
  };
  if (zeroShare(3, 4) === 1 && zeroShare(2, 4) > 0.8 && zeroShare(0, 4) < 0.2) return "utf-32le";
  if (zeroShare(0, 4) === 1 && zeroShare(1, 4) > 0.8 && zeroShare(3, 4) < 0.2) return "utf-32be";
  const [even, odd] = [zeroShare(0, 2), zeroShare(1, 2)];
  const most = Math.max(even, odd);
  if (most < 0.1 || most * sample.length < 4 || Math.min(even, odd) * 4 > most) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function isBinary(sample: Uint8Array): boolean {
  const controls = sample.filter((byte) => byte < 0x20 && !"\t\n\r\f\x1b".includes(String.fromCharCode(byte))).length;
  return controls > 2 && controls > sample.length * 0.03;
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
  const marked = MARKS.find(([start]) => head.startsWith(start))?.[1];
  const encoding = marked ?? unmarkedEncoding(sample);
  if (encoding) return { kind: "wide", encoding, hasMark: marked !== undefined };
  if (isBinary(sample)) return { kind: "binary", what: "of an unknown kind" };
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return isCrOnly(text) ? { kind: "cr-only" } : { kind: "utf-8", text };
  } catch {
    return describeBadBytes(bytes);
  }
}

import type { Sniffed } from "../../shared/sniffed";
import { characterLength, isCrOnly } from "./sniff";

export const CODE_PAGES = {
  "windows-1252": "Western European (Windows-1252, Latin-1)",
  "iso-8859-15": "Western European (ISO 8859-15)",
  macintosh: "Western European (Mac Roman)",
  "windows-1250": "Central European (Windows-1250)",
  "iso-8859-2": "Central European (ISO 8859-2)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "koi8-r": "Cyrillic (KOI8-R)",
  ibm866: "Cyrillic (DOS 866)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "windows-1257": "Baltic (Windows-1257)",
  "windows-1258": "Vietnamese (Windows-1258)",
  "windows-874": "Thai (Windows-874)",
  shift_jis: "Japanese (Shift JIS)",
  "euc-jp": "Japanese (EUC-JP)",
  gb18030: "Simplified Chinese (GBK, GB18030)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
  // Without a mark or much ASCII, UTF-16 cannot be told from a code page.
  "utf-16le": "Unicode (UTF-16 LE)",
  "utf-16be": "Unicode (UTF-16 BE)",
};

/** In place of a code page: leave out the bytes that are not UTF-8. */
export const DROP = "drop";

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  // Streaming, because the one-shot path of Node 20 reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Browsers have no decoder for UTF-32. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text;
}

/** Reads UTF-8, and each run of bytes that is not UTF-8 in the code page. */
function decodeMixed(bytes: Uint8Array, codePage: string): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const start = at;
    for (let length = 0; at < bytes.length; at += length) {
      length = characterLength(bytes, at);
      if (!length) break;
    }
    const stray = at;
    while (at < bytes.length && !characterLength(bytes, at)) at++;
    text += decode(bytes.subarray(start, stray), "utf-8");
    if (codePage !== DROP) text += decode(bytes.subarray(stray, at), codePage);
  }
  return text;
}

function decodeAs(bytes: Uint8Array, sniffed: Sniffed, codePage: string): string {
  if (sniffed.kind === "wide") {
    const { encoding } = sniffed;
    const text = encoding.includes("32") ? decodeUtf32(bytes, encoding.endsWith("le")) : decode(bytes, encoding);
    return text.replace(/^\uFEFF/, "");
  }
  if (sniffed.kind === "stray" || codePage === DROP) return decodeMixed(bytes, codePage);
  return decode(bytes, sniffed.kind === "legacy" ? codePage : "utf-8");
}

/** The file as text that TOML allows, or nothing where the bytes do not fit: never replacement characters. */
export function convert(bytes: Uint8Array, sniffed: Sniffed, codePage: string): string | undefined {
  try {
    const text = decodeAs(bytes, sniffed, codePage);
    return isCrOnly(text) ? text.replaceAll("\r", "\n") : text;
  } catch {
    return undefined;
  }
}

/** Up to eight numbered lines: those that the choice of code page affects, else the first. */
export function previewLines(text: string): { number: number; text: string }[] {
  const lines = text.split(/\r?\n/).map((line, index) => ({ number: index + 1, text: line.slice(0, 200) }));
  const affected = lines.filter((line) => /\P{ASCII}/u.test(line.text));
  return (affected.length ? affected : lines).slice(0, 8);
}

/** What the file is, and why TOML does not take it as it is. */
export function describe(sniffed: Exclude<Sniffed, { kind: "utf-8" | "binary" }>): string {
  if (sniffed.kind === "cr-only") {
    return "This file's lines end in CR alone, as on classic Mac OS. TOML needs LF or CRLF, so they will become LF.";
  }
  if (sniffed.kind === "wide") {
    const name = sniffed.encoding.toUpperCase().replace(/.E$/, " $&");
    return `This file is ${name}, ${sniffed.hasMark ? "with" : "without"} a byte-order mark. TOML must be UTF-8.`;
  }
  const place = `byte 0x${sniffed.byte.toString(16).toUpperCase()} on line ${sniffed.line}`;
  return sniffed.kind === "stray"
    ? `This file is UTF-8 apart from a few stray bytes, the first being ${place}. Choose how to read those.`
    : `This file is not UTF-8, as TOML must be: ${place} belongs to a legacy code page. Choose the one whose preview reads right.`;
}

import { fail, TomlError } from "./errors.js";
import { LIMITS, TOO_LARGE } from "./limits.js";
import { type WideEncoding, wideEncodingOf } from "./wide-encoding.js";

// Every JavaScript runtime has this, but its type comes only with the DOM's or Node's.
declare const TextDecoder: new (
  label: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const RESAVE = "TOML must be saved as UTF-8.";

function describeEncoding({ encoding, hasMark }: WideEncoding): string {
  if (encoding.includes("32")) return "UTF-32";
  return `UTF-16 (${encoding === "utf-16le" ? "little" : "big"}-endian${hasMark ? "" : ", without a byte-order mark"})`;
}

/** Reads UTF-8 and keeps its byte-order mark. Anything else is refused, with the cause and the place. */
export function decodeUtf8(bytes: Uint8Array): string {
  const start = { from: 0, to: 0 };
  if (bytes.length > LIMITS.sourceBytes) throw new TomlError("too-large", TOO_LARGE, start, "");
  const wide = wideEncodingOf(bytes);
  if (wide) throw new TomlError("utf-16", `The file is ${describeEncoding(wide)}. ${RESAVE}`, start, "");
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  // A replacement character is either spelled in the file, as EF BF BD, or stands for bad bytes.
  let byte = 0;
  let read = 0;
  for (let at = text.indexOf("\uFFFD"); at >= 0; at = text.indexOf("\uFFFD", read)) {
    byte += new TextEncoder().encode(text.slice(read, at)).length;
    if (bytes[byte] !== 0xef || bytes[byte + 1] !== 0xbf || bytes[byte + 2] !== 0xbd) {
      const hex = bytes[byte]?.toString(16).toUpperCase();
      const cause = "it is a stray byte, or the file is in a legacy code page such as Windows-1252";
      const reason = `The byte 0x${hex} at offset ${byte} is not UTF-8: ${cause}. ${RESAVE}`;
      throw new TomlError("bad-utf8", reason, { from: at, to: at + 1 }, text);
    }
    byte += 3;
    read = at + 1;
  }
  return text;
}

/** Refuses what is neither text nor bytes, for callers without types. */
export function checkSource(source: unknown): void {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    fail("bad-option", "The source must be a string or a Uint8Array.");
  }
}

import { TomlError } from "./errors.js";
import { LIMITS, TOO_LARGE } from "./limits.js";

// Every JavaScript runtime has this, but its type comes only with the DOM's or Node's.
declare const TextDecoder: new (
  label: string,
  options: { ignoreBOM: boolean },
) => { decode(bytes: Uint8Array): string };
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const RESAVE = "TOML must be saved as UTF-8.";

function wideEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  // Every character of UTF-32 has two zero bytes side by side, and so does its mark.
  if (bytes.length % 4 === 0 && (a === 0 ? b === 0 && d : c === 0 && d === 0 && a)) return "UTF-32";
  if (a === 0xff && b === 0xfe) return "UTF-16 (little-endian)";
  if (a === 0xfe && b === 0xff) return "UTF-16 (big-endian)";
  // A document starts with ASCII, which in UTF-16 has a zero byte on one side. So has each line ending.
  if (bytes.length < 4 || bytes.length % 2 || !a === !b || !bytes.includes(0, 2)) return undefined;
  return `UTF-16 (${a ? "little" : "big"}-endian, without a byte-order mark)`;
}

/** Reads UTF-8 and keeps its byte-order mark. Anything else is refused, with the cause and the place. */
export function decodeUtf8(bytes: Uint8Array): string {
  const start = { from: 0, to: 0 };
  if (bytes.length > LIMITS.sourceBytes) throw new TomlError("too-large", TOO_LARGE, start, "");
  const wide = wideEncoding(bytes);
  if (wide) throw new TomlError("utf-16", `The file is ${wide}. ${RESAVE}`, start, "");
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

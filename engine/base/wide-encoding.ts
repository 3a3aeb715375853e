export interface WideEncoding {
  encoding: "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be";
  hasMark: boolean;
}

/** Tells UTF-16 and UTF-32 from UTF-8, by the first character. */
export function wideEncodingOf(bytes: Uint8Array): WideEncoding | undefined {
  const [a, b, c, d] = bytes;
  const isMarkedLittle = a === 0xff && b === 0xfe;
  // Every character of UTF-32 has two zero bytes side by side, and so does its mark.
  if (bytes.length % 4 === 0 && (a === 0 ? b === 0 && d : c === 0 && d === 0 && a)) {
    return { encoding: a ? "utf-32le" : "utf-32be", hasMark: isMarkedLittle || (c === 0xfe && d === 0xff) };
  }
  if (isMarkedLittle) return { encoding: "utf-16le", hasMark: true };
  if (a === 0xfe && b === 0xff) return { encoding: "utf-16be", hasMark: true };
  // A document starts with ASCII, which in UTF-16 has a zero byte on one side. So has each line ending.
  if (bytes.length < 4 || bytes.length % 2 || !a === !b || !bytes.includes(0, 2)) return undefined;
  return { encoding: a ? "utf-16le" : "utf-16be", hasMark: false };
}

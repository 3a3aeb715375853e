import { type Document, TomlError } from "../../index.js";

/** Whether our verdict on the text rests on a rule that both reference parsers leave out. */
export function specOverrules(source: string, verdict: Document | TomlError): boolean {
  if (!(verdict instanceof TomlError)) return false;
  const atFault = source.slice(verdict.from, verdict.to);
  // "If an integer cannot be represented losslessly, an error must be thrown"; ours have 64 bits.
  if (verdict.code === "bad-number") return isPast64Bits(atFault);
  // "A TOML file must be a valid UTF-8 encoded Unicode document", which has no lone surrogate.
  if (/\p{Cs}/u.test(atFault)) return true;
  // The spec lets a parser limit nesting.
  return verdict.code === "too-deep" && source.split(/[[{.]/).length > 256;
}

function isPast64Bits(spelling: string): boolean {
  const digits = spelling.replaceAll("_", "");
  return (
    /^([+-]?\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits) && BigInt.asIntN(64, BigInt(digits)) !== BigInt(digits)
  );
}

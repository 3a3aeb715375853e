import { acrossBuilds } from "../base/builds.js";

export const RADIXES = ["decimal", "hex", "octal", "binary"] as const;
export type Radix = (typeof RADIXES)[number];

const PREFIXES: Record<Radix, string> = { decimal: "", hex: "0x", octal: "0o", binary: "0b" };
const BASES: Record<Radix, number> = { decimal: 10, hex: 16, octal: 8, binary: 2 };

/** `number` where that is exact, else `bigint`. */
export type Integer = number | bigint;

/** A `number` holds any integer of this many digits exactly. With one more, 9007199254740993 needs a `bigint`. */
export const EXACT_DIGITS = 15;

export const fitsInt64 = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

export function toInteger(value: bigint): Integer {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

const withoutUnderscores = (spelling: string): string =>
  spelling.includes("_") ? spelling.replaceAll("_", "") : spelling;

export function decodeInteger(spelling: string): Integer {
  const digits = withoutUnderscores(spelling);
  // Adding zero turns -0 into 0.
  const number = Number(digits) + 0;
  return Number.isSafeInteger(number) ? number : BigInt(digits);
}

export const decodeFloat = (spelling: string): number =>
  Number(withoutUnderscores(spelling).replace("inf", "Infinity"));

export const radixOf = (spelling: string): Radix =>
  RADIXES.findLast((radix) => spelling.startsWith(PREFIXES[radix])) ?? "decimal";

/** Spells an integer in a radix, or gives undefined for a negative one that is not decimal. */
export function spellInteger(value: Integer, radix: Radix): string | undefined {
  return value < 0 && radix !== "decimal" ? undefined : PREFIXES[radix] + value.toString(BASES[radix]);
}

export function spellFloat(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
  const spelling = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(spelling) ? spelling : `${spelling}.0`;
}

/** Puts underscores into `digits` like those of `old`, if they divide it evenly. */
function groupLike(digits: string, old: string): string {
  const [first = "", ...rest] = old.split("_");
  const size = rest[0]?.length ?? 0;
  if (first.length > size || rest.some((group) => group.length !== size)) return digits;
  let grouped = "";
  for (let end = digits.length; end > 0; end -= size) {
    grouped = digits.slice(Math.max(0, end - size), end) + (grouped && `_${grouped}`);
  }
  return grouped;
}

/** Gives a decimal integer or float the thousands underscores of an older one. */
export function groupThousandsLike(spelling: string, old: string): string {
  return /^[+-]?\d{1,3}_\d{3}(?!\d)/.test(old)
    ? spelling.replace(/\d+/, (digits) => groupLike(digits, "1_000"))
    : spelling;
}

/** Spells an integer with the radix, letter case, zero padding and underscores of an older one. */
export function respellInteger(value: Integer, old: string): string {
  const radix = radixOf(old);
  if (radix === "decimal" || value < 0) return groupThousandsLike(String(value), old);
  const oldDigits = old.slice(2);
  let digits = value.toString(BASES[radix]);
  if (/[A-F]/.test(oldDigits)) digits = digits.toUpperCase();
  if (oldDigits[0] === "0") digits = digits.padStart(withoutUnderscores(oldDigits).length, "0");
  return PREFIXES[radix] + groupLike(digits, oldDigits);
}

/** Marks a number as a float, so that `new TomlFloat(2)` is written `2.0`. */
export class TomlFloat {
  /** @internal */
  static [Symbol.hasInstance] = /* @__PURE__ */ acrossBuilds("TomlFloat");

  /** @internal No table holds a null, so this tells a structured clone from one. */
  readonly tomlFloat = null;

  constructor(readonly value: number) {}

  valueOf(): number {
    return this.value;
  }

  toJSON(): number {
    return this.value;
  }
}

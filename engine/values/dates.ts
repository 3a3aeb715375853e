import { acrossBuilds } from "../base/builds.js";
import { COLON, codeAt, DOT, isDigit, MINUS, PLUS, SPACE, ZERO } from "../base/characters.js";
import { excerpt, fail } from "../base/errors.js";

export type DateTimeKind = "offset-date-time" | "local-date-time" | "local-date" | "local-time";

const LOWER_CASE = 32;
const LETTER_T = 116;
const LETTER_Z = 122;

/** The number that two digits spell, or one too large for any field. */
function twoDigits(text: string, at: number): number {
  const tens = codeAt(text, at);
  const ones = codeAt(text, at + 1);
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + ones - ZERO : 100;
}

/** full-date = 4DIGIT "-" 2DIGIT "-" 2DIGIT */
function isDate(text: string, at: number): boolean {
  const century = twoDigits(text, at);
  const year = twoDigits(text, at + 2);
  const month = twoDigits(text, at + 5);
  const day = twoDigits(text, at + 8);
  if (century > 99 || year > 99 || month < 1 || month > 12 || day < 1) return false;
  const february = (year || century) % 4 ? 28 : 29;
  const days = month === 2 ? february : month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return day <= days && codeAt(text, at + 4) === MINUS && codeAt(text, at + 7) === MINUS;
}

function isHourAndMinute(text: string, at: number): boolean {
  return twoDigits(text, at) < 24 && codeAt(text, at + 2) === COLON && twoDigits(text, at + 3) < 60;
}

/** partial-time = 2DIGIT ":" 2DIGIT [ ":" 2DIGIT [ "." 1*DIGIT ] ] */
function scanTime(text: string, at: number): number {
  if (!isHourAndMinute(text, at)) return -1;
  if (codeAt(text, at + 5) !== COLON) return at + 5;
  if (twoDigits(text, at + 6) > 60) return -1;
  let end = at + 8;
  if (codeAt(text, end) !== DOT) return end;
  end++;
  while (isDigit(codeAt(text, end))) end++;
  return end > at + 9 ? end : -1;
}

/** The end of the date, time or date-time at `from`, or -1 if there is none. Seconds may be missing, as in 1.1. */
export function scanDateTime(text: string, from: number): number {
  if (codeAt(text, from + 2) === COLON) return scanTime(text, from);
  if (!isDate(text, from)) return -1;
  const separator = codeAt(text, from + 10);
  const hasTime = (separator | LOWER_CASE) === LETTER_T || (separator === SPACE && isDigit(codeAt(text, from + 11)));
  if (!hasTime) return from + 10;
  const end = scanTime(text, from + 11);
  if (end < 0) return -1;
  const sign = codeAt(text, end);
  if ((sign | LOWER_CASE) === LETTER_Z) return end + 1;
  if (sign !== PLUS && sign !== MINUS) return end;
  return isHourAndMinute(text, end + 1) ? end + 6 : -1;
}

/** Where the seconds are missing from the well-formed date or time between `from` and `to`, or -1. */
export function missingSeconds(text: string, from: number, to: number): number {
  const at = text.charCodeAt(from + 2) === COLON ? from + 5 : from + 16;
  return at <= to && codeAt(text, at) !== COLON ? at : -1;
}

function canonical(text: string): string {
  const at = missingSeconds(text, 0, text.length);
  const whole = at < 0 ? text : `${text.slice(0, at)}:00${text.slice(at)}`;
  const isUsual = codeAt(whole, 10) === LETTER_T - LOWER_CASE && whole.charCodeAt(whole.length - 1) !== LETTER_Z;
  return isUsual ? whole : whole.toUpperCase().replace(" ", "T");
}

/** A TOML date, time or date-time. It keeps its kind, its offset and every fractional digit. */
export class TomlDateTime {
  /** @internal */
  static [Symbol.hasInstance] = /* @__PURE__ */ acrossBuilds("TomlDateTime");

  private readonly text: string;
  /** @internal No table holds a null, so this tells a structured clone from one. */
  readonly tomlDateTime = null;

  /** Takes any of TOML's spellings, such as `2031-03-04`, `09:00:00` or `2031-03-04 09:00:00.5+05:30`. */
  constructor(text: string) {
    if (typeof text !== "string" || scanDateTime(text, 0) !== text.length) {
      fail("bad-date", `${excerpt(String(text))} is not a TOML date or time.`);
    }
    this.text = canonical(text);
  }

  get kind(): DateTimeKind {
    if (this.text[2] === ":") return "local-time";
    if (this.text.length === 10) return "local-date";
    return /Z|[+-]..:..$/.test(this.text) ? "offset-date-time" : "local-date-time";
  }

  /** The local kinds are read in this machine's time zone: a date at midnight, a time on 1 January 1970. */
  toDate(): Date {
    const { kind, text } = this;
    const full = kind === "local-time" ? `1970-01-01T${text}` : kind === "local-date" ? `${text}T00:00:00` : text;
    // `Date` has no leap seconds.
    const leap = full.slice(17, 19) === "60";
    return new Date(Date.parse(leap ? full.replace(":60", ":59") : full) + (leap ? 1000 : 0));
  }

  /** RFC 3339 with `T`, `Z` and seconds, which is valid in both versions of TOML. */
  toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

/** The same text for two values that differ only in trailing zeros or in how they say UTC. */
export function dateIdentity(value: TomlDateTime): string {
  return value
    .toString()
    .replace(/\.\d+/, (fraction) => fraction.slice(0, [...fraction].findLastIndex((digit) => digit > "0") + 1))
    .replace(/[+-]00:00$/, "Z");
}

/** The minutes by which an offset date-time is ahead of UTC, and how it says so. */
function offsetOf(text: string): { minutes: number; suffix: string } {
  const [suffix = "Z", sign = "", hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)$/.exec(text) ?? [];
  return { minutes: (sign === "-" ? -1 : 1) * (+hours * 60 + +minutes), suffix };
}

/**
 * An instant as the kind of value that it replaces, if it can be one. This undoes `toDate`, so the local kinds go by this
 * machine's time zone. Midnight in UTC is a date too, as that is what `new Date("2031-03-04")` gives.
 */
export function asKindOf(old: TomlDateTime, instant: TomlDateTime): TomlDateTime {
  const date = instant.toDate();
  if (+date === +old.toDate()) return old;
  const clock = (minutes: number): string =>
    new Date(+date + minutes * 60_000).toISOString().replace(/(?:\.000)?Z$/, "");
  const local = clock(-date.getTimezoneOffset());
  const { minutes, suffix } = offsetOf(String(old));
  const text = {
    "offset-date-time": clock(minutes) + suffix,
    "local-date-time": local,
    "local-date": [local, clock(0)].find((each) => each.endsWith("T00:00:00"))?.slice(0, -9),
    "local-time": local.startsWith("1970-01-01") ? local.slice(11) : undefined,
  }[old.kind];
  return text && scanDateTime(text, 0) === text.length ? new TomlDateTime(text) : instant;
}

/** Spells a date-time with the space or `T` that an older one has before its time. */
export function respellDate(value: TomlDateTime, old: string): string {
  const isSame = dateIdentity(value) === dateIdentity(new TomlDateTime(old));
  return isSame ? old : String(value).replace("T", old[10] === " " ? " " : "T");
}

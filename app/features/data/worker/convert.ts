// Turns JSON that was pasted into the source, or opened as it, into TOML.

import { formatPath, type Segment, stringify, TomlError, TomlVerbatim } from "../../../../engine/index";
import { lineStart } from "../../../../engine/internal";
import { memo } from "../../../shared/memo";
import { figure } from "../../../shared/wording";
import type { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import { DataError, type JsonNode, JsonNumber, readJsonLinesAt } from "./json";

/** A document is a table, so an array needs a key. */
const ARRAY_KEY = "items";
const MOST_NAMED = 3;

/** What TOML cannot hold as JSON has it, and what is done instead. */
const COMPROMISES = {
  nullKey: "TOML has no null, so these keys are left out",
  nullElement: "TOML has no null, so these elements are left out and later ones move up",
  hugeNumber: "Numbers that do not fit in 64 bits become strings, with every digit",
  repeatedKey: "A key that is given twice keeps its last value",
  brokenText: "Half of a surrogate pair becomes U+FFFD",
};

function fitsToml(spelling: string): boolean {
  if (/[.eE]/.test(spelling)) return Number.isFinite(Number(spelling));
  return spelling.length < 19 || (spelling.length < 21 && BigInt.asIntN(64, BigInt(spelling)) === BigInt(spelling));
}

/** JSON as data for `stringify`, with its comments and with what had to give. */
class Translation {
  readonly comments = new Map<string, string>();
  readonly compromises = new Map<keyof typeof COMPROMISES, Segment[][]>();

  /** `path` is the node's in the TOML, and `origin` in the JSON: they differ once an element is left out. */
  data({ value, comments }: JsonNode, path: Segment[], origin: Segment[]): unknown {
    const entries = value instanceof Map || Array.isArray(value) ? [...value.entries()] : [];
    const lines = [...comments];
    const kept = new Map<Segment, unknown>();
    for (const [key, child] of entries) {
      const from = [...origin, key];
      if (child.isRepeat) this.note("repeatedKey", from);
      if (child.value === null) {
        this.note(typeof key === "string" ? "nullKey" : "nullElement", from);
        for (const line of child.comments) lines.push(line);
      } else {
        const segment = typeof key === "string" ? this.text(key, origin) : kept.size;
        kept.set(segment, this.data(child, [...path, segment], from));
      }
    }
    if (lines.length) this.comments.set(formatPath(path), lines.join("\n").replace(/(?![\t\n])[\p{Cc}\p{Cs}]/gu, " "));
    if (value instanceof Map) return kept;
    if (Array.isArray(value)) return [...kept.values()];
    if (value instanceof JsonNumber) return this.number(value.spelling, origin);
    return typeof value === "string" ? this.text(value, origin) : value;
  }

  private number(spelling: string, origin: Segment[]): unknown {
    if (fitsToml(spelling)) return /^\d{1,15}$/.test(spelling) ? Number(spelling) : new TomlVerbatim(spelling);
    this.note("hugeNumber", origin);
    return spelling;
  }

  private text(text: string, origin: Segment[]): string {
    const whole = text.replace(/\p{Cs}/gu, "\uFFFD");
    if (whole !== text) this.note("brokenText", origin);
    return whole;
  }

  private note(kind: keyof typeof COMPROMISES, origin: Segment[]): void {
    const paths = this.compromises.get(kind) ?? [];
    this.compromises.set(kind, paths);
    paths.push(origin);
  }
}

function remarkOn([kind, paths]: [keyof typeof COMPROMISES, Segment[][]]): string {
  const named = paths.slice(0, MOST_NAMED).map((path) => `\`${formatPath(path) || "."}\``);
  const more = paths.length > MOST_NAMED ? ` and ${figure(paths.length - MOST_NAMED)} more` : "";
  return `${COMPROMISES[kind]}: ${named.join(", ")}${more}.`;
}

export type Conversion = { problem: string } | { remarks: string[]; text: string };

const convert = memo(({ text }: ParsedText, from: number): Conversion => {
  try {
    const { roots, to } = readJsonLinesAt(text, from);
    const isLines = roots.length > 1;
    const root = isLines ? { value: roots, comments: [] } : (roots[0] as JsonNode);
    const isArray = Array.isArray(root.value);
    if (!isArray && !(root.value instanceof Map)) return { problem: "It is only a part of an object or an array." };
    const translation = new Translation();
    const data = translation.data(root, isArray ? [ARRAY_KEY] : [], []);
    const [before, after] = [text.slice(0, from), text.slice(to).replace(/^[ \t]*\r?\n/, "")];
    // Amid TOML, a header would leave the table that the JSON stands in, and take the keys after it.
    const isAlone = !after && !/^[ \t]*[^#\s]/m.test(before);
    const toml = stringify(isArray ? { [ARRAY_KEY]: data } : data, {
      at: (path) => ({ form: isAlone ? undefined : "dotted", comment: translation.comments.get(formatPath(path)) }),
    });
    const remarks = [...translation.compromises].map(remarkOn);
    const array = isLines ? `the ${figure(roots.length)} values go in an array` : "the array goes";
    if (isArray) remarks.unshift(`A TOML document is a table, so ${array} under the key \`${ARRAY_KEY}\`.`);
    return { remarks, text: before + (text.includes("\r\n") ? toml.replaceAll("\n", "\r\n") : toml) + after };
  } catch (error) {
    if (error instanceof DataError) return { problem: error.message };
    if (error instanceof TomlError) return { problem: error.reason };
    throw error;
  }
});

/** The source with the JSON at its first error written as TOML. */
export function convertJson({ source, problems }: Workspace, _: null): Conversion {
  const at = problems.find(({ severity }) => severity === "error")?.from ?? 0;
  return convert(source, lineStart(source.text, Math.min(at, source.text.length)));
}

/** What converting would do beyond changing the syntax, without the text, which may be long. */
export function jsonRemarks(workspace: Workspace, _: null): { problem: string } | { remarks: string[] } {
  const conversion = convertJson(workspace, null);
  return "problem" in conversion ? conversion : { remarks: conversion.remarks };
}

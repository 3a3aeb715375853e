import { LIMITS } from "../../../engine/base/limits";
import { formatPath, fromTagged, TomlError } from "../../../engine/index";
import { formatValue } from "../../../engine/script/format-value";
import { spellString } from "../script/gestures";
import { childPath } from "../tree/outline";

/** Data with each scalar as its TOML spelling, so that no digit or type is lost on the way. */
export type Spelled = string | Spelled[] | Map<string, Spelled>;

/** JSON that has no TOML equal. The message is written for the user. */
export class DataError extends Error {}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

function spellTagged(type: string, value: string, path: string): string {
  try {
    return formatValue(fromTagged({ type: type.slice(1), value: value.slice(1) }));
  } catch (error) {
    throw error instanceof TomlError ? new DataError(error.reason.replace("`.`", () => `\`${path}\``)) : error;
  }
}

function toSpelled(value: unknown, tagged: boolean, path: string, depth: number): Spelled {
  if (depth > LIMITS.depth) throw new DataError(`Data may nest at most ${LIMITS.depth} levels deep.`);
  if (value === null)
    throw new DataError(`\`${path}\` is null, which TOML does not have. Delete the key to remove it.`);
  if (Array.isArray(value))
    return value.map((item, index) => toSpelled(item, tagged, childPath(path, index), depth + 1));
  if (typeof value !== "object") {
    if (tagged) throw new DataError(`\`${path}\` needs a type, as in { "type": "integer", "value": "1" }.`);
    if (typeof value !== "string") return String(value);
    return value.startsWith("n") ? value.slice(1) : spellString(value.slice(1));
  }
  const { stype, svalue } = value as Record<string, unknown>;
  if (tagged && typeof stype === "string" && typeof svalue === "string") return spellTagged(stype, svalue, path);
  const entries = Object.entries(value).map(([marked, item]) => [marked.slice(1), item] as const);
  return new Map(entries.map(([key, item]) => [key, toSpelled(item, tagged, childPath(path, key), depth + 1)]));
}

/** Throws only `DataError`. */
export function readJson(json: string, tagged: boolean): Map<string, Spelled> {
  try {
    JSON.parse(json);
  } catch (error) {
    throw new DataError(`Not JSON yet, so the edits are as they were: ${(error as Error).message}`);
  }
  // `JSON.parse` rounds numbers and reorders keys such as "1", so each goes through it as a string with a mark.
  const marked = json.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') ? `"s${token.slice(1)}` : `"n${token}"`,
  );
  const data = toSpelled(JSON.parse(marked), tagged, ".", 0);
  if (!(data instanceof Map)) throw new DataError("A TOML document is a table, so the JSON must be an object.");
  return data;
}

/** As one TOML value. */
export function spell(data: Spelled): string {
  if (typeof data === "string") return data;
  if (Array.isArray(data)) return `[${data.map(spell).join(", ")}]`;
  const pairs = [...data].map(([key, value]) => `${formatPath([key])} = ${spell(value)}`);
  return pairs.length ? `{ ${pairs.join(", ")} }` : "{}";
}

import { formatPath, fromTagged, TomlError } from "../../../../engine/index";
import { formatValue } from "../../../../engine/internal";
import { childPath } from "../../../worker/outline";
import { spellString } from "../../tree/worker/prompt-line";
import { DataError, type JsonNode, JsonNumber, readJsonAt } from "./json";

/** Data with each scalar as its TOML spelling, so that no digit or type is lost on the way. */
export type Spelled = string | Spelled[] | Map<string, Spelled>;

function spellTagged(type: string, value: string, path: string): string {
  try {
    return formatValue(fromTagged({ type, value }));
  } catch (error) {
    throw error instanceof TomlError ? new DataError(error.reason.replace("`.`", () => `\`${path}\``)) : error;
  }
}

function toSpelled({ value }: JsonNode, tagged: boolean, path: string): Spelled {
  if (value === null)
    throw new DataError(`\`${path}\` is null, which TOML does not have. Delete the key to remove it.`);
  if (Array.isArray(value)) return value.map((item, index) => toSpelled(item, tagged, childPath(path, index)));
  if (!(value instanceof Map)) {
    if (tagged) throw new DataError(`\`${path}\` needs a type, as in { "type": "integer", "value": "1" }.`);
    return value instanceof JsonNumber
      ? value.spelling
      : typeof value === "string"
        ? spellString(value)
        : String(value);
  }
  const [type, text] = ["type", "value"].map((key) => value.get(key)?.value);
  const spelling = text instanceof JsonNumber ? text.spelling : text;
  if (tagged && typeof type === "string" && typeof spelling === "string") return spellTagged(type, spelling, path);
  return new Map([...value].map(([key, item]) => [key, toSpelled(item, tagged, childPath(path, key))]));
}

/** Throws only `DataError`. */
export function readJson(json: string, tagged: boolean): Map<string, Spelled> {
  try {
    JSON.parse(json);
  } catch (error) {
    throw new DataError(`This is not valid JSON yet, so the edits stay as they were: ${(error as Error).message}`);
  }
  const data = toSpelled(readJsonAt(json, 0).root, tagged, ".");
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

// The entry for programs that only read, `tomlens/read`. Whatever is exported here is a promise to keep.
import { checkSource, decodeUtf8 } from "./base/decode.js";
import { settle } from "./decor/settle.js";
import type { Options } from "./decor/structure.js";
import { documentData } from "./model/data.js";
import { readInOnePass } from "./model/one-pass.js";
import { readValid } from "./model/read.js";
import type { TomlTable } from "./values/types.js";

export { type ErrorCode, TomlError } from "./base/errors.js";
export { type DateTimeKind, TomlDateTime } from "./values/dates.js";
export type { TomlTable, TomlValue } from "./values/types.js";
export type { Options };

/**
 * The data of TOML text or UTF-8 bytes, as `parse(source, options).toJS()` gives it.
 * Throws a `TomlError` for the first mistake.
 */
export function read<T extends object = TomlTable>(source: string | Uint8Array, options?: Options): T & TomlTable {
  checkSource(source);
  const { version } = settle(options);
  const text = typeof source === "string" ? source : decodeUtf8(source);
  return (readInOnePass(text, version) ?? documentData(readValid(text, version))) as T & TomlTable;
}

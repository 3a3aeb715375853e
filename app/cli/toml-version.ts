import { VERSIONS, type Version } from "../../engine/internal.js";
import type { Arguments, Flags } from "./arguments.js";

export const VERSION_FLAG: Flags = { "toml-version": { type: "string" } };
export const VERSION_HELP = "--toml-version V   the TOML to accept: 1.1 (the default) or 1.0";

export const versionIn = (given: Arguments): Version | undefined => given.choice("toml-version", VERSIONS);

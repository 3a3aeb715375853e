import { smolToml } from "./smol-toml";
import { tomlEdit } from "./toml-edit";
import { tomlPatch } from "./toml-patch";

export const PEERS = { toml_edit: tomlEdit, "toml-patch": tomlPatch, "smol-toml": smolToml };

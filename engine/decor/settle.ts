import { checkedChoice } from "../base/suggest.js";
import { VERSIONS } from "../base/versions.js";
import { POLICIES } from "./policy-names.js";
import type { Options, Settings } from "./structure.js";

/** Checks the options, and fills in the defaults. */
export function settle(options: Options | null | undefined): Settings {
  return {
    version: checkedChoice(options?.version ?? "1.1", VERSIONS, "version of TOML"),
    policy: checkedChoice(options?.policy ?? "paragraph", POLICIES, "policy"),
  };
}

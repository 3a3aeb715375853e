// The flags that `edit` and `set` share.
import type { Options } from "../../../engine/index.js";
import { POLICIES } from "../../../engine/internal.js";
import type { Arguments, Flags } from "../arguments.js";
import { STDIN } from "../io/input.js";
import { VERSION_FLAG, VERSION_HELP, versionIn } from "../toml-version.js";
import type { Mode } from "./delivery.js";

export const EDITING_FLAGS: Flags = {
  write: { type: "boolean", short: "i" },
  diff: { type: "boolean" },
  check: { type: "boolean" },
  create: { type: "boolean" },
  policy: { type: "string" },
  ...VERSION_FLAG,
};

export const EDITING_HELP = `  -i, --write        change the files instead of printing them
  --diff             print a diff, for git apply or patch -p1
  --check            list the files that would change
  --create           start from an empty file where one is missing
  --policy NAME      who owns a comment: ${POLICIES.join(", ")} (the first is the default)
  ${VERSION_HELP}
  -h, --help         show this help

Exits with 0, with 1 if --check finds a file that would change, or with 2 on any failure.`;

export interface EditRequest {
  /** Files, folders and patterns. */
  names: readonly string[];
  mode: Mode;
  mayCreate: boolean;
  options: Options;
}

export function editRequestIn(given: Arguments, names: readonly string[]): EditRequest {
  const mode = given.atMostOne("write", "diff", "check") ?? "print";
  if (names.includes(STDIN) && mode === "write") given.refuse("--write cannot change standard input");
  const options = { version: versionIn(given), policy: given.choice("policy", POLICIES) };
  return { names, mode, mayCreate: given.has("create"), options };
}

import { scriptChange } from "../../../engine/internal.js";
import { Arguments } from "../arguments.js";
import { readValidOrComplain } from "../diagnostics.js";
import { STDIN } from "../io/input.js";
import { complain, print } from "../io/output.js";
import { STATUS } from "../status.js";
import { VERSION_FLAG, VERSION_HELP, versionIn } from "../toml-version.js";

const HELP = `Usage: tomlens diff BEFORE AFTER

Prints an edit script that turns one file into the other. Change one file by hand, then do the same to many:

  tomlens diff old.toml new.toml > change.edits
  tomlens edit */Cargo.toml -f change.edits --write

The script always gives the data of AFTER. Standard error names any part of its text that no command can write.
One of the two files may be -, which is standard input.

  ${VERSION_HELP}
  -h, --help         show this help

Exits with 0 once the script is printed, even an empty one, and with 2 if a file is invalid or cannot be read.
`;

/** A file that was saved in another way can differ on every line. */
const MOST_PARTS_NAMED = 10;

export async function run(args: string[]): Promise<number> {
  const given: Arguments = new Arguments("tomlens diff", args, VERSION_FLAG);
  if (given.has("help")) return print(HELP).then(() => STATUS.done);
  const version = versionIn(given);
  const [first, second, extra] = given.operands;
  if (first === undefined || second === undefined || extra !== undefined)
    given.refuse("diff needs two files, BEFORE and AFTER");
  if (first === STDIN && second === STDIN) given.refuse("only one of the two files can be standard input");
  const [before, after] = [await readValidOrComplain(first, version), await readValidOrComplain(second, version)];
  if (!before || !after) return STATUS.trouble;
  const { commands, unsaid } = scriptChange(before.text, after.text, { version });
  await print(commands.map((command) => `${command}\n`).join(""));
  if (unsaid.length) {
    const parts = unsaid.slice(0, MOST_PARTS_NAMED).map(({ description }) => description);
    if (unsaid.length > parts.length) parts.push(`${unsaid.length - parts.length} more`);
    complain(
      `the script gives the data of ${after.label}, but not its very bytes. It cannot write ${parts.join(", ")}.`,
    );
  }
  return STATUS.done;
}

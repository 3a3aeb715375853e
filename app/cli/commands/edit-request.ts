import type { Options } from "../../../engine/index.js";
import { COMMANDS, POLICIES } from "../../../engine/internal.js";
import type { Arguments, Flags } from "../arguments.js";
import { STDIN } from "../io/input.js";
import { VERSION_FLAG, VERSION_HELP, versionIn } from "../toml-version.js";

export const HELP: string = `Usage: tomlens edit FILE... (-e COMMAND... | -f SCRIPT) [--write | --diff | --check]

Runs an edit script on each file and prints the result. If any command fails for any file,
nothing is printed or written. A FILE or SCRIPT of - is standard input.

  -e, --edit COMMAND a line of the script; give as many as you need
  -f, --script FILE  a file that holds the script
  --write            change the files
  --diff             print a diff, for git apply or patch -p1
  --check            list the files that would change
  --policy NAME      who owns a comment: ${POLICIES.join(", ")} (the first is the default)
  ${VERSION_HELP}
  -h, --help         show this help

Exits with 0, with 1 if --check finds a file that would change, or with 2 on any failure.

  tomlens edit Cargo.toml -e 'set package.version = "1.3.0"' -e 'sort dependencies' --write

The commands:

${COMMANDS.map(({ usage }) => `  ${usage}\n`).join("")}`;

export const FLAGS: Flags = {
  edit: { type: "string", short: "e" },
  script: { type: "string", short: "f" },
  write: { type: "boolean" },
  diff: { type: "boolean" },
  check: { type: "boolean" },
  policy: { type: "string" },
  ...VERSION_FLAG,
};

export interface EditRequest {
  files: string[];
  /** The lines given with `-e`, or the file given with `-f`. */
  script: string[] | string;
  mode: "print" | "write" | "diff" | "check";
  options: Options;
}

const startsWithCommand = (text: string) => COMMANDS.some(({ name }) => name === text.split(/\s/, 1)[0]);

/**
 * Once the files are named, one `-e` may take several commands.
 *   a.toml -e 'remove x' 'sort .'    one file, two commands
 *   -e 'remove x' a.toml b.toml      one command, two files
 */
function filesAndCommands(given: Arguments): { files: string[]; commands: string[] } {
  const files: string[] = [];
  const commands: string[] = [];
  let takesCommands = false;
  for (const { flag, value } of given.inOrder) {
    const isCommand: boolean = flag ? flag === "edit" : takesCommands && startsWithCommand(value as string);
    if (isCommand) commands.push(value ?? given.refuse("-e needs a command"));
    else if (!flag) files.push(value as string);
    takesCommands = isCommand && files.length > 0;
  }
  return { files, commands };
}

export function editRequestIn(given: Arguments): EditRequest {
  const { files, commands } = filesAndCommands(given);
  const [scriptFile, otherScript] = given.values("script", "a file");
  const mode = given.atMostOne("write", "diff", "check") ?? "print";
  if (!files.length) given.refuse("edit needs a FILE");
  if (!commands.length && scriptFile === undefined) given.refuse("edit needs -e COMMAND or -f SCRIPT");
  if (commands.length && scriptFile !== undefined) given.refuse("-e and -f cannot be used together");
  if (otherScript !== undefined) given.refuse("-f can be given only once");
  if (files.includes(STDIN) && scriptFile === STDIN)
    given.refuse("standard input cannot be both a FILE and the SCRIPT");
  if (files.includes(STDIN) && mode === "write") given.refuse("--write cannot change standard input");
  const options = { version: versionIn(given), policy: given.choice("policy", POLICIES) };
  return { files, script: scriptFile ?? commands, mode, options };
}

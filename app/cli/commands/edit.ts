import type { Options } from "../../../engine/index.js";
import { COMMANDS } from "../../../engine/internal.js";
import { Arguments, type Flags } from "../arguments.js";
import { readOrComplain, readValidOrComplain } from "../diagnostics.js";
import { editFiles, type Script } from "../editing/batch.js";
import { EDITING_FLAGS, EDITING_HELP, editRequestIn } from "../editing/request.js";
import { VARIABLE_FLAGS, variablesIn } from "../editing/variables.js";
import { FILES_HELP } from "../find/files.js";
import { kindOf, STDIN } from "../io/input.js";
import { print } from "../io/output.js";
import { STATUS } from "../status.js";

const HELP = `Usage: tomlens edit FILE... (-e COMMAND... | -f SCRIPT | --merge OTHER) [-i | --diff | --check]

Runs an edit script on each file, and prints the result. If any command fails for any file,
nothing is printed or written.

  tomlens edit Cargo.toml -e 'sort dependencies' -i
  tomlens edit Cargo.toml --arg V="$VERSION" -e 'set package.version = $V' -i

${FILES_HELP}

  -e, --edit COMMAND a line of the script; give as many as you need
  -f, --script FILE  a file that holds the script
  --arg NAME=TEXT    make $NAME stand for TEXT, which is always a string
  --arg-toml NAME=V  make $NAME stand for one TOML value, such as 8080 or [1, 2]
  --merge OTHER      copy the keys and comments of another TOML file into each file
  --keep-existing    with --merge, bring only what is absent
  --append-arrays    with --merge, add to arrays instead of replacing them
${EDITING_HELP}

The commands of a script:

${COMMANDS.map(({ usage }) => `  ${usage}\n`).join("")}
Add if-present to any of them to do nothing where its path is missing.
`;

const MERGE_WORDS = ["keep-existing", "append-arrays"];

const FLAGS: Flags = {
  edit: { type: "string", short: "e" },
  script: { type: "string", short: "f" },
  merge: { type: "string" },
  ...Object.fromEntries(MERGE_WORDS.map((word) => [word, { type: "boolean" }])),
  ...VARIABLE_FLAGS,
  ...EDITING_FLAGS,
};

/** The commands of the first release with `edit`. A later one must not turn the name of a file into a command. */
const FIRST_COMMANDS =
  /^(set|append|insert|remove|disable|enable|rename|move|sort|convert|style|comment|merge|format)$/;

function isCommandText(text: string): boolean {
  const [word = ""] = text.split(/\s/, 1);
  return FIRST_COMMANDS.test(word) || (COMMANDS.some(({ name }) => name === word) && kindOf(text) === "missing");
}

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
    const isCommand: boolean = flag ? flag === "edit" : takesCommands && isCommandText(value as string);
    if (isCommand) commands.push(value ?? given.refuse("-e needs a command"));
    else if (!flag) files.push(value as string);
    takesCommands = isCommand && files.length > 0;
  }
  return { files, commands };
}

function refuseMisuse(given: Arguments, files: readonly string[]): void {
  const [scripts, others] = [given.values("script", "a file"), given.values("merge", "a file")];
  const stray = MERGE_WORDS.find((word) => given.has(word) && !others.length);
  if (!files.length) given.refuse("edit needs a FILE");
  if (stray) given.refuse(`--${stray} needs --merge`);
  if (!given.has("edit") && !scripts.length && !others.length) given.refuse("edit needs -e COMMAND or -f SCRIPT");
  if (given.has("edit") && scripts.length) given.refuse("-e and -f cannot be used together");
  if (scripts.length > 1) given.refuse("-f can be given only once");
  const [first, second] = [
    ...(files.includes(STDIN) ? ["a FILE"] : []),
    ...(scripts.includes(STDIN) ? ["the SCRIPT"] : []),
    ...others.filter((file) => file === STDIN).map(() => "a file to merge"),
  ];
  if (second) given.refuse(`standard input cannot be both ${first} and ${second}`);
}

/** The script that merges a file. Its mistakes are reported here, where they can have its name and lines. */
async function mergeScript(file: string, words: readonly string[], options: Options): Promise<Script | undefined> {
  const other = await readValidOrComplain(file, options.version);
  const text = ["merge . = $OTHER", ...words].join(" ");
  return other && { label: `<--merge ${other.label}>`, text, args: { OTHER: other.text } };
}

export async function run(args: string[]): Promise<number> {
  const given = new Arguments("tomlens edit", args, FLAGS);
  if (given.has("help")) return print(HELP).then(() => STATUS.done);
  const variables = variablesIn(given);
  const { files, commands } = filesAndCommands(given);
  refuseMisuse(given, files);
  const request = editRequestIn(given, files);
  const mergeWords = MERGE_WORDS.filter((word) => given.has(word));

  // In the order of the flags. All of the `-e` lines are one script, which runs where the first one stands.
  const scripts: (Script | undefined)[] = [];
  const firstLine = given.inOrder.find(({ flag }) => flag === "edit");
  for (const argument of given.inOrder) {
    const { flag, value = "" } = argument;
    if (argument === firstLine) scripts.push({ label: "<edits>", text: commands.join("\n"), args: variables });
    else if (flag === "merge") scripts.push(await mergeScript(value, mergeWords, request.options));
    else if (flag === "script")
      scripts.push(await readOrComplain(value).then((it) => it && { ...it, args: variables }));
  }
  return scripts.every((script) => script !== undefined) ? editFiles(request, () => scripts) : STATUS.trouble;
}

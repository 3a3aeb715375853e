import { shellWord } from "./command-line";
import { type Check, commentLines, ignoresCr, type Recipe } from "./program";

/** A shell drops the line breaks at the end of what it reads, so a dot stands after the result. */
const END = ".";

/** A pattern for `case`, and whether a mended result matches it. */
function patternFor(check: Check): [pattern: string, isWanted: boolean] {
  const word = shellWord(check.text);
  switch (check.kind) {
    case "differs":
      return [`${word}${END}`, false];
    case "start":
      return [`${word}*`, check.isWanted];
    case "end":
      return [`*${word}${END}`, check.isWanted];
    case "at-least":
      return [`*${`${word}*`.repeat(check.times)}`, true];
    case "at-most":
      return [`*${`${word}*`.repeat(check.times + 1)}`, false];
  }
}

function failUnless(pattern: string, isWanted: boolean, message: string, keepsCr: boolean): string {
  const fail = `printf '%s\\n' ${shellWord(message)} >&2; exit 1`;
  return `
case "$(${keepsCr ? 'cat "$file"' : `tr -d '\\r' < "$file"`}; echo ${END})" in
  ${pattern}) ${isWanted ? "" : `${fail} `};;
${isWanted ? `  *) ${fail} ;;\n` : ""}esac
`;
}

/**
 * A script that writes the source to a file, runs a tool on it and checks the result. The tool's command is given to
 * the script as its arguments. It is not part of the script, because it may have come from someone else's link.
 */
export function writeShell({ source, expected, assertion, remarks }: Recipe, name: string, command: string): string {
  const how = [
    "Save as repro.sh in an empty folder, and give it the tool's command:",
    `  sh repro.sh ${command || "TOOL ARGUMENTS..."}`,
  ];
  const check = assertion?.check;
  const checks = [
    check && failUnless(...patternFor(check), assertion.message, !ignoresCr(check, source)),
    expected !== null && failUnless(shellWord(expected) + END, true, "The result is not the expected one.", true),
  ];
  return `${commentLines("#", [...how, ...remarks])}set -eu
file=${shellWord(`./${name.replace(/.*[/\\]/s, "")}`)}
[ $# -gt 0 ] || { echo "Give the tool's command after repro.sh." >&2; exit 2; }
[ ! -e "$file" ] || { echo "$file is there already. Use an empty folder." >&2; exit 2; }
trap 'rm -f "$file"' EXIT

printf %s ${shellWord(source)} > "$file"
"$@" >&2
cat "$file"
${checks.filter(Boolean).join("")}`;
}

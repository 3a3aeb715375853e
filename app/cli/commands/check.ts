import { inspect } from "../../../engine/index.js";
import type { Version } from "../../../engine/internal.js";
import { Arguments } from "../arguments.js";
import { describeAll, isError, readText } from "../diagnostics.js";
import { FILES_HELP, findFiles } from "../find/files.js";
import { complain, print } from "../io/output.js";
import { STATUS } from "../status.js";
import { VERSION_FLAG, VERSION_HELP, versionIn } from "../toml-version.js";

const HELP = `Usage: tomlens check FILE...

Lists every error and warning, as file:line:column with the line at fault.

  tomlens check .

${FILES_HELP}

  ${VERSION_HELP}
  -h, --help         show this help

Exits with 0 if all are valid, 1 if one has an error, and 2 if one cannot be found or read.
`;

async function check(file: string, version: Version | undefined): Promise<{ report: string; status: number }> {
  const source = await readText(file).catch((error: Error) => complain(error.message));
  if (!source) return { report: "", status: STATUS.trouble };
  if ("badBytes" in source) return { report: source.badBytes, status: STATUS.no };
  const { diagnostics } = inspect(source.text, { version });
  return { report: describeAll(source, diagnostics), status: diagnostics.some(isError) ? STATUS.no : STATUS.done };
}

export async function run(args: string[]): Promise<number> {
  const given = new Arguments("tomlens check", args, VERSION_FLAG);
  if (given.has("help")) return print(HELP).then(() => STATUS.done);
  const version = versionIn(given);
  if (!given.operands.length) given.refuse("check needs a FILE");
  const { files, isComplete } = await findFiles(given.operands);
  let worst: number = isComplete ? STATUS.done : STATUS.trouble;
  for (const file of files) {
    const { report, status } = await check(file, version);
    await print(report);
    worst = Math.max(worst, status);
  }
  return worst;
}

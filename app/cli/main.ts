#!/usr/bin/env node
import { kindOf } from "./io/input.js";
import { complain, hasLostAside, OutputError } from "./io/output.js";
import { STATUS } from "./status.js";
import { subcommandNamed } from "./subcommands.js";

/** These were commands before `tomlens FILE` opened a file, so they have never meant one. */
const NEVER_FILES = ["get", "edit", "check"];

/** Whether `tomlens diff` means a file called `diff`: there is one, and only the playground's flags follow. */
async function namesFile(args: string[]): Promise<boolean> {
  const [name = ""] = args;
  const kind = NEVER_FILES.includes(name) ? "missing" : kindOf(name);
  if (kind === "missing" || kind === "folder") return false;
  const { parseOptions } = await import("./options.js");
  try {
    return !parseOptions(args).help;
  } catch {
    return false;
  }
}

async function main(args: string[]): Promise<number> {
  // The help is about the table of subcommands, and so is not in it.
  const named = args[0] === "help" ? { load: () => import("./commands/help.js") } : subcommandNamed(args[0]);
  const subcommand = named && !(await namesFile(args)) ? named : undefined;
  try {
    if (subcommand) return await (await subcommand.load()).run(args.slice(1));
    await (await import("./commands/playground.js")).run(args);
    return STATUS.done;
  } catch (error) {
    complain((error as Error).message);
    return subcommand || error instanceof OutputError ? STATUS.trouble : STATUS.notServed;
  }
}

void main(process.argv.slice(2)).then(async (status) => {
  process.exitCode = (await hasLostAside()) ? STATUS.trouble : status;
});

#!/usr/bin/env node
import { complain } from "./io/output.js";
import { STATUS } from "./status.js";

/** Each is loaded only when it is run, so that `get` starts without the server or the edit operations. */
const COMMANDS = new Map<string | undefined, () => Promise<{ run(args: string[]): Promise<number> }>>([
  ["get", () => import("./commands/get.js")],
  ["edit", () => import("./commands/edit.js")],
  ["check", () => import("./commands/check.js")],
]);

async function main(args: string[]): Promise<number> {
  const load = COMMANDS.get(args[0]);
  try {
    if (load) return await (await load()).run(args.slice(1));
    await (await import("./commands/playground.js")).run(args);
    return STATUS.done;
  } catch (error) {
    complain((error as Error).message);
    return load ? STATUS.trouble : STATUS.notServed;
  }
}

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});

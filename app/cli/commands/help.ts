import { Arguments } from "../arguments.js";
import { print } from "../io/output.js";
import { HELP, refuseUnknownCommand } from "../options.js";
import { STATUS } from "../status.js";
import { subcommandNamed } from "../subcommands.js";

export async function run(args: string[]): Promise<number> {
  const given = new Arguments("tomlens", args, {});
  const [name, extra] = given.operands;
  if (extra !== undefined) given.refuse(`unexpected argument "${extra}"; help takes one COMMAND`);
  if (name === undefined || name === "help") return print(HELP).then(() => STATUS.done);
  const subcommand = subcommandNamed(name) ?? refuseUnknownCommand(given, name);
  return (await subcommand.load()).run(["--help"]);
}

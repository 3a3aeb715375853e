export interface Subcommand {
  name: string;
  /** What follows the name, in short. Its own help has the rest. */
  usage: string;
  summary: string;
  /** Loads it only when it is run, so that `get` starts without the server or the edits. `run` gives the exit status. */
  load(): Promise<{ run(args: string[]): Promise<number> }>;
}

/** To add one, add its file to `commands/` and a row here. It answers `--help` itself. */
export const SUBCOMMANDS: readonly Subcommand[] = [
  {
    name: "get",
    usage: "FILE [PATH]",
    summary: "print a value",
    load: () => import("./commands/get.js"),
  },
  {
    name: "set",
    usage: "FILE PATH VALUE",
    summary: "set one value",
    load: () => import("./commands/set.js"),
  },
  {
    name: "edit",
    usage: "FILE... -e COMMAND",
    summary: "run an edit script",
    load: () => import("./commands/edit.js"),
  },
  {
    name: "diff",
    usage: "BEFORE AFTER",
    summary: "print the edit script for a change",
    load: () => import("./commands/diff.js"),
  },
  {
    name: "check",
    usage: "FILE...",
    summary: "list the mistakes in files",
    load: () => import("./commands/check.js"),
  },
  {
    name: "repro",
    usage: "FILE -- COMMAND...",
    summary: "report damage that another tool does",
    load: () => import("./commands/repro.js"),
  },
];

export const SUBCOMMAND_NAMES: readonly string[] = [...SUBCOMMANDS.map(({ name }) => name), "help"];

export const subcommandNamed = (name: string | undefined): Subcommand | undefined =>
  SUBCOMMANDS.find((subcommand) => subcommand.name === name);

import { nearestWord } from "../../engine/internal.js";
import { Arguments, type Flags } from "./arguments.js";
import { SUBCOMMAND_NAMES, SUBCOMMANDS } from "./subcommands.js";

/** Fixed, because the browser keeps drafts and the offline copy for each port apart. */
const DEFAULT_PORT = 8665;
const HIGHEST_PORT = 65535;

const USAGES = SUBCOMMANDS.map(({ name, usage }) => `tomlens ${name} ${usage}`);
const USAGE_WIDTH = Math.max(...USAGES.map(({ length }) => length));

export const HELP: string = `Usage: tomlens [--port N] [--no-open] [FILE]

Serves the tomlens playground on 127.0.0.1 and opens it in your browser, with FILE in it.

  --port N       the port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  --no-open      do not open a browser
  -h, --help     show this help
  -v, --version  show the version

These commands need no browser. They keep every comment, and every line that they do not change.

${SUBCOMMANDS.map(({ summary }, i) => `  ${USAGES[i]?.padEnd(USAGE_WIDTH)}  ${summary}\n`).join("")}
Run tomlens help COMMAND to see its flags and examples.
`;

const FLAGS: Flags = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  version: { type: "boolean", short: "v" },
};

interface ServeOptions {
  port: number;
  /** Whether a free port will do where that one is taken, as by the playground of another file. */
  anyPort: boolean;
  file: string | undefined;
  open: boolean;
  help: boolean;
  version: boolean;
}

function portIn(given: Arguments): number {
  const wanted = `a whole number from 0 to ${HIGHEST_PORT}`;
  const text = given.values("port", wanted).at(-1);
  if (text === undefined) return DEFAULT_PORT;
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  return given.refuse(`--port needs ${wanted}, not "${text}"`);
}

export function refuseUnknownCommand(given: Arguments, name: string): never {
  const meant = nearestWord(name, SUBCOMMAND_NAMES);
  return given.refuse(`unknown command "${name}"${meant ? ` (did you mean ${meant}?)` : ""}`);
}

export function parseOptions(args: string[]): ServeOptions {
  const given = new Arguments("tomlens", args, FLAGS);
  const [file, extra] = given.operands;
  if (file !== undefined && extra !== undefined) {
    const meant = nearestWord(file, SUBCOMMAND_NAMES);
    if (meant === file) given.refuse(`${file} must come first, before any option`);
    if (meant) refuseUnknownCommand(given, file);
    given.refuse(`unexpected argument "${extra}"; the playground opens one file`);
  }
  return {
    port: portIn(given),
    anyPort: file !== undefined && !given.has("port"),
    file,
    open: !given.has("no-open"),
    help: given.has("help"),
    version: given.has("version"),
  };
}

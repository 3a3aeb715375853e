import { nearestWord } from "../../engine/internal.js";
import { Arguments, type Flags } from "./arguments.js";

/** Fixed, because the browser keeps drafts and the offline copy for each port apart. */
const DEFAULT_PORT = 8665;
const HIGHEST_PORT = 65535;

export const HELP: string = `Usage: tomlens [--port N] [--no-open] [FILE]
       tomlens get FILE [PATH] [--json | --tagged]
       tomlens edit FILE... (-e COMMAND... | -f SCRIPT) [--write | --diff | --check]
       tomlens check FILE...

Serves the tomlens playground on 127.0.0.1 and opens it in your browser, with FILE in it.

  --port N       the port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  --no-open      do not open a browser
  -h, --help     show this help
  -v, --version  show the version

Without a browser, get prints a value, edit runs edits, and check lists mistakes.
Each has its own --help. A FILE of - is standard input.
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

export function parseOptions(args: string[]): ServeOptions {
  const given = new Arguments("tomlens", args, FLAGS);
  const [file, extra] = given.operands;
  if (file !== undefined && extra !== undefined) {
    const meant = nearestWord(file, ["get", "edit", "check"]);
    if (meant === file) given.refuse(`${file} must come first, before any option`);
    if (meant) given.refuse(`unknown command "${file}" (did you mean ${meant}?)`);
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

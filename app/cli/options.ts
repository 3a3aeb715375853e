import { parseArgs } from "node:util";

/** Fixed, because the browser keeps drafts and the offline copy for each port apart. */
const DEFAULT_PORT = 8665;
const HIGHEST_PORT = 65535;

export const HELP: string = `Usage: tomlens [--port N] [--no-open]

Serves the tomlens playground on 127.0.0.1 and opens it in your browser.

  --port N       the port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  --no-open      do not open a browser
  -h, --help     show this help
  -v, --version  show the version`;

const FLAGS = {
  port: { type: "string" },
  "no-open": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

interface ServeOptions {
  port: number;
  open: boolean;
  help: boolean;
  version: boolean;
}

function usageError(problem: string): Error {
  return new Error(`${problem}. See tomlens --help.`);
}

function parsePort(text: string | boolean): number {
  if (typeof text === "string" && /^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  const given = typeof text === "string" ? `, not "${text}"` : "";
  throw usageError(`--port needs a whole number from 0 to ${HIGHEST_PORT}${given}`);
}

export function parseOptions(args: string[]): ServeOptions {
  // Not strict, because Node's own messages give advice that does not apply to this command.
  const { values, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "positional") throw usageError(`unexpected argument "${token.value}"; open files from the page`);
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(FLAGS, token.name)) throw usageError(`unknown option ${token.rawName}`);
    if (token.name !== "port" && token.inlineValue) throw usageError(`${token.rawName} takes no value`);
  }
  return {
    port: values.port === undefined ? DEFAULT_PORT : parsePort(values.port),
    open: !values["no-open"],
    help: Boolean(values.help),
    version: Boolean(values.version),
  };
}

import { POLICIES } from "../../../engine/internal.js";
import { BLANK } from "../../repro/snapshot.js";
import type { Settings } from "../../shared/settings.js";
import { Arguments, type Flags } from "../arguments.js";
import { realPathOf, STDIN } from "../io/input.js";
import { VERSION_FLAG, VERSION_HELP, versionIn } from "../toml-version.js";

const SECONDS = { each: 30, all: 300 };
/** A timer cannot wait much longer. */
const MOST_SECONDS = 1_000_000;

export const HELP = `Usage: tomlens repro FILE [--anonymise] [--out FILE] [--with PATH]... -- COMMAND...

Turns damage that another tool does to a TOML file into a small bug report.
It runs COMMAND on a copy of FILE in a scratch folder, with no shell, and lists
the damage. Then it cuts the copy down for as long as the tool still does that
damage, and prints a report in Markdown. Your own files are not changed.

  tomlens repro pyproject.toml --anonymise -- uv remove --frozen requests

  --anonymise        replace every word that the tool does not need
  --out FILE         also save a repro file, which the playground opens
  --with PATH        also copy this file or folder, because the tool needs it
  --finding N        report finding N of the list, and not the first
  --timeout SECONDS  the longest that one run may take (${SECONDS.each})
  --time-limit SECONDS
                     the longest that all of the runs may take (${SECONDS.all})
  --policy NAME      who owns a comment: ${POLICIES.join(", ")}
  ${VERSION_HELP}
  -h, --help         show this help

COMMAND runs many times, so it must do nothing but edit the file.
Ctrl+C stops early and prints the best report so far.

Exits with 0 if there is a report, 1 if the tool did no damage, 2 on trouble,
such as a tool that fails on FILE, and 130 after Ctrl+C.
`;

const FLAGS: Flags = {
  ...VERSION_FLAG,
  anonymise: { type: "boolean" },
  out: { type: "string" },
  with: { type: "string" },
  finding: { type: "string" },
  timeout: { type: "string" },
  "time-limit": { type: "string" },
  policy: { type: "string" },
};

export interface ReproRequest {
  file: string;
  command: string[];
  others: string[];
  out: string | undefined;
  isAnonymous: boolean;
  /** Counted from 1. */
  finding: number;
  seconds: typeof SECONDS;
  options: Settings;
}

function numberAfter(given: Arguments, flag: string, wanted: string, form: RegExp): number | undefined {
  const text = given.values(flag, wanted).at(-1);
  if (text === undefined) return undefined;
  const isGood = form.test(text) && Number(text) > 0;
  return isGood ? Math.min(Number(text), MOST_SECONDS) : given.refuse(`--${flag} needs ${wanted}, not "${text}"`);
}

/** Nothing where help is asked for. */
export function readRequest(args: string[]): ReproRequest | undefined {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const command = args.slice(end + 1);
  const given: Arguments = new Arguments("tomlens repro", args.slice(0, end), FLAGS);
  if (given.has("help")) return undefined;
  const [file, second] = given.operands;
  if (file === undefined) given.refuse("repro needs a FILE");
  if (!command[0]) given.refuse("repro needs -- and then the command that damages the file");
  if (second !== undefined) given.refuse(`repro takes one FILE. To copy ${second} too, write --with before it`);
  if (file === STDIN) given.refuse("repro needs a FILE with a name, since the tool has to find it");
  const others = given.values("with", "a file or a folder");
  const out = given.values("out", "a file").at(-1);
  if (out !== undefined && [file, ...others].some((each) => realPathOf(each) === realPathOf(out)))
    given.refuse(`--out would overwrite ${out}`);
  const seconds = (flag: string) => numberAfter(given, flag, "a number of seconds", /^\d*\.?\d+$/);
  return {
    file,
    command,
    others,
    out,
    isAnonymous: given.has("anonymise"),
    finding: numberAfter(given, "finding", "a number from the list of findings", /^\d+$/) ?? 1,
    seconds: { each: seconds("timeout") ?? SECONDS.each, all: seconds("time-limit") ?? SECONDS.all },
    options: {
      version: versionIn(given) ?? BLANK.options.version,
      policy: given.choice("policy", POLICIES) ?? BLANK.options.policy,
    },
  };
}

import { formatPath, type PathSegment, TomlVerbatim } from "../../../engine/index.js";
import { describeType, readAnyway, resolve, Structure } from "../../../engine/internal.js";
import { Arguments, type Flags } from "../arguments.js";
import { type NamedText, pathOrComplain } from "../diagnostics.js";
import { editFiles } from "../editing/batch.js";
import { EDITING_FLAGS, EDITING_HELP, editRequestIn } from "../editing/request.js";
import { asTomlValue, refuseBadBytes } from "../editing/variables.js";
import { FILES_HELP } from "../find/files.js";
import { complain, print } from "../io/output.js";
import { STATUS } from "../status.js";

const HELP = `Usage: tomlens set FILE PATH VALUE [-i | --diff | --check]

Sets one value, and prints the result. Over a string, VALUE is a string just as you typed it,
so 1.10 stays 1.10. Over anything else, it must be a TOML value. For a new key, it is a TOML
value if it reads as one, and a string if not.

  tomlens set Cargo.toml package.version 1.10 -i
  tomlens set config.toml server.port 8080 -i

${FILES_HELP}

  --string           VALUE is a string, whatever it replaces
  --toml             VALUE is a TOML value, whatever it replaces
  --if-present       do nothing where PATH is missing
${EDITING_HELP}
`;

const FLAGS: Flags = {
  string: { type: "boolean" },
  toml: { type: "boolean" },
  "if-present": { type: "boolean" },
  ...EDITING_FLAGS,
};

/** The types of the values that a path reaches. An invalid text has none, and its errors are reported later. */
function typesAt(text: string, path: readonly PathSegment[]): string[] {
  const { tape, settings, diagnostics } = readAnyway(text, undefined);
  const matches = diagnostics.length ? [] : resolve(new Structure(tape, settings).tables.root, path);
  return matches.flatMap(({ item, rest }) => (rest.length ? [] : item.type));
}

/** What a text means at a path of one file. Nothing, once it has been said why, where it would have to be guessed. */
function valueFor(source: NamedText, path: readonly PathSegment[], text: string): string | TomlVerbatim | undefined {
  const types = typesAt(source.text, path);
  const other = types.find((type) => type !== "string");
  const parsed = asTomlValue(text);
  const place = `${formatPath(path) || "."} in ${source.label}`;
  if (!other) return types.length || !(parsed instanceof TomlVerbatim) ? text : parsed;
  if (types.includes("string"))
    complain(`${place} matches both a string and ${describeType(other)}. Add --string or --toml to say what to write.`);
  else if (parsed instanceof TomlVerbatim) return parsed;
  else complain(`${place} is ${describeType(other)}, and "${text}" is not a TOML value. For a string, add --string.`);
  return undefined;
}

export async function run(args: string[]): Promise<number> {
  const given = new Arguments("tomlens set", args, FLAGS);
  if (given.has("help")) return print(HELP).then(() => STATUS.done);
  const [file = "", pathText = "", text = given.refuse("set needs a FILE, a PATH and a VALUE"), extra] = given.operands;
  if (extra !== undefined) given.refuse(`unexpected argument "${extra}"; set takes one FILE, one PATH and one VALUE`);
  const request = editRequestIn(given, [file]);
  refuseBadBytes(given, "VALUE", text);
  const kind = given.atMostOne("string", "toml");
  const stated = kind && (kind === "string" ? text : asTomlValue(text));
  if (typeof stated === "object" && "reason" in stated) given.refuse(`VALUE is not one TOML value: ${stated.reason}`);
  // An empty PATH is most likely a variable that was never set, and would mean the whole document.
  if (!pathText) given.refuse("PATH is empty");
  const path = pathOrComplain(pathText);
  if (!path) return STATUS.trouble;

  const command = `set ${formatPath(path) || "."} = $VALUE${given.has("if-present") ? " if-present" : ""}`;
  return editFiles(request, (source) => {
    const value = stated ?? valueFor(source, path, text);
    return value === undefined ? undefined : [{ label: "<edits>", text: command, args: { VALUE: value } }];
  });
}

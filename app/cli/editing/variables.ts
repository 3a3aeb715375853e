import { type TomlError, TomlVerbatim } from "../../../engine/index.js";
import type { Arguments, Flags } from "../arguments.js";

export const VARIABLE_FLAGS: Flags = { arg: { type: "string" }, "arg-toml": { type: "string" } };

/** A text as one TOML value, or else the reason why it is none. */
export function asTomlValue(text: string): TomlVerbatim | { reason: string } {
  try {
    return new TomlVerbatim(text.trim());
  } catch (error) {
    return { reason: (error as TomlError).reason.replace(/\.$/, "") };
  }
}

/** Node turns each byte of an argument that is not UTF-8 into U+FFFD, which must not end up in a file unnoticed. */
export function refuseBadBytes(given: Arguments, what: string, text: string): void {
  if (text.includes("\uFFFD")) given.refuse(`${what} is not UTF-8, or holds the replacement character U+FFFD`);
}

/** The values of `--arg NAME=TEXT` and `--arg-toml NAME=VALUE`. Of two with one name, the later wins. */
export function variablesIn(given: Arguments): Record<string, string | TomlVerbatim> {
  const variables = new Map<string, string | TomlVerbatim>();
  for (const { flag, value = "" } of given.inOrder) {
    if (flag !== "arg" && flag !== "arg-toml") continue;
    const equals = value.indexOf("=");
    const [name, text] = [value.slice(0, equals), value.slice(equals + 1)];
    if (equals < 0) given.refuse(`--${flag} needs NAME=${flag === "arg" ? "TEXT" : "VALUE"} as one argument`);
    if (!/^[A-Za-z_][\w-]*$/.test(name))
      given.refuse(`"${name}" cannot name a variable; start with a letter or _, and go on with those, digits and -`);
    refuseBadBytes(given, `--${flag} ${name}`, text);
    const parsed = flag === "arg" ? text : asTomlValue(text);
    if (typeof parsed === "string" || parsed instanceof TomlVerbatim) variables.set(name, parsed);
    else given.refuse(`--arg-toml ${name} is not one TOML value: ${parsed.reason}`);
  }
  return Object.fromEntries(variables);
}

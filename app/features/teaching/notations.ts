import type { Notation, Requirement } from "../../repro/snapshot";

/** Each ends the sentence "It is written …". */
export const NOTATION_WORDS: Record<Notation, string> = {
  section: "as a section",
  dotted: "with dotted keys",
  inline: "inline",
  "array-of-tables": "as an array of tables",
  basic: "as a basic string",
  literal: "as a literal string",
  "multi-basic": "as a multi-line basic string",
  "multi-literal": "as a multi-line literal string",
  decimal: "in decimal",
  hex: "in hex",
  octal: "in octal",
  binary: "in binary",
};

/** The choices that are about the required items. They follow the goal, as its author rewrites it. */
export const requirementsAmong = (choices: Requirement[], required: Requirement[]): Requirement[] =>
  choices.filter((choice) => required.some(({ path }) => path === choice.path));

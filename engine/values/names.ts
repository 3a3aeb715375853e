// The name that a string starts with, such as the package in `zope.interface>=6`.
import { unicodePattern } from "../base/unicode.js";

/** The longest leading run of letters, digits, `-`, `_`, `.` and `/`, as it is spelled. "" if there is none. */
export const leadingName = (text: string): string =>
  unicodePattern(String.raw`^[\p{L}\p{M}\p{N}_./-]+`).exec(text)?.[0] ?? "";

/** Two names are the same if these are equal: case is ignored, and `-`, `_` and `.` count as one character. */
export const comparableName = (name: string): string => name.toLowerCase().replace(/[_.]/g, "-");

/** Whether a text starts with that whole name. */
export const hasName = (text: string, name: string): boolean =>
  !!name && comparableName(leadingName(text)) === comparableName(name);

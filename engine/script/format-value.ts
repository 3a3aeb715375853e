import { spellPlain, toGiven } from "../values/given.js";

/** A value as it would be typed in a script, on one line. */
export const formatValue = (value: unknown): string => spellPlain(toGiven(value));

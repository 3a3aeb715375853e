import { RADIXES } from "../values/numbers.js";
import { STRING_STYLES } from "../values/strings.js";

export const STYLES = [...STRING_STYLES, ...RADIXES, "one-line", "multi-line"] as const;

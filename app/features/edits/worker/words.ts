import { COMMANDS, GENERAL_WORDS } from "../../../../engine/internal";

/** The words of commands that do not explain themselves. */
export const MEANINGS: Record<string, string> = {
  sorted: "in order, within the last group",
  fit: "in order if the others are, else last",
  unique: "only if it is not there yet",
  verbatim: "spelled exactly as typed",
  "keep-empty": "keeps a table that loses its last key",
  prune: "also removes what is left empty",
  first: "these keys come first",
  last: "these keys come last",
  "across-groups": "ignores blank lines",
  alone: "only its own section or pair, without its family",
  replacing: "the lines that are there now",
  natural: "2 before 10",
  deep: "every table within, too",
  "keep-existing": "leaves what is there, and only adds",
  "align-equals": "puts the = signs of a group in one column",
  "align-comments": "puts the comments of a group in one column",
  "indent-arrays": "indents the lines within brackets",
  "indent-tables": "indents a sub-table from its table",
  "indent-keys": "indents a pair from its header",
  "if-present": "does nothing where the path is missing",
};

function describe({ usage, summary, words }: (typeof COMMANDS)[number]): { usage: string; summary: string } {
  const unnamed = words.filter((word) => !usage.includes(word)).map((word) => `\`${word}\``);
  const choices = unnamed.length ? [`One of ${unnamed.join(", ")}.`] : [];
  const meanings = words.flatMap((word) => (MEANINGS[word] ? `\`${word}\`: ${MEANINGS[word]}.` : []));
  return { usage, summary: [summary, ...choices, ...meanings].join(" ") };
}

/** The commands, and the words that any of them can hold, as the page's reference lists them. */
export const commands = (_: unknown, __: null) => ({ commands: COMMANDS.map(describe), generalWords: GENERAL_WORDS });

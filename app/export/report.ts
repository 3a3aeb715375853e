import type { Snapshot } from "../shared/snapshot";

export interface Report {
  snapshot: Snapshot;
  /** Nothing where the link would be too long to paste. */
  link: string | undefined;
  /** The encoding and line endings, which Markdown does not show. */
  encoding: string;
  problems: string[];
  diff: string;
  expectedDiff: string;
}

/** The fence is longer than any run of backticks in the text, so the text cannot end it. */
function fenced(language: string, text: string): string {
  let longest = 2;
  for (const [run] of text.matchAll(/`{3,}/g)) longest = Math.max(longest, run.length);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text}${text && !text.endsWith("\n") ? "\n" : ""}${fence}`;
}

/** A bug report in Markdown. The user's text appears only inside fences. */
export function writeReport({ snapshot, link, encoding, problems, diff, expectedDiff }: Report): string {
  const { source, edits, expected, options, engine } = snapshot;
  const parts = [
    link ? `[Open in the playground](${link.replace(/[()]/g, "\\$&")})` : "Too large for a link: see the repro file.",
    `tomlens ${engine} · TOML ${options.version} · policy \`${options.policy}\` · ${encoding}`,
    "### Source",
    fenced("toml", source),
    "### Edits",
    edits.trim() ? fenced("text", edits) : "None.",
  ];
  if (problems.length) parts.push("### Problems", fenced("text", problems.join("\n")));
  parts.push("### Diff", diff ? fenced("diff", diff) : "No change.");
  if (expected !== null) {
    parts.push("### Expected result", fenced("toml", expected), "### Expected against actual");
    parts.push(expectedDiff ? fenced("diff", expectedDiff) : "They are the same.");
  }
  return `${parts.join("\n\n")}\n`;
}

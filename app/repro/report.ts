import type { Evidence } from "./comparison";
import type { Snapshot } from "./snapshot";

export interface Report {
  snapshot: Snapshot;
  /** Nothing where the link would be too long to paste, and `null` where there is no page to link to. */
  link: string | undefined | null;
  /** The encoding and line endings, which Markdown does not show. */
  encoding: string;
  problems: string[];
  diff: string;
  expectedDiff: string;
  /** For a report about one of Compare's results. The diffs are then of that result. */
  evidence?: Omit<Evidence, "diff" | "expectedDiff">;
}

/** The fence is longer than any run of backticks in the text, so the text cannot end it. */
function fenced(language: string, text: string): string {
  let longest = 2;
  for (const [run] of text.matchAll(/`{3,}/g)) longest = Math.max(longest, run.length);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text}${text && !text.endsWith("\n") ? "\n" : ""}${fence}`;
}

/** Nothing where there is no text. */
const section = (heading: string, language: string, text = ""): string[] =>
  text.trim() ? [`### ${heading}`, fenced(language, text)] : [];

function aboutTool({ name, report }: Snapshot, { credit }: NonNullable<Report["evidence"]>): string[] {
  if (report.about === "yours") {
    const command = [
      ...section("Command", "sh", report.command),
      ...section("File name", "text", report.command && name),
    ];
    return ["### Tool", fenced("text", report.toolName || "Not named"), ...command];
  }
  return credit ? ["### Tool", `${report.about} ${credit.version}. ${credit.binding}`] : [];
}

const linkLine = (link: string | undefined): string =>
  link ? `[Open in the playground](${link.replace(/[()]/g, "\\$&")})` : "Too large for a link: see the repro file.";

/** A bug report in Markdown. The user's text appears only inside fences. */
export function writeReport({ snapshot, link, encoding, problems, diff, expectedDiff, evidence }: Report): string {
  const { source, edits, expected, options, engine, report } = snapshot;
  const hasResult = evidence?.hasResult ?? true;
  const isOtherTool = !!evidence && report.about === "yours";
  const parts = [
    ...(link === null ? [] : [linkLine(link)]),
    `tomlens ${engine} · TOML ${options.version} · policy \`${options.policy}\` · ${encoding}`,
    ...(evidence ? aboutTool(snapshot, evidence) : []),
    ...section("Description", "text", report.description),
    ...section("Finding", "text", evidence?.chosen),
    "### Source",
    fenced("toml", source),
    ...(edits.trim() || !isOtherTool ? ["### Edits", edits.trim() ? fenced("text", edits) : "None."] : []),
    ...section("Problems", "text", problems.join("\n")),
    ...section("Edits that did not run as written", "text", evidence?.omissions.join("\n")),
    "### Diff",
    diff ? fenced("diff", diff) : hasResult ? "No change." : "There is no result.",
    ...section(evidence?.chosen ? "Other findings" : "Findings", "text", evidence?.others.join("\n")),
  ];
  if (expected !== null) parts.push("### Expected result", fenced("toml", expected));
  if (expected !== null && hasResult) {
    parts.push("### Expected against actual", expectedDiff ? fenced("diff", expectedDiff) : "They are the same.");
  }
  return `${[...parts, ...section("Program", "js", evidence?.program)].join("\n\n")}\n`;
}

import type { Snapshot } from "./snapshot";

/** A text of the user's that links, drafts and repro files hold. */
export interface StoredText {
  label: string;
  language: "toml" | "script" | "path" | "file-name" | "tool-name" | "command" | "argument" | "prose";
  text: string;
}

/**
 * Gives the snapshot with each of the user's texts rewritten. Anonymise and the preview of a link both go by this.
 * Every field is named and none is spread, so a new one is a type error until it is decided here whether it is private.
 */
export function mapTexts(snapshot: Snapshot, rewrite: (stored: StoredText) => string): Required<Snapshot> {
  const map = (label: string, language: StoredText["language"], text: string) => rewrite({ label, language, text });
  const { expected, exercise, report, options, selection } = snapshot;
  const { row } = selection;
  return {
    name: map("File name", "file-name", snapshot.name),
    source: map("Source", "toml", snapshot.source),
    edits: map("Edits", "script", snapshot.edits),
    expected: expected === null ? null : map("Expected result", "toml", expected),
    exercise: exercise && {
      title: map("Exercise: title", "prose", exercise.title),
      instructions: map("Exercise: instructions", "prose", exercise.instructions),
      source: map("Exercise: source at the start", "toml", exercise.source),
      edits: map("Exercise: edits at the start", "script", exercise.edits),
      goal: map("Exercise: goal", "toml", exercise.goal),
      checksComments: exercise.checksComments,
      requires: exercise.requires.map(({ path, writtenAs }, index) => ({
        path: map(`Exercise: requirement ${index + 1} (${writtenAs})`, "path", path),
        writtenAs,
      })),
      goalView: exercise.goalView,
    },
    report: {
      about: report.about,
      fault: report.fault && { kind: report.fault.kind, index: report.fault.index },
      description: report.description && map("Description", "prose", report.description),
      toolName: report.toolName && map("Your tool: name", "tool-name", report.toolName),
      command: report.command && map("Your tool: command", "command", report.command),
      toolOutput: report.toolOutput === null ? null : map("Your tool: output", "toml", report.toolOutput),
    },
    selection: {
      side: selection.side,
      anchor: selection.anchor,
      head: selection.head,
      // A row of the syntax tree goes by position alone, as in `#.2.0`.
      row: row === null || /^#[\d.]*$/.test(row) ? row : map("Selected row", "path", row),
    },
    options: { policy: options.policy, version: options.version },
    example: snapshot.example,
    tab: snapshot.tab,
    engine: snapshot.engine,
  };
}

export function storedTexts(snapshot: Snapshot): StoredText[] {
  const texts: StoredText[] = [];
  mapTexts(snapshot, (stored) => {
    texts.push(stored);
    return stored.text;
  });
  return texts;
}

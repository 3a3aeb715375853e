import {
  BLANK,
  choiceAmong,
  type Exercise,
  parseJson,
  readSettings,
  type Snapshot,
  TABS,
  type Tab,
} from "../../repro/snapshot";
import type { Pane } from "../../session/store";
import type { Settings } from "../../shared/settings";

const PANES: readonly Pane[] = ["source", "edits", "result", "inspector"];

export interface Example {
  id: string;
  title: string;
  /** The file name that it opens under. */
  name: string;
  about: string;
  source: string;
  edits: string;
  options: Settings;
  tab: Tab;
  /** The text that the cursor starts on. */
  cursor: string;
  /** Something to try, and the lines or options that do it. */
  attempt: { words: string; edits: string; options: Settings | undefined };
  /** The panes that its words speak of, where a small screen would open on others. */
  shows: Pane[];
  exercise: Exercise | undefined;
}

/** An example's file is sections, each under a line `--- name`. */
export function sectionsOf(file: string): Record<string, string | undefined> {
  const sections = file.replaceAll("\r\n", "\n").matchAll(/^--- (.+)\n((?:(?!--- ).*\n)*)/gm);
  return Object.fromEntries([...sections].map(([, name, text]) => [name, text]));
}

export function readExample(path: string, file: string): Example {
  const sections = sectionsOf(file);
  const words = (name: string) => (sections[name] ?? "").trim().replaceAll("\n", " ");
  const settings = (name: string) => readSettings(parseJson(words(name)));
  return {
    // The number orders the menu, and may change without breaking links.
    id: path.replace(/^.*\/[\d-]*|\.txt$/g, ""),
    title: words("title"),
    name: words("name") || BLANK.name,
    about: words("about"),
    source: sections.source ?? "",
    edits: sections.edits ?? "",
    options: settings("options"),
    tab: choiceAmong(TABS, words("tab")),
    cursor: words("cursor"),
    attempt: {
      words: words("try"),
      edits: sections["try edits"]?.trim() ?? "",
      options: words("try options") ? settings("try options") : undefined,
    },
    shows: PANES.filter((pane) => words("shows").includes(pane)),
    exercise: words("exercise")
      ? {
          title: `Exercise: ${words("title")}`,
          instructions: words("exercise"),
          source: sections["exercise source"] ?? sections.source ?? "",
          edits: sections["exercise edits"] ?? "",
          goal: sections["exercise goal"] ?? "",
          checksComments: words("exercise checks") === "comments",
        }
      : undefined,
  };
}

export function snapshotOfExample({ id, name, source, edits, options, tab, cursor }: Example): Snapshot {
  const at = source.indexOf(cursor);
  return {
    ...BLANK,
    example: id,
    name,
    source,
    edits,
    options,
    tab,
    selection: { ...BLANK.selection, anchor: at, head: at },
  };
}

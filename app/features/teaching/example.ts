import { BLANK, choiceAmong, parseJson, readSettings, type Snapshot, TABS, type Tab } from "../../repro/snapshot";
import type { Pane } from "../../session/store";
import type { Settings } from "../../shared/settings";

const PANES: readonly Pane[] = ["source", "edits", "result", "inspector"];

/** A sample, or the part of a lesson that comes before its exercise. */
export interface Example {
  id: string;
  title: string;
  /** The file name that it opens under. */
  name: string;
  /** Its paragraphs. */
  about: string[];
  source: string;
  edits: string;
  options: Settings;
  tab: Tab;
  /** The text that the cursor starts on. */
  cursor: string;
  /** Something to try, and the lines or options that do it. */
  suggestion: { words: string; edits: string; options: Settings | undefined };
  /** The panes that its words speak of. */
  shows: Pane[];
}

/** An example's file is sections, each under a line `--- name`. */
export function sectionsOf(file: string): Record<string, string | undefined> {
  const sections = file.replaceAll("\r\n", "\n").matchAll(/^--- (.+)\n((?:(?!--- ).*\n)*)/gm);
  return Object.fromEntries([...sections].map(([, name, text]) => [name, text]));
}

export const oneLine = (section = ""): string => section.trim().replaceAll("\n", " ");

export const settingsIn = (section = ""): Settings => readSettings(parseJson(section));

export function readExample(path: string, file: string): Example {
  const sections = sectionsOf(file);
  return {
    // The number orders the menu, and may change without breaking links.
    id: path.replace(/^.*\/[\d-]*|\.txt$/g, ""),
    title: oneLine(sections.title),
    name: oneLine(sections.name) || BLANK.name,
    about: (sections.about ?? "").split("\n\n").map(oneLine),
    source: sections.source ?? "",
    edits: sections.edits ?? "",
    options: settingsIn(sections.options),
    tab: choiceAmong(TABS, oneLine(sections.tab)),
    cursor: oneLine(sections.cursor),
    suggestion: {
      words: oneLine(sections.try),
      edits: sections["try edits"]?.trim() ?? "",
      options: sections["try options"] ? settingsIn(sections["try options"]) : undefined,
    },
    shows: PANES.filter((pane) => sections.shows?.includes(pane)),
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

import { POLICIES, type Settings, VERSIONS } from "../shared/settings";
import { SIDES, type Side } from "../shared/sides";

declare const ENGINE_VERSION: string;

export const TABS = ["tree", "comments", "data", "structure", "compare"] as const;

export const TOOLS = ["tomlens", "toml_edit", "toml-patch", "smol-toml", "yours"] as const;

export type Tab = (typeof TABS)[number];

/** What made a result: our engine, a library that Compare runs, or the user's own tool. */
export type Tool = (typeof TOOLS)[number];

export interface Selection {
  side: Side;
  anchor: number;
  head: number;
  /** The tree row that was chosen, which wins over the cursor. */
  row: string | null;
}

/** How a table or an array of tables can be written. */
export const FORMS = ["section", "dotted", "inline", "array-of-tables"] as const;

/** How a string or an integer can be written, in the words of the `style` command. */
const SPELLINGS = ["basic", "literal", "multi-basic", "multi-literal", "decimal", "hex", "octal", "binary"] as const;

export const NOTATIONS = [...FORMS, ...SPELLINGS] as const;

export type Notation = (typeof NOTATIONS)[number];

/** That one item of an exercise's goal must be written in a certain form or spelling. */
export interface Requirement {
  path: string;
  writtenAs: Notation;
}

export const GOAL_VIEWS = ["hidden", "picture", "json"] as const;

/** A task for a learner, who is to bring the result to the goal by any means. */
export interface Exercise {
  title: string;
  instructions: string;
  /** The two texts that the learner starts from. */
  source: string;
  edits: string;
  /** TOML with the data that the result must have. */
  goal: string;
  /** Whether the result must have the goal's comments too. */
  checksComments: boolean;
  requires: Requirement[];
  /** How the learner is shown the goal's data, in a question that asks for the TOML of some data. */
  goalView: (typeof GOAL_VIEWS)[number];
}

/** One of a result's faults, by its place among those of its kind, so that it holds none of the user's words. */
export interface FaultChoice {
  kind: string;
  index: number;
}

/** What the user adds in the Compare tab, and what a report is about. */
export interface Report {
  about: Tool;
  fault: FaultChoice | null;
  description: string;
  toolName: string;
  /** How the user's own tool was run, as a line for a shell. It is only ever shown, and nothing may run it. */
  command: string;
  /** What the user's own tool made of the source. */
  toolOutput: string | null;
}

/** The whole state, as links, drafts and repro files hold it. Version 1: fields may be added, never changed. */
export interface Snapshot {
  source: string;
  edits: string;
  expected: string | null;
  options: Settings;
  name: string;
  example: string | null;
  exercise: Exercise | null;
  report: Report;
  tab: Tab;
  selection: Selection;
  engine: string;
}

export const BLANK: Snapshot = {
  source: "",
  edits: "",
  expected: null,
  options: { policy: "paragraph", version: "1.1" },
  name: "config.toml",
  example: null,
  exercise: null,
  report: { about: "tomlens", fault: null, description: "", toolName: "", command: "", toolOutput: null },
  tab: "tree",
  selection: { side: "source", anchor: 0, head: 0, row: null },
  engine: ENGINE_VERSION,
};

/** Saved state that cannot be opened. The message is written for the user. */
export class FormatError extends Error {}

export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

export function choiceAmong<T>(choices: readonly [T, ...T[]], value: unknown): T {
  return choices.find((choice) => choice === value) ?? choices[0];
}

const label = (value: unknown) => (typeof value === "string" && value && value.length <= 1000 ? value : null);

const offset = (value: unknown) => (typeof value === "number" && Number.isSafeInteger(value) ? Math.max(0, value) : 0);

export function readSettings(value: unknown): Settings {
  const { policy, version } = fieldsOf(value);
  return { policy: choiceAmong(POLICIES, policy), version: choiceAmong(VERSIONS, version) };
}

/** A requirement that this release does not know is left out, so that the exercise can still be solved. */
function readRequirement(value: unknown): Requirement | [] {
  const fields = fieldsOf(value);
  const path = label(fields.path);
  const writtenAs = NOTATIONS.find((notation) => notation === fields.writtenAs);
  return path && writtenAs ? { path, writtenAs } : [];
}

function readExercise(value: unknown): Exercise | null {
  const { title, instructions, source, edits, goal, checksComments, requires, goalView } = fieldsOf(value);
  if (typeof source !== "string" || typeof goal !== "string") return null;
  return {
    title: label(title) ?? "Exercise",
    instructions: typeof instructions === "string" ? instructions : "",
    source,
    edits: typeof edits === "string" ? edits : "",
    goal,
    checksComments: checksComments === true,
    requires: Array.isArray(requires) ? requires.flatMap(readRequirement) : [],
    goalView: choiceAmong(GOAL_VIEWS, goalView),
  };
}

function readReport(value: unknown): Report {
  const { about, fault, description, toolName, command, toolOutput } = fieldsOf(value);
  const { kind, index } = fieldsOf(fault);
  return {
    about: choiceAmong(TOOLS, about),
    fault: typeof kind === "string" && /^[a-z-]{1,30}$/.test(kind) ? { kind, index: offset(index) } : null,
    description: typeof description === "string" ? description : "",
    toolName: label(toolName) ?? "",
    command: typeof command === "string" ? command : "",
    toolOutput: typeof toolOutput === "string" ? toolOutput : null,
  };
}

/** The texts must be there; anything else that is missing or unknown takes its default. */
export function readSnapshot(value: unknown): Snapshot | undefined {
  const { source, edits, expected, options, name, example, exercise, report, tab, selection, engine } = fieldsOf(value);
  if (typeof source !== "string" || typeof edits !== "string") return undefined;
  const { side, anchor, head, row } = fieldsOf(selection);
  return {
    source,
    edits,
    expected: typeof expected === "string" ? expected : null,
    options: readSettings(options),
    name: label(name) ?? BLANK.name,
    example: label(example),
    exercise: readExercise(exercise),
    report: readReport(report),
    tab: choiceAmong(TABS, tab),
    selection: { side: choiceAmong(SIDES, side), anchor: offset(anchor), head: offset(head), row: label(row) },
    engine: label(engine) ?? BLANK.engine,
  };
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

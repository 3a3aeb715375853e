import { BLANK, type Selection } from "../repro/snapshot";
import { Workspace } from "./workspace";

export function workspaceOf(source: string, edits = ""): Workspace {
  const workspace = new Workspace();
  workspace.update({ source, edits, expected: null, options: BLANK.options });
  return workspace;
}

/** A cursor at the first place where the source has some text. */
export function cursorOn({ source }: Workspace, text: string): Selection {
  const at = source.text.indexOf(text);
  return { side: "source", anchor: at, head: at, row: null };
}

import { BLANK } from "../../../repro/snapshot";
import type { Side } from "../../../shared/sides";
import { ParsedText } from "../../../text/parsed-text";
import type { Workspace } from "../../../worker/workspace";
import type { Box, Drawing, Unfolding } from "../types";
import { boxesOf } from "./boxes";
import { duplicatesIn } from "./duplicates";

/** The picture of the source or of the result. */
export function structure(workspace: Workspace, { side, unfolding }: { side: Side; unfolding: Unfolding }): Drawing {
  const lastValid = workspace.run[side];
  if (!workspace.isStale) return { root: boxesOf(lastValid, unfolding), shows: "current", duplicates: [] };
  const wasValid = workspace.run.source.text !== "";
  return {
    root: boxesOf(wasValid ? lastValid : workspace.source, unfolding),
    shows: wasValid ? "last-valid" : "readable-part",
    duplicates: duplicatesIn(workspace),
  };
}

/** The picture of a text that is in no editor, such as an exercise's goal. */
export const structureOfText = (_: Workspace, { text, unfolding }: { text: string; unfolding: Unfolding }): Box =>
  boxesOf(new ParsedText(text, BLANK.options), unfolding);

import { headers } from "../features/changes/worker/headers";
import { hunks, movedFromSource, stepStart, unifiedDiff } from "../features/changes/worker/views";
import { ownerChoices } from "../features/comments/worker/corrections";
import { commentMove, comments } from "../features/comments/worker/list";
import { commentAt, owners } from "../features/comments/worker/owners";
import { whitespace } from "../features/comments/worker/whitespace";
import { convertJson, jsonRemarks } from "../features/data/worker/convert";
import { json, placeInJson } from "../features/data/worker/place";
import { rewriteJson } from "../features/data/worker/rewrite";
import { complete } from "../features/edits/worker/completion";
import { documentCode } from "../features/edits/worker/document-code";
import { commands } from "../features/edits/worker/words";
import { structure, structureOfText } from "../features/structure/worker/drawing";
import { structureHighlight } from "../features/structure/worker/highlight";
import { exerciseHints, exercisePreview, goalAsJson } from "../features/teaching/worker/check";
import { details } from "../features/tree/worker/details/details";
import { planGesture, removal, tryGesture } from "../features/tree/worker/gestures";
import { promptLine } from "../features/tree/worker/prompt-line";
import { selectedRow, tree, treeMove } from "../features/tree/worker/rows";
import { rewrite } from "../features/typing/worker/rewrite";
import { scriptCommands } from "./script-commands";
import type { Workspace } from "./workspace";

/** All that the page can ask about the texts. Most take a range or a window, and answer for that part alone. */
export const queries = {
  commands,
  commentAt,
  commentMove,
  comments,
  complete,
  convertJson,
  details,
  documentCode,
  exerciseHints,
  exercisePreview,
  goalAsJson,
  headers,
  hunks,
  json,
  jsonRemarks,
  movedFromSource,
  outcome: ({ source, run, problems }: Workspace, _: null) => ({
    text: run.source === source ? run.result.text : source.text,
    codes: problems.map(({ code }) => code),
  }),
  ownerChoices,
  owners,
  placeInJson,
  planGesture,
  promptLine,
  removal,
  scriptCommands,
  selectedRow,
  rewrite,
  rewriteJson,
  stepStart,
  structure,
  structureHighlight,
  structureOfText,
  tree,
  treeMove,
  tryGesture,
  unifiedDiff,
  whitespace,
};

export type Queries = typeof queries;

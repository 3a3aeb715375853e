import { commentMove, comments } from "./comments/list";
import { commentAt, owners } from "./comments/owners";
import { whitespace } from "./comments/whitespace";
import { convertJson, jsonRemarks } from "./data/convert";
import { jsonEdits } from "./data/edits";
import { printJson } from "./data/print";
import { details } from "./details/details";
import { headers } from "./diff/headers";
import { hunks, stepStart, unifiedDiff } from "./diff/views";
import { exerciseHints, exercisePreview } from "./exercise/check";
import { complete } from "./script/completion";
import { promptLine, removal, tryPrompt } from "./script/gestures";
import { commands } from "./script/words";
import { tree, treeMove } from "./tree/rows";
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
  exerciseHints,
  exercisePreview,
  headers,
  hunks,
  json: ({ run }: Workspace, { tagged }: { tagged: boolean }) => printJson(run.result, tagged),
  jsonEdits,
  jsonRemarks,
  outcome: ({ source, run, problems }: Workspace, _: null) => ({
    text: run.source === source ? run.result.text : source.text,
    codes: problems.map(({ code }) => code),
  }),
  owners,
  promptLine,
  removal,
  stepStart,
  tree,
  treeMove,
  tryPrompt,
  unifiedDiff,
  whitespace,
};

export type Queries = typeof queries;

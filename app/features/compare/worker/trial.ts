// Runs the source and the edits through one tool, and finds the faults of what comes out.
import { type Diagnostic, inspect } from "../../../../engine/index";
import type { Omission, Trial, Verdict, Wanted } from "../../../repro/comparison";
import { damageIn, type KnownFault } from "../../../repro/judge/faults";
import type { Tool } from "../../../repro/snapshot";
import type { Settings } from "../../../shared/settings";
import { splitLines } from "../../../shared/text-lines";
import { shorten } from "../../../shared/wording";
import { lengthOf } from "../../../text/line-diff";
import { ParsedText } from "../../../text/parsed-text";
import { AskedData } from "./asked-data";
import { askedEffects } from "./asked-findings";
import { assign } from "./assignment";
import { callsFor } from "./difference";
import { type Asked, faultsOf } from "./faults";
import type { Peer } from "./peers/peer";
import { PEERS } from "./peers/peers";
import { readScript, rootOf, type Script } from "./requests";
import { unexpectedIn, withDataOf } from "./wanted";

export interface Outcome {
  outcome: Verdict["outcome"];
  result: string | undefined;
  wanted: Wanted | undefined;
  faults: KnownFault[];
  omissions: Omission[];
  isDataJudged: boolean;
}

const LONGEST_MESSAGE = 300;
const NOTHING: Omit<Outcome, "outcome"> = {
  result: undefined,
  wanted: undefined,
  faults: [],
  omissions: [],
  isDataJudged: true,
};

function failure(kind: "refused" | "threw", message: string, source?: KnownFault["source"]): Outcome {
  const fault = { kind, message, subject: message.replace(/\d+/g, ""), lines: 1, source, result: undefined };
  return { ...NOTHING, outcome: "failed", faults: [fault] };
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error)).trim();

function refusalBy(peer: Peer, source: string): Outcome | undefined {
  try {
    peer.read(source);
    return undefined;
  } catch (error) {
    const { reason = "", line } = peer.explain(messageOf(error));
    const lines = splitLines(source).slice(0, Number(line));
    const from = lengthOf(lines.slice(0, -1));
    const place = { from, to: from + (lines.at(-1)?.trimEnd().length ?? 0), line: lines.length };
    return failure("refused", shorten(reason, LONGEST_MESSAGE), lines.length ? place : undefined);
  }
}

export const mistakeIn = (source: string, options: Settings): Diagnostic | undefined =>
  inspect(source, options).diagnostics.find(({ severity }) => severity === "error");

/** All that a script asks for. A command that is about the text can change the data too, as `disable` does. */
function askedBy(script: Script, { options }: Trial): Asked {
  const { requests, texts } = script;
  const data = new AskedData(rootOf(texts[0] as string, options));
  requests.forEach(({ command, text, calls }, index) => {
    const togglesData = command === "disable" || command === "enable";
    const toggled = () => callsFor(text, texts[index] as string, texts[index + 1] as string, options);
    for (const call of calls ?? (togglesData ? toggled() : [])) data.apply(call);
  });
  return { data, effects: () => askedEffects(script, options), ours: texts.at(-1) as string };
}

function runPeer(peer: Peer, script: Script, trial: Trial): Outcome {
  const { source, options } = trial;
  const { requests, calls, omissions, data } = assign(rootOf(source, options), script.requests, peer.limit);
  let result: string;
  try {
    result = peer.edit(source, calls);
  } catch (error) {
    return {
      ...failure(
        "threw",
        shorten(
          `${error instanceof WebAssembly.RuntimeError ? "It panicked: " : ""}${messageOf(error)}`,
          LONGEST_MESSAGE,
        ),
      ),
      omissions,
    };
  }
  // It answers only for the edits that it was given.
  const isWhole = requests.length === script.requests.length;
  const given = isWhole ? script : readScript(source, requests.map(({ text }) => text).join("\n"), options);
  const asked = { data, effects: () => askedEffects(given, options), ours: given.texts.at(-1) as string };
  return { ...judged(result, isWhole ? trial : { ...trial, expected: null }, asked), omissions };
}

function wantedOf(result: string, { source, expected, options }: Trial, asked: Asked | undefined): Wanted | undefined {
  if (typeof expected === "string") return { text: expected, origin: "expected" };
  if (asked) return { text: asked.ours, origin: "edits" };
  return mistakeIn(result, options) ? undefined : { text: withDataOf(result, source, options), origin: "data" };
}

/** Without `asked`, nothing says what the data should be. */
function judged(result: string, trial: Trial, asked: Asked | undefined): Outcome {
  const { source, options } = trial;
  const wanted = wantedOf(result, trial, asked);
  const faults = asked ? faultsOf(source, result, options, asked) : damageIn(source, result, options);
  if (wanted) faults.push(...unexpectedIn(result, wanted, options));
  return { outcome: "judged", result, wanted, faults, omissions: [], isDataJudged: !!asked };
}

export const peerOf = (tool: Tool): Peer | undefined =>
  tool === "tomlens" || tool === "yours" ? undefined : PEERS[tool];

export async function loadTool(tool: Tool): Promise<void> {
  await peerOf(tool)?.load?.();
}

/** The tool must be loaded. */
export function tryTool(tool: Tool, trial: Trial): Outcome {
  const { source, edits, options, toolOutput } = trial;
  if (tool === "yours" && toolOutput === null) return { ...NOTHING, outcome: "absent" };
  const peer = peerOf(tool);
  const refusal = peer && refusalBy(peer, source);
  if (refusal) return refusal;
  const mistake = mistakeIn(source, options);
  if (mistake) {
    if (tool !== "tomlens") return { ...NOTHING, outcome: "unjudged" };
    const { from, to, message } = mistake;
    return failure("refused", message, { from, to, line: new ParsedText(source, options).lineOf(from) });
  }
  const script = readScript(source, edits, options);
  if (peer) return runPeer(peer, script, trial);
  const result = (tool === "yours" ? toolOutput : script.texts.at(-1)) as string;
  const asked = tool === "yours" && !script.requests.length ? undefined : askedBy(script, trial);
  return judged(result, trial, asked);
}

// Compare's worker. It holds the other libraries, so it is fetched only when needed, and may be ended at any time.
import { expose } from "comlink";
import { anonymisingApi } from "../../../repro/anonymise/api";
import type { Credit, Library } from "../../../repro/comparison";
import { shrinkingApi } from "../../../repro/shrink/shrinker";
import { BLANK, type Snapshot } from "../../../repro/snapshot";
import { faultTest, outcomeOf } from "./chosen";
import { evidenceOf } from "./evidence";
import { PEERS } from "./peers/peers";
import { editsFor, faultProgramOf, programOf } from "./programs";
import { faultGoal } from "./shrink-goal";
import { loadTool } from "./trial";
import { verdictOn } from "./verdict";

const api = {
  ping: () => true,
  credits: () =>
    Object.fromEntries([
      ["tomlens", { version: BLANK.engine, binding: "This page's engine, judged by the same code as the others." }],
      ...Object.entries(PEERS).map(([name, { version, binding }]) => [name, { version, binding }]),
    ]) as Record<Library, Credit>,
  load: loadTool,
  verdictOn,
  evidenceOf,
  programOf,
  faultProgramOf,
  editsFor: async (snapshot: Snapshot) => editsFor(snapshot, await outcomeOf(snapshot)),
  ...shrinkingApi(faultGoal),
  ...anonymisingApi(faultTest),
};

export type CompareApi = typeof api;

expose(api);

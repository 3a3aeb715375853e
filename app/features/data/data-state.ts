import { featureStore } from "../../session/feature-store";
import type { TypedText } from "../../session/typed-text";

export interface DataState {
  kind: "plain" | "tagged";
  /** What was typed over the result's JSON, until the edits give its data. */
  typed: TypedText | null;
  /** Why they do not. */
  problem: string;
  /** How often the JSON has been printed, for whatever must follow that. */
  printings: number;
}

export const data = featureStore<DataState>(() => ({ kind: "plain", typed: null, problem: "", printings: 0 }), {
  isKept: true,
});

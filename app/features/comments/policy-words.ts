import type { PolicyName } from "../../shared/settings";

/** Who owns a comment under each policy, in a few words. */
export const POLICY_WORDS: Record<PolicyName, string> = {
  paragraph: "as a reader would",
  prefix: "the next item",
  container: "its table or array",
};

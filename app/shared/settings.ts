import { VERSIONS } from "../../engine/base/versions";
import { POLICIES, type PolicyName } from "../../engine/decor/policy-names";

export { POLICIES, type PolicyName, VERSIONS };

/** What the user chooses about how a text is read. */
export interface Settings {
  policy: PolicyName;
  version: (typeof VERSIONS)[number];
}

import type { Entry } from "../../syntax/nodes.js";
import { Lifted } from "./lift.js";

/** An item of another text, as `merge` brings it. */
export class Merged extends Lifted {
  /** The document's own comments among a table's entries, such as a marker, have no other way to come along. */
  protected override ownersOfLinesIn(container: Entry | undefined): (Entry | undefined)[] {
    return [container, undefined];
  }
}

import type { Item } from "../../../../../engine/internal";
import type { Credit } from "../../../../repro/comparison";
import type { Call, Request } from "../../../../repro/export/calls";

/** Says why a library cannot express a call, if it cannot. `source` is the document before any edit. */
export type Limit = (call: Call, request: Request, source: Item) => string | undefined;

/** Another library, called as its users call it: with its default options, and with nothing done for it. */
export interface Peer extends Credit {
  /** What `npm install` takes. */
  package: string;
  load?(): Promise<unknown>;
  /** Throws where it refuses the source. */
  read(source: string): unknown;
  /** The reason and the line in such an error's message, which also has a frame of the source. */
  explain(message: string): { reason: string | undefined; line: string | undefined };
  limit: Limit;
  /** With no calls, it reads the source and writes it again. */
  edit(source: string, calls: readonly Call[]): string;
  /** JavaScript that does as `edit` does: it finds `source`, and leaves `result`. */
  program(source: string, calls: readonly Call[]): { imports: string; lines: string[] };
}

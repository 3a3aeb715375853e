import { decodeUtf8 } from "./base/decode.js";
import { fail } from "./base/errors.js";
import { type Options, Reading, type Settings, settle } from "./decor/reading.js";
import { documentData } from "./model/data.js";
import { readValid } from "./model/read.js";
import { Reader } from "./reader.js";
import type { Tape } from "./syntax/tape.js";

export class Document extends Reader {
  private r: Reading | undefined;
  constructor(
    private tape: Tape,
    private settings: Settings,
  ) {
    super();
  }
  protected get reading(): Reading {
    this.r ??= new Reading(this.tape, this.settings);
    return this.r;
  }
  override toString(): string {
    return this.tape.text;
  }
  toJS() {
    return documentData(this.tape);
  }
}
export function parse(source: string | Uint8Array, options?: Options): Document {
  const settings = settle(options);
  if (typeof source !== "string" && !ArrayBuffer.isView(source))
    fail("bad-option", "The source must be a string or bytes.");
  return new Document(readValid(typeof source === "string" ? source : decodeUtf8(source), settings.version), settings);
}

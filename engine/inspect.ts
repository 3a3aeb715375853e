import { type Diagnostic, diagnosticOf, fail } from "./base/errors.js";
import { settle } from "./decor/settle.js";
import { type Attribution, type Options, type Settings, Structure } from "./decor/structure.js";
import { withSoundFixes } from "./model/fixes.js";
import { type Checked, read } from "./model/read.js";
import { warningsOf } from "./model/warnings.js";
import { type SyntaxNode, syntaxTree } from "./syntax/tree.js";

export interface Inspection {
  readonly tree: SyntaxNode;
  /** The errors, or else the warnings, in order. */
  readonly diagnostics: Diagnostic[];
  /** One for each comment line, in order. */
  readonly comments: Attribution[];
}

export type ReadText = Checked & { settings: Settings };

/** Reads any text. A bad argument is one more diagnostic, and the defaults are used. */
export function readAnyway(source: string, options: Options | null | undefined): ReadText {
  let settings = settle({});
  const refused: Diagnostic[] = [];
  const isText = typeof source === "string";
  try {
    settings = settle(options);
    if (!isText) fail("bad-option", "The source must be a string.");
  } catch (error) {
    refused.push(diagnosticOf(error));
  }
  const checked = read(isText ? source : "", settings.version);
  const errors = withSoundFixes(checked.tape.text, checked.diagnostics, settings.version);
  return { ...checked, diagnostics: [...refused, ...errors], settings };
}

/** Everything that can be said of a text, valid or not. The tree and the comments are built when first read. */
export function inspect(source: string, options?: Options | null): Inspection {
  const checked = readAnyway(source, options);
  const { tape, settings } = checked;
  const diagnostics = checked.diagnostics.concat(warningsOf(checked));
  const isUnread = diagnostics.some(({ code }) => code === "too-large");
  const whole = { from: 0, to: tape.text.length };
  let tree: SyntaxNode | undefined = isUnread
    ? { kind: "document", ...whole, children: [{ kind: "error", ...whole }] }
    : undefined;
  let comments: Attribution[] | undefined = isUnread ? [] : undefined;
  return {
    get tree() {
      tree ??= syntaxTree(tape);
      return tree;
    },
    diagnostics,
    get comments() {
      comments ??= new Structure(tape, settings).attributions();
      return comments;
    },
  };
}

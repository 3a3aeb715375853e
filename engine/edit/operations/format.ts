import type { Editor } from "../editor.js";
import { alignComments, alignEquals } from "../format/columns.js";
import { indent } from "../format/indentation.js";
import { type FormatOptions, indentText } from "../format/options.js";
import { tidySpacing } from "../format/spacing.js";

/** Each pass measures the text that the one before it left. */
export function format(editor: Editor, options: FormatOptions = {}): void {
  const [arrays, tables, keys] = [options.indentArrays, options.indentTables, options.indentKeys].map(indentText);
  tidySpacing(editor);
  if ((arrays ?? tables ?? keys) !== undefined) indent(editor, { arrays, tables, keys });
  if (options.alignEquals) alignEquals(editor);
  if (options.alignComments) alignComments(editor);
}

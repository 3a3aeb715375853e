// The public API. Whatever is exported here is a promise to keep.
export type { Change, Range } from "./base/changes.js";
export { type Diagnostic, type ErrorCode, type Fix, TomlError } from "./base/errors.js";
export type { CommentPlace } from "./decor/attached.js";
export type { PolicyName } from "./decor/ownership.js";
export type { Rule } from "./decor/policy.js";
export type { Attribution, Options } from "./decor/reading.js";
export { Document, parse } from "./document.js";
export { type Inspection, inspect } from "./inspect.js";
export type { Form } from "./model/items.js";
export { formatPath, type Path, type PathSegment, parsePath } from "./model/path.js";
export { TomlVerbatim } from "./model/typed.js";
export type { Visit } from "./model/walk.js";
export type { SyntaxNode } from "./syntax/tree.js";
export { type DateTimeKind, TomlDateTime } from "./values/dates.js";
export { TomlFloat } from "./values/numbers.js";
export { fromTagged, type Tagged } from "./values/tagged.js";
export type { Segment, TomlTable, TomlType, TomlValue } from "./values/types.js";
export { type Layout, stringify } from "./write/stringify.js";

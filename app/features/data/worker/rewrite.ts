// From JSON that was typed in Data, to the edits that give its data.
import { TomlDateTime } from "../../../../engine/index";
import type { OutlineNode } from "../../../../engine/internal";
import type { OwnCommands, Rewrite } from "../../../shared/rewriting";
import { isContainer } from "../../../worker/outline";
import type { Workspace } from "../../../worker/workspace";
import { refusal, rewriteFor } from "../../typing/worker/rewrite";
import { DataError } from "./json";
import { readJson, type Spelled, spell } from "./read";

function isDate(text: string): boolean {
  try {
    return !!new TomlDateTime(text);
  } catch {
    return false;
  }
}

/** Plain JSON has no dates and one kind of number, so a value that could be of its model's type is. */
function typedLike(data: Spelled, model: OutlineNode | undefined): Spelled {
  if (!model) return data;
  if (typeof data !== "string") {
    const childOf = (key: string | number) => (isContainer(model) ? model.child(key) : undefined);
    if (Array.isArray(data))
      return data.map((item, index) => typedLike(item, childOf(index) ?? childOf(model.size - 1)));
    // A key that is new may be an old one under another name.
    const gone = isContainer(model) ? model.children().filter(({ key }) => !data.has(String(key))) : [];
    return new Map([...data].map(([key, item]) => [key, typedLike(item, childOf(key) ?? gone.shift())]));
  }
  const inQuotes = /^"(.*)"$/.exec(data)?.[1] ?? "";
  if (model.type === "float")
    return /^-?\d+$/.test(data) ? `${data}.0` : /^[+-]?(?:inf|nan)$/.test(inQuotes) ? inQuotes : data;
  return /date|time/.test(model.type) && isDate(inQuotes) ? inQuotes : data;
}

/** Sets the data over the result, and goes on as if that text had been typed in Result. */
export function rewriteJson(
  workspace: Workspace,
  { json, tagged, ...own }: OwnCommands & { json: string; tagged: boolean },
): Rewrite {
  const refuse = (reason: string) => refusal({ kind: "blocked", reason });
  if (workspace.isStale) return refuse("The source has errors, so changes here write no edits.");
  try {
    const { exploration } = workspace.run.result;
    const data = readJson(json, tagged);
    const { text, diagnostics } = exploration.run(
      `set . = ${spell(tagged ? data : typedLike(data, exploration.root))}`,
    );
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (error) return refuse(error.message);
    const { obstacle, ...rewrite } = rewriteFor(workspace, text, own);
    // The layout of that text was the engine's own choice, so no part of it is missed.
    return { ...rewrite, obstacle: obstacle?.kind === "blocked" ? obstacle : null };
  } catch (error) {
    if (error instanceof DataError) return refuse(error.message);
    throw error;
  }
}

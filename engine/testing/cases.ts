// Reads the files in engine/cases. docs/architecture.md describes their format.
import { readdirSync, readFileSync } from "node:fs";
import type { Options } from "../index.js";

export interface Case {
  name: string;
  source: string;
  options?: Options;
  edits?: string;
  result?: string;
  errors?: string;
  owners?: string;
  after?: string;
  verdict?: string;
}

const FOLDER = new URL("../cases/", import.meta.url);
const SYMBOLS: Record<string, string> = { "␉": "\t", "␍": "\r", "␂": "\uFEFF", "␄\n": "" };

function readCases(text: string): Case[] {
  const cases: Record<string, string>[] = [];
  let section = "";
  for (const line of text.match(/.*\n/g) ?? []) {
    const current = cases.at(-1) ?? {};
    if (line.startsWith("=== ")) cases.push({ name: line.slice(4, -1) });
    else if (/^--- \w+\n/.test(line)) {
      section = line.slice(4, -1);
      current[section] = "";
    } else current[section] += line.replace(/[␉␍␂]|␄\n/g, (symbol) => SYMBOLS[symbol] ?? "");
  }
  return cases.map(({ options, ...sections }) => ({ ...sections, options: options && JSON.parse(options) }) as Case);
}

export const caseFiles = (): { file: string; cases: Case[] }[] =>
  readdirSync(FOLDER).map((file) => ({ file, cases: readCases(readFileSync(new URL(file, FOLDER), "utf8")) }));

/** The ways to save a case's source and result that must not change what an edit does. */
export function savedForms(source: string, result: string): [string, (text: string) => string][] {
  const both = [source, result];
  const isPlain = both.every((text) => text.endsWith("\n") && !/[\r\uFEFF]/.test(text));
  const forms: [string, (text: string) => string, boolean][] = [
    ["as written", (text) => text, true],
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n"), isPlain],
    ["with a byte-order mark", (text) => `\uFEFF${text}`, isPlain],
    ["without a final newline", (text) => text.slice(0, -1), isPlain && both.every((text) => !text.endsWith("\n\n"))],
  ];
  return forms.filter(([, , applies]) => applies).map(([name, save]) => [name, save]);
}
